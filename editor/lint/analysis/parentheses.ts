import type { Span } from "../../../frontend/source-file.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";

/** Parentheses leave no node. This gives the span with those that stand around it, with only spaces between. */
export function parenthesesAround(program: IndexedProgram, { start, end }: Span): Span | undefined {
  const { text } = program.checked.file;
  let open = start - 1;
  let close = end;
  while (text[open] === " ") open--;
  while (text[close] === " ") close++;
  return text[open] === "(" && text[close] === ")" ? { start: open, end: close + 1 } : undefined;
}
