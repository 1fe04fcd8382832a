// The syntax tree has no parentheses, spellings or comments. So the formatter reads the tokens along with the tree, and
// prints each of them in turn. It chooses only what stands between them.

import type { Span } from "../../../frontend/source-file.ts";
import { punctuationAt } from "../../../frontend/syntax/lexer/characters.ts";
import { Gap, type Token, type TokenKind } from "../../../frontend/syntax/tokens.ts";
import { type Doc, indent, join, literalline } from "./builders.ts";
import { TokenGap } from "./gaps.ts";

/** Each method that gives a `Doc` moves on, so documents must be built in the order of the source. */
export class TokenReader {
  /** The groups that later documents may depend on, by their node or by the token that closes them. */
  readonly groups = new Map<Span, symbol>();
  readonly #text: string;
  readonly #tokens: readonly Token[];
  #index = 0;
  #isGapPrinted = false;
  #hasPrinted = false;

  constructor(text: string, tokens: readonly Token[]) {
    this.#text = text;
    this.#tokens = tokens;
  }

  /** The next to be printed. */
  get token(): Token {
    return this.peek(0);
  }

  /** Absent until a token has been printed. */
  get previous(): Token | undefined {
    return this.#hasPrinted ? this.#tokens[this.#index - 1] : undefined;
  }

  peek(distance: number): Token {
    const token = this.#tokens[this.#index + distance];
    if (!token) throw new Error("the formatter has read past the end of the file");
    return token;
  }

  at(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Whether the author has broken the line before the token at that distance. */
  startsLine(distance = 0): boolean {
    return (this.peek(distance).gap & Gap.hasLineBreak) !== 0;
  }

  hasComments(distance = 0): boolean {
    return this.#gapAt(distance).comments.length > 0;
  }

  /** Whether the tokens before this one are `fun(…)`. */
  followsNamelessFunction(): boolean {
    if (this.previous?.kind !== ")") return false;
    let distance = -1;
    for (let depth = 1; depth > 0; ) {
      const { kind } = this.peek(--distance);
      depth += kind === ")" ? 1 : kind === "(" || kind === "template" ? -1 : 0;
    }
    return this.peek(distance - 1).kind === "fun";
  }

  /** Gives the gap before the token to a caller that prints it. */
  takeGap(): TokenGap {
    if (this.#isGapPrinted) throw new Error(`the formatter has printed the gap at offset ${this.token.start} twice`);
    this.#isGapPrinted = true;
    return this.#gapAt(0);
  }

  /** Puts `separator` before the token, along with the comments there. */
  gap(separator: Doc): Doc {
    return this.takeGap().print(separator);
  }

  /** Like `gap`, and keeps one empty line. */
  gapBetweenItems(separator: Doc): Doc {
    const gap = this.takeGap();
    return [gap.blankLine(), gap.print(separator)];
  }

  /** Where a comment breaks the line all the same, the next one is indented. */
  space(): Doc {
    return this.hasComments() ? indent(this.gap(" ")) : this.gap(" ");
  }

  /** Prints the token as it is written. Unless its gap has been printed, it touches the token before. */
  next(): Doc {
    const { start, end } = this.token;
    const gap = this.#remainingGap();
    this.#advance();
    this.#hasPrinted = true;
    return [gap, this.#text.slice(start, end)];
  }

  /** Prints the token and a space. */
  word(): Doc {
    return [this.next(), this.space()];
  }

  /** Prints the tokens up to an offset, with nothing between them. */
  tokensUpTo(end: number): Doc {
    const docs: Doc[] = [];
    while (this.token.start < end) docs.push(this.next());
    return docs;
  }

  /** Prints a span just as it is written, with its white space and comments. */
  verbatim({ start, end }: Span): Doc {
    const gap = this.#remainingGap();
    while (this.token.start < end) this.#advance();
    return [gap, join(literalline, this.#text.slice(start, end).split("\n"))];
  }

  /** Leaves the token out, unless comments stand before it: they could come to document what follows. */
  drop(): boolean {
    if (this.hasComments()) return false;
    this.#advance();
    return true;
  }

  #advance(): void {
    this.#index++;
    this.#isGapPrinted = false;
  }

  #gapAt(distance: number): TokenGap {
    return new TokenGap(this.#text, distance > 0 ? this.peek(distance - 1) : this.previous, this.peek(distance));
  }

  #remainingGap(): Doc {
    const { previous, token } = this;
    if (this.#isGapPrinted || token.gap === Gap.none) return "";
    return indent(this.gap(previous && wouldMerge(previous, token) ? " " : ""));
  }
}

/** Whether the two would be read as other tokens if they touched, as `& &T`, `<- !a` and `1 .toString()` would. */
function wouldMerge(left: Token, right: Token): boolean {
  if (left.kind === "integer") return right.kind === ".";
  if (left.kind === "as") return right.kind === "!" || right.kind === "?.";
  const merged = punctuationAt(left.kind + right.kind, 0);
  return merged !== undefined && merged !== left.kind;
}
