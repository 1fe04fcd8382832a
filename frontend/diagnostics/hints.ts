// A hint says in words how to mend an error. Where that is mechanical, it also carries the edits, for editors.

import type { SourceFile, Span } from "../source-file.ts";
import type { Diagnostic } from "../types/diagnostics/diagnostic.ts";

export interface Fix {
  /** As a menu shows it: "Write `<-`". */
  readonly title: string;
  /** Each puts its text in the place of its span. */
  readonly edits: readonly (Span & { readonly text: string })[];
}

export interface FixableHint {
  readonly text: string;
  /** Alternatives. */
  readonly fixes: readonly Fix[];
}

export type Hint = string | FixableHint;

/** They are no part of a `Diagnostic`, whose shape is public. */
const fixesByDiagnostic = new WeakMap<Diagnostic, readonly Fix[]>();

export function addHint(diagnostic: Diagnostic, hint: Hint): Diagnostic {
  diagnostic.hint = typeof hint === "string" ? hint : hint.text;
  if (typeof hint !== "string") fixesByDiagnostic.set(diagnostic, hint.fixes);
  return diagnostic;
}

export function fixesOf(diagnostic: Diagnostic): readonly Fix[] {
  return fixesByDiagnostic.get(diagnostic) ?? [];
}

export function fixable(text: string, ...fixes: Fix[]): FixableHint {
  return { text, fixes };
}

export function replace({ start, end }: Span, text: string): Fix {
  return { title: `Write \`${text}\``, edits: [{ start, end, text }] };
}

export function insert(offset: number, text: string): Fix {
  return { title: `Add \`${text.trim()}\``, edits: [{ start: offset, end: offset, text }] };
}

export function surround({ start, end }: Span, before: string, after: string): Fix {
  return {
    title: `Write \`${before}…${after}\``,
    edits: [...insert(start, before).edits, ...insert(end, after).edits],
  };
}

/** A keyword, an operator or a label goes with the spaces after it. */
export function remove({ text }: Pick<SourceFile, "text">, { start, end }: Span, takesSpaces = true): Fix {
  let next = end;
  while (takesSpaces && text[next] === " ") next++;
  return { title: `Remove \`${text.slice(start, end)}\``, edits: [{ start, end: next, text: "" }] };
}

/** The commonest hint: "write `text`", in the place of the span. */
export function write(span: Span, text: string): Hint {
  return fixable(`write \`${text}\``, replace(span, text));
}
