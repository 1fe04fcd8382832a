// The parser gives up on a file with a brace too many or too few, which is how a file looks while a block is typed.
// Indentation shows which brace is the odd one. The repaired text has every other token at its old offset.

import type { Span } from "../../../frontend/source-file.ts";
import { Gap, type Token } from "../../../frontend/syntax/tokens.ts";
import { applyEdits, type TextEdit } from "../../text/edits.ts";

export function withBalancedBraces(text: string, tokens: readonly Token[]): string {
  const count = (kind: Token["kind"]) => tokens.filter((token) => token.kind === kind).length;
  let unclosed = count("{") - count("}");
  const edits: TextEdit[] = [];
  /** The indentation of the line that opened each block. */
  const open: number[] = [];
  let indentation = 0;
  for (const token of tokens) {
    const { kind, start } = token;
    const startsLine = (token.gap & Gap.endsWithLineBreak) !== 0 && kind !== "end";
    if (startsLine) indentation = start - text.lastIndexOf("\n", start - 1) - 1;
    const innermost = open.at(-1);
    if (unclosed > 0 && startsLine && innermost !== undefined && hasLeft(innermost, indentation, token)) {
      const space = spaceBefore(text, start);
      if (space) {
        edits.push({ ...space, text: "}" });
        open.pop();
        unclosed--;
      }
    }
    if (kind === "{") open.push(indentation);
    if (kind !== "}") continue;
    if (innermost === undefined || (unclosed < 0 && startsLine && indentation > innermost)) {
      edits.push({ start, end: token.end, text: " " });
      unclosed++;
    } else {
      open.pop();
    }
  }
  return applyEdits(text, edits) + "\n}".repeat(open.length);
}

/** Whether a token that starts its line stands outside the block. A `switch` may have its cases flush with it. */
function hasLeft(block: number, indentation: number, { kind }: Token): boolean {
  const mayBeFlush = kind === "}" || kind === "{" || kind === "case" || kind === "default";
  return mayBeFlush ? indentation < block : indentation <= block;
}

/** A character before the token that a brace can replace. The line break that ends a comment is none. */
function spaceBefore(text: string, offset: number): Span | undefined {
  const endsComment = text.slice(text.lastIndexOf("\n", offset - 2) + 1, offset).includes("//");
  return text[offset - 1] === "\n" && endsComment ? undefined : { start: offset - 1, end: offset };
}
