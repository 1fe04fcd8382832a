// A hint says in words how to mend an error. Where that is mechanical, it also carries the edits, for editors.

import type { Span } from "../source-file.ts";
import type { Diagnostic } from "../types/diagnostics/diagnostic.ts";

export interface Fix {
  /** As a menu shows it: "Write `<-`". */
  readonly title: string;
  /** Each puts its text in the place of its span. */
  readonly edits: readonly (Span & { readonly text: string })[];
}

export type Hint = string | { readonly text: string; readonly fixes: readonly Fix[] };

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

export function fixable(text: string, ...fixes: Fix[]): Hint {
  return { text, fixes };
}

export function replace({ start, end }: Span, text: string): Fix {
  return { title: `Write \`${text}\``, edits: [{ start, end, text }] };
}

export function insert(offset: number, text: string): Fix {
  return { title: `Add \`${text.trim()}\``, edits: [{ start: offset, end: offset, text }] };
}

/** `what` names the text for the title. */
export function remove({ start, end }: Span, what: string): Fix {
  return { title: `Remove ${what}`, edits: [{ start, end, text: "" }] };
}

/** The commonest hint: "write `text`", in the place of the span. */
export function write(span: Span, text: string): Hint {
  return fixable(`write \`${text}\``, replace(span, text));
}
