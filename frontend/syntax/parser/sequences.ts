// The lists of declarations, members, statements and conditions, which are where parsing resumes after a mistake.

import { FatalMistake, Mistake } from "../errors/parse-error.ts";
import { syntaxLimits } from "../limits.ts";
import { Gap, type Token, type TokenKind } from "../tokens.ts";
import type { Cursor } from "./cursor.ts";

/** `follows` is true where another item came just before, without a semicolon between them. */
type ItemParser<Item> = (cursor: Cursor, follows: boolean) => Item | undefined;

export function isClosingBrace(kind: TokenKind): boolean {
  return kind === "}";
}

/** Reads items up to a closing token or the end of the file, and leaves out those that have a mistake. */
export function parseSequence<Item>(
  cursor: Cursor,
  parseItem: ItemParser<Item>,
  isCloser: (kind: TokenKind) => boolean,
): Item[] {
  const items: Item[] = [];
  const nesting = cursor.budget.save();
  let follows = false;
  while (!cursor.at("end") && !isCloser(cursor.token.kind)) {
    if (cursor.accept(";")) {
      follows = false;
      continue;
    }
    const first = cursor.index;
    try {
      const outer = cursor.budget.enter(cursor.token);
      const item = parseItem(cursor, follows);
      cursor.budget.leave(outer);
      if (item !== undefined) items.push(item);
      follows = true;
    } catch (thrown) {
      if (!(thrown instanceof Mistake) || thrown instanceof FatalMistake || cursor.isGuessing) throw thrown;
      cursor.budget.restore(nesting);
      recover(cursor, first, thrown);
      follows = false;
    }
  }
  return items;
}

function recover(cursor: Cursor, first: number, mistake: Mistake): void {
  const failure = cursor.index;
  const resumption = findResumption(cursor.tokens, first, failure);
  if (!isConsequence(cursor, first)) cursor.mistakes.push(mistake);
  // With a brace too many or too few, everything that follows would be read in the wrong context.
  const givesUp = cursor.mistakes.length > syntaxLimits.diagnostics || !hasBalancedBraces(cursor.tokens);
  const latest = cursor.mistakes.at(-1) ?? mistake;
  if (givesUp) throw new FatalMistake(latest.code, latest, latest.message, latest.hint).breaking(latest.details);
  cursor.moveTo(resumption);
}

/** A failure is put down to a mistake just before it, or to text in the same item that the lexer refused. */
function isConsequence({ tokens, index, mistakes, end }: Cursor, first: number): boolean {
  if (index > first && mistakes.at(-1)?.end === end) return true;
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
function findResumption(tokens: readonly Token[], first: number, failure: number): number {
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
