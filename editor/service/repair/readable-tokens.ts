import { ParseError } from "../../../frontend/syntax/errors/parse-error.ts";
import { tokenize } from "../../../frontend/syntax/lexer/lexer.ts";
import type { Token } from "../../../frontend/syntax/tokens.ts";
import { commentAt } from "../../text/comments.ts";

const MOST_ATTEMPTS = 10;

/**
 * The lexer stops at a string or a comment that never ends, so this takes those for spaces. It gives no tokens if the
 * text cannot be read even then.
 */
export function readableTokens(original: string): Token[] {
  let text = original;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    try {
      return tokenize(text, []);
    } catch (thrown) {
      if (!(thrown instanceof ParseError)) throw thrown;
      const { start, end } = thrown.code === "syntax-unterminated-comment" ? commentAt(text, thrown.start) : thrown;
      text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
    }
  }
  return [];
}
