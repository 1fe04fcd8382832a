// A gap is what stands between two tokens. Its comments never leave it, and keep the line breaks around them.
// So a doc comment keeps its declaration, and the parser sees what it saw. To it, this is `(a + b) * c`:
//
//     a + b
//     // A comment on a line of its own ends the innermost expression.
//     * c

import type { Token, TokenKind } from "../../../frontend/syntax/tokens.ts";
import { type Comment, commentsBetween } from "../../text/comments.ts";
import { type Doc, hardline, indent, join, line, lineSuffix, literalline, softline } from "./builders.ts";

const openers: ReadonlySet<TokenKind> = new Set(["(", "["]);
const startsItem: ReadonlySet<TokenKind> = new Set(["(", "[", "{", ",", ";"]);
const endsItem: ReadonlySet<TokenKind> = new Set([")", "]", ",", ";", ":"]);

export class TokenGap {
  readonly comments: readonly Comment[];
  readonly #text: string;
  readonly #before: Token | undefined;
  readonly #after: Token;

  constructor(text: string, before: Token | undefined, after: Token) {
    this.#text = text;
    this.#before = before;
    this.#after = after;
    this.comments = commentsBetween(text, before?.end ?? 0, after.start);
  }

  /** An empty line that the author left in a gap without comments. */
  blankLine(): Doc {
    return this.comments.length === 0 && this.#lineBreaksBefore(0) > 1 ? hardline : "";
  }

  /** The comments, with `separator` wherever they leave room for it. */
  print(separator: Doc): Doc {
    const count = this.comments.length;
    if (count === 0) return separator;
    const lineBreaks = this.#lineBreaksBefore(count);
    if (lineBreaks > 0) return [this.#printComments(0, count), newLines(lineBreaks)];
    const space = endsItem.has(this.#after.kind) ? "" : " ";
    if (space && this.#introducesItem()) return [separator, this.#printComments(0, count, false), space];
    const startsLine = this.comments.some((_, index) => this.#startsLine(index));
    return [this.#printComments(0, count), startsLine || separator === "" ? space : spaced(separator, space)];
  }

  /** Before a closing bracket, the comments are indented like what the brackets hold. */
  printBeforeCloser(separator: Doc): Doc {
    const count = this.comments.length;
    return [indent(this.#printComments(0, count)), count > 0 && this.#hasLineBreak() ? hardline : separator];
  }

  /** After a `case`, the comments that the author indented further than its keyword belong to its statements. */
  printAfterCase(keyword: number): Doc {
    const count = this.comments.length;
    const column = this.#columnOf(keyword);
    const first = this.comments.findIndex(({ start }, at) => this.#startsLine(at) && this.#columnOf(start) <= column);
    const split = first < 0 ? count : first;
    const blankLine = this.#after.kind !== "}" && this.#lineBreaksBefore(count) > 1 ? hardline : "";
    return [indent(this.#printComments(0, split)), this.#printComments(split, count), blankLine];
  }

  /** A comment before an item of a list goes with that item if the list is broken. */
  #introducesItem(): boolean {
    const isOnOneLine = !this.#hasLineBreak() && !this.comments.some(({ text }) => text.includes("\n"));
    return isOnOneLine && this.#before !== undefined && startsItem.has(this.#before.kind);
  }

  #printComments(from: number, to: number, wantsSpace = !this.#before || !openers.has(this.#before.kind)): Doc {
    return this.comments.slice(from, to).map((comment, offset) => {
      const index = from + offset;
      const lines = comment.text.split("\n").map((each) => each.trimEnd());
      if (this.#startsLine(index)) {
        const lineBreaks = index === 0 && !this.#before ? "" : newLines(this.#lineBreaksBefore(index));
        return [lineBreaks, join(hardline, withoutIndentation(lines, this.#columnOf(comment.start)))];
      }
      // A comment at the end of a line does not count towards its width.
      if (lines.length === 1 && this.#lineBreaksBefore(index + 1) > 0) return lineSuffix([" ", lines]);
      return [index > 0 || wantsSpace ? " " : "", join(literalline, lines)];
    });
  }

  #startsLine(index: number): boolean {
    return (index === 0 && !this.#before) || this.#lineBreaksBefore(index) > 0;
  }

  #hasLineBreak(): boolean {
    const count = this.comments.length;
    return this.#lineBreaksBefore(count) > 0 || this.comments.some((_, index) => this.#startsLine(index));
  }

  /** The index after the last comment stands for the token. The end of the file counts as a line break. */
  #lineBreaksBefore(index: number): number {
    const next = this.comments[index];
    if (!next && this.#after.kind === "end") return 1;
    const start = (this.comments[index - 1] ?? this.#before)?.end ?? 0;
    return this.#text.slice(start, (next ?? this.#after).start).split("\n").length - 1;
  }

  #columnOf(offset: number): number {
    return offset - (this.#text.lastIndexOf("\n", offset) + 1);
  }
}

function newLines(count: number): Doc {
  return count > 1 ? [hardline, hardline] : hardline;
}

/** A separator that is nothing while its group is on one line still needs a space after a comment. */
function spaced(separator: Doc, space: string): Doc {
  return separator === softline && space ? line : separator;
}

/** The lines of a block comment move along with its first. */
function withoutIndentation([first = "", ...rest]: string[], column: number): string[] {
  const depths = rest.filter((each) => each !== "").map((each) => each.search(/[^ \t]/));
  const depth = depths.reduce((least, each) => Math.min(least, each), column);
  return [first, ...rest.map((each) => each.slice(depth))];
}
