import type { Explanation } from "../../../frontend/diagnostics/diagnostic-list.ts";
import type { Fix } from "../../../frontend/diagnostics/hints.ts";
import type { Span } from "../../../frontend/source-file.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";

export interface Rule {
  /** Stable, and a heading of `docs/lint.md`. Where Flow's linter has the same rule, it is the name of that one. */
  readonly code: string;
  /** The category under which Flow's linter lists such warnings. */
  readonly category: string;
  /** Test code holds no money and pays for no computation. */
  readonly skipsTests?: true;
  check(program: IndexedProgram): Iterable<Report>;
}

export interface Report extends Explanation {
  readonly node: Node;
  /** The part to underline, if it is not the whole node. */
  readonly span?: Span;
  readonly message: string;
  readonly hint: string;
  /** It never changes what the program does. */
  readonly fix?: Fix | undefined;
}

export function replacing(title: string, { start, end }: Span, text: string): Fix {
  return { title, edits: [{ start, end, text }] };
}

/** Removes a statement or a declaration with its line, if it has that line to itself. */
export function removingLine(title: string, program: IndexedProgram, { start, end }: Span): Fix | undefined {
  const { text } = program.checked.file;
  const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = text.indexOf("\n", end) + 1 || text.length;
  const isAlone = /^\s*;?\s*$/.test(text.slice(lineStart, start) + text.slice(end, lineEnd));
  return isAlone ? replacing(title, { start: lineStart, end: lineEnd }, "") : undefined;
}
