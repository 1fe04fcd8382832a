import type { Span } from "../../frontend/source-file.ts";
import { tokenize } from "../../frontend/syntax/lexer/lexer.ts";
import { Gap, type Token } from "../../frontend/syntax/tokens.ts";
import { type Comment, commentsOf } from "../text/comments.ts";

/** What the tree leaves out. Lexing takes a good part of the time to lint, so only rare paths ask for this.  */
export class Tokens {
  readonly all: readonly Token[];
  readonly #text: string;
  #comments: readonly Comment[] | undefined;

  constructor(text: string) {
    this.all = tokenize(text, []);
    this.#text = text;
  }

  get comments(): readonly Comment[] {
    this.#comments ??= commentsOf(this.#text, this.all);
    return this.#comments;
  }

  /** The last token that starts before the offset. */
  before(offset: number): Token | undefined {
    return this.all[firstFrom(this.all, offset) - 1];
  }

  /** The first token that starts at the offset, or after it. */
  from(offset: number): Token | undefined {
    return this.all[firstFrom(this.all, offset)];
  }

  startsLine({ start }: Span): boolean {
    const token = this.from(start);
    return token !== undefined && (token === this.all[0] || (token.gap & Gap.endsWithLineBreak) !== 0);
  }

  commentsIn({ start, end }: Span): readonly Comment[] {
    return this.comments.slice(firstFrom(this.comments, start), firstFrom(this.comments, end));
  }
}

function firstFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
