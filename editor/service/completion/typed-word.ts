// What the tokens before the cursor say about the word that is being typed there.

import type { Span } from "../../../frontend/source-file.ts";
import { Gap, type Token, type TokenKind } from "../../../frontend/syntax/tokens.ts";
import { bracketsAround } from "../repair/brackets.ts";
import { readableTokens } from "../repair/readable-tokens.ts";

/** Stands in for the word. Nothing declares it, so the checker says what it would have accepted there. */
export const PLACEHOLDER = "__cursor__";

/** The word that the offset is in or touches. It is empty if there is none. */
export function wordAround(text: string, offset: number): Span {
  const isWordPart = (index: number): boolean => /\w/.test(text[index] ?? "");
  let [start, end] = [offset, offset];
  while (isWordPart(start - 1)) start--;
  while (isWordPart(end)) end++;
  return { start, end };
}

/** Tokens that may stand in a type. */
const typeTokens: readonly TokenKind[] = [
  ...(["identifier", "auth", "mapping", "integer", ".", ",", ":", ";", "|", "&", "@", "?"] as const),
  ...(["(", ")", "[", "]", "{", "}", "<", ">"] as const),
];

const typesWithArguments = ["Capability", "InclusiveRange"];

export class TypedWord {
  readonly #text: string;
  readonly #tokens: readonly Token[];
  /** Of the placeholder. */
  readonly #index: number;

  /** Gives nothing in a comment, a string or a number. */
  static of(original: string, word: Span): TypedWord | undefined {
    if (/\d/.test(original.slice(word.start, word.end)[0] ?? "")) return undefined;
    const text = original.slice(0, word.start) + PLACEHOLDER + original.slice(word.end);
    const tokens = readableTokens(text);
    const index = tokens.findIndex(({ kind, start }) => kind === "identifier" && start === word.start);
    return index < 0 ? undefined : new TypedWord(text, tokens, index);
  }

  private constructor(text: string, tokens: readonly Token[], index: number) {
    this.#text = text;
    this.#tokens = tokens;
    this.#index = index;
  }

  /** A negative distance counts back from the word. */
  tokenAt(distance: number): Token | undefined {
    return this.#tokens[this.#index + distance];
  }

  follows(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.tokenAt(-1)?.kind ?? "end");
  }

  /** Whether a statement or a declaration could start here. */
  get startsItem(): boolean {
    const startsLine = ((this.tokenAt(0)?.gap ?? 0) & Gap.hasLineBreak) !== 0;
    const isInBlock = (this.#innermostBracket(0)?.kind ?? "{") === "{";
    return this.#index === 0 || this.follows("{", "}", ";") || (startsLine && isInBlock && !this.follows(".", "?."));
  }

  /** Whether it comes after `access(…)` or `view`. */
  get followsModifier(): boolean {
    if (!this.follows(")")) return this.follows("view");
    const [open = 0] = bracketsAround(this.#tokens, this.#index - 1);
    return this.#tokens[open - 1]?.kind === "access";
  }

  /** The keyword whose list of entitlements it is in, if any. */
  get entitledBy(): "access" | "auth" | undefined {
    const kind = this.#innermostBracket(0)?.kind === "(" ? this.#innermostBracket(-1)?.kind : undefined;
    return kind === "access" || kind === "auth" ? kind : undefined;
  }

  /** The token before the qualified name that the word ends: `create` in `create Token.Va`. */
  get introducer(): TokenKind | undefined {
    return this.#tokens[this.#nameStart - 1]?.kind;
  }

  /**
   * The text with the placeholder, changed where the parser would accept it and yet read it as something else.
   * `isOperand` tells whether a `<` after that name compares it.
   */
  textToCheck(isOperand: (name: Token) => boolean): string {
    return this.#withTypeArgumentsClosed(isOperand) ?? this.#withModifiedDeclaration() ?? this.#text;
  }

  /**
   * Unfinished type arguments are read as a comparison, so they are cut down to the name at the cursor:
   * `borrow<auth(Token.With` becomes `borrow<Token.__cursor__>()`.
   */
  #withTypeArgumentsClosed(isOperand: (name: Token) => boolean): string | undefined {
    const text = this.#text;
    const opener = this.#angleBracket(-1);
    const generic = opener && this.#tokens[this.#tokens.indexOf(opener) - 1];
    if (!opener || !generic?.isWord || isSpacedOperator(opener) || isOperand(generic)) return undefined;
    const name = text.slice(this.#tokens[this.#nameStart]?.start, this.tokenAt(0)?.end);
    const rest = text.slice((this.#angleBracket(1) ?? this.tokenAt(0))?.end);
    const call = typesWithArguments.includes(generic.text) || rest.startsWith("(") ? "" : "()";
    return `${text.slice(0, opener.end)}${name}>${call}${rest}`;
  }

  /** A modifier without a declaration is ignored, so it gets one. */
  #withModifiedDeclaration(): string | undefined {
    if (this.entitledBy !== "access") return undefined;
    const end = this.tokenAt(0)?.end;
    const rest = this.#text.slice(end).replace(/^[\w .,|]*\)/, "");
    return `${this.#text.slice(0, end)}) fun ${PLACEHOLDER}() {}\n${rest}`;
  }

  get #nameStart(): number {
    let index = this.#index;
    while (this.#tokens[index - 1]?.kind === "." && this.#tokens[index - 2]?.isWord) index -= 2;
    return index;
  }

  #innermostBracket(distance: number): Token | undefined {
    const [index] = bracketsAround(this.#tokens, this.#index);
    return index === undefined ? undefined : this.#tokens[index + distance];
  }

  /** The outermost `<` before the word, or `>` after it, that has no partner, as long as the line could be a type. */
  #angleBracket(direction: -1 | 1): Token | undefined {
    const [wanted, partner] = direction < 0 ? ["<", ">"] : [">", "<"];
    let depth = 0;
    let outermost: Token | undefined;
    for (let distance = direction; ; distance += direction) {
      const token = this.tokenAt(distance);
      const gap = this.tokenAt(direction < 0 ? distance + 1 : distance)?.gap ?? 0;
      if (!token || gap & Gap.hasLineBreak || !typeTokens.includes(token.kind)) return outermost;
      if (token.kind === partner) depth++;
      else if (token.kind === wanted && depth > 0) depth--;
      else if (token.kind === wanted) outermost = token;
    }
  }
}

/** Type arguments touch their name, or start a line. */
function isSpacedOperator({ gap }: Token): boolean {
  return gap !== Gap.none && (gap & Gap.hasLineBreak) === 0;
}
