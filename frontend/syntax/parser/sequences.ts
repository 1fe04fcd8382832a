// The lists of declarations, members, statements and conditions, which are where parsing resumes after an error.

import { FatalParseError, ParseError } from "../errors/parse-error.ts";
import { syntaxLimits } from "../limits.ts";
import { Gap, type Token, type TokenKind } from "../tokens.ts";
import type { Cursor } from "./cursor.ts";

/** `followsItem` is true where another item came just before, without a semicolon between them. */
type ItemParser<Item> = (cursor: Cursor, followsItem: boolean) => Item | undefined;

export function isClosingBrace(kind: TokenKind): boolean {
  return kind === "}";
}

/** Reads items up to a closing token or the end of the file, and leaves out those that have an error. */
export function parseSequence<Item>(
  cursor: Cursor,
  parseItem: ItemParser<Item>,
  isCloser: (kind: TokenKind) => boolean,
): Item[] {
  const items: Item[] = [];
  const nesting = cursor.limits.save();
  let followsItem = false;
  while (!cursor.at("end") && !isCloser(cursor.token.kind)) {
    if (cursor.accept(";")) {
      followsItem = false;
      continue;
    }
    const first = cursor.index;
    try {
      const outer = cursor.limits.enter(cursor.token);
      const item = parseItem(cursor, followsItem);
      cursor.limits.leave(outer);
      if (item !== undefined) items.push(item);
      followsItem = true;
    } catch (thrown) {
      if (!(thrown instanceof ParseError) || thrown instanceof FatalParseError || cursor.isSpeculating) throw thrown;
      cursor.limits.restore(nesting);
      recover(cursor, first, thrown);
      followsItem = false;
    }
  }
  return items;
}

function recover(cursor: Cursor, first: number, error: ParseError): void {
  const failure = cursor.index;
  const recoveryPoint = findRecoveryPoint(cursor.tokens, first, failure);
  if (!followsFromEarlierError(cursor, first)) cursor.errors.push(error);
  // With a brace too many or too few, everything that follows would be read in the wrong context.
  const givesUp = cursor.errors.length > syntaxLimits.diagnostics || !hasBalancedBraces(cursor.tokens);
  const latest = cursor.errors.at(-1) ?? error;
  if (givesUp) throw new FatalParseError(latest.code, latest, latest.message, latest.hint).withDetails(latest.details);
  cursor.moveTo(recoveryPoint);
}

/**
 * Whether the failure comes right after another error, or in an item with text that the lexer refused. If so, it is not
 * reported.
 */
function followsFromEarlierError({ tokens, index, errors, end }: Cursor, first: number): boolean {
  if (index > first && errors.at(-1)?.end === end) return true;
  return tokens.slice(first, index + 2).some((token) => token.kind === "invalid");
}

function hasBalancedBraces(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { kind } of tokens) {
    if (kind === "{") depth++;
    else if (kind === "}" && --depth < 0) return false;
  }
  return depth === 0;
}

/** Words that begin an item even where a parenthesis was left open. */
const itemKeywords: ReadonlySet<TokenKind> = new Set([
  ...(["let", "var", "if", "guard", "while", "for", "switch", "case", "return", "emit"] as const),
  ...(["access", "pub", "init", "import", "transaction"] as const),
]);

/** The first token, from the failure on, that is outside the abandoned item. */
function findRecoveryPoint(tokens: readonly Token[], first: number, failure: number): number {
  let braces = 0;
  let brackets = 0;
  for (let index = first; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === undefined) break;
    const { kind } = token;
    if (index > first && index >= failure && braces === 0) {
      if (kind === "}" || (kind === ";" && brackets <= 0)) return index;
      const startsLine = (token.gap & Gap.hasLineBreak) !== 0;
      const mayStartItem = brackets <= 0 && index > failure && token.isWord && kind !== "else" && kind !== "as";
      if (startsLine && (mayStartItem || itemKeywords.has(kind))) return index;
    }
    if (kind === "{") braces++;
    else if (kind === "}") braces = Math.max(0, braces - 1);
    else if (kind === "(" || kind === "[" || kind === "template") brackets++;
    else if (kind === ")" || kind === "]") brackets--;
  }
  return tokens.length - 1;
}
