import type { Span } from "../../../frontend/source-file.ts";
import { tokenize } from "../../../frontend/syntax/lexer/lexer.ts";
import { Gap, type Token } from "../../../frontend/syntax/tokens.ts";
import { type Comment, commentsOf } from "../../text/comments.ts";

/** What the tree leaves out: parentheses, keywords and comments. The text must be free of syntax errors. */
export class Tokens {
  readonly all: readonly Token[];
  readonly comments: readonly Comment[];

  constructor(text: string) {
    this.all = tokenize(text, []);
    this.comments = commentsOf(text, this.all);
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

  /** The span with the parentheses that stand directly around it, if there are any. */
  parenthesesAround({ start, end }: Span): Span | undefined {
    const open = this.before(start);
    const close = this.from(end);
    return open?.kind === "(" && close?.kind === ")" ? { start: open.start, end: close.end } : undefined;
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
