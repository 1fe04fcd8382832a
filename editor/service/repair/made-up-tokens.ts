import { tokenize } from "../../../frontend/syntax/lexer/lexer.ts";
import type { Token } from "../../../frontend/syntax/tokens.ts";

/** Tokens of no width, to stand after `previous`. Each `_` in the code is a name without text, which means nothing. */
export function madeUpTokens(code: string, previous: Token): Token[] {
  const { end, ordinal } = previous;
  return tokenize(code, [])
    .slice(0, -1)
    .map((token) => ({ ...token, text: token.text === "_" ? "" : token.text, start: end, end, ordinal }));
}
