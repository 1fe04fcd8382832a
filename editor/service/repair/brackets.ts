// Pairs the brackets of half-typed code. Where they do not add up, the indentation tells which one is odd:
//
//     if paid {
//         vault.deposit(from: <-payment     ← gets `)` and `}`, since the next line is no deeper than `if`
//     log("done")

import { Gap, type Token, type TokenKind } from "../../../frontend/syntax/tokens.ts";
import { madeUpTokens } from "./made-up-tokens.ts";

/** A template, `"text \(`, is closed by a parenthesis too. */
const closers: Partial<Record<TokenKind, TokenKind>> = { "(": ")", "[": "]", "{": "}", template: ")" };
const closingKinds: readonly TokenKind[] = [")", "]", "}"];

/** These may stand as far left as the line that opened their block. */
const flushKinds: readonly TokenKind[] = [...closingKinds, "{", "case", "default"];

/** After these, a brace starts a dictionary. */
const beforeOperands: readonly TokenKind[] = ["(", "[", ",", ":", "??"];

interface OpenBracket {
  readonly token: Token;
  readonly closer: TokenKind;
  /** Of the first line of the construct that it belongs to. */
  readonly indentation: number;
}

/** Adds the closing brackets that are missing, and drops those that close nothing. */
export function withPairedBrackets(text: string, tokens: readonly Token[]): Token[] {
  const pairing = new Pairing(tokens);
  for (const [index, token] of tokens.entries()) {
    const { kind, start } = token;
    if (index === 0 || startsLine(token)) pairing.startLine(token, columnOf(text, start));
    if (kind === "{" && startsLine(tokens[index + 1])) pairing.startBlock();
    pairing.add(token);
  }
  return pairing.paired;
}

/** Many files mix tabs and spaces. */
function columnOf(text: string, offset: number): number {
  return text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset).replaceAll("\t", "    ").length;
}

function startsLine(token: Token | undefined): boolean {
  return token !== undefined && (token.gap & Gap.hasLineBreak) !== 0;
}

class Pairing {
  readonly paired: Token[] = [];
  readonly #open: OpenBracket[] = [];
  /** For each closing bracket, how many more the file needs. Code whose brackets add up may be indented in any way. */
  readonly #missing: Map<TokenKind, number>;
  #indentation = 0;
  #lastFunction = -1;

  constructor(tokens: readonly Token[]) {
    this.#missing = new Map(closingKinds.map((closer) => [closer, countUnclosed(tokens, closer)]));
  }

  startLine({ kind, isWord }: Token, indentation: number): void {
    const depth = flushKinds.includes(kind) ? indentation + 1 : indentation;
    this.#closeWhile((bracket) => this.#missingOf(bracket.closer) > 0 && depth <= bracket.indentation);
    // A line that starts with an operator continues the one before.
    const continues = !isWord && !closingKinds.includes(kind);
    this.#indentation = continues ? Math.min(this.#indentation, indentation) : indentation;
  }

  /** In `if list.contains(item {`, the parenthesis ends before the block, since it holds no function to own that. */
  startBlock(): void {
    if (beforeOperands.includes(this.paired.at(-1)?.kind ?? "end")) return;
    this.#closeWhile(
      ({ closer, token }) => closer !== "}" && this.#missingOf(closer) > 0 && token.start > this.#lastFunction,
    );
  }

  add(token: Token): void {
    const { kind, start } = token;
    const closer = closers[kind];
    if (closer) this.#open.push({ token, closer, indentation: this.#indentation });
    else if (kind === "fun") this.#lastFunction = start;
    else if (kind === "end") this.#closeWhile(() => true);
    else if (closingKinds.includes(kind) && !this.#close(token)) return;
    this.paired.push(token);
  }

  /** Gives false if the bracket is one too many. */
  #close(token: Token): boolean {
    const { kind } = token;
    // A brace closes whatever is open inside it, but no other bracket ends a block.
    const partner = this.#open.findLast(({ closer }) => closer === kind || closer === "}");
    const isTooDeep = startsLine(token) && this.#indentation > (partner?.indentation ?? 0);
    if (partner?.closer !== kind || (isTooDeep && this.#missingOf(kind) < 0)) {
      this.#missing.set(kind, this.#missingOf(kind) + 1);
      return false;
    }
    this.#closeWhile((bracket) => bracket !== partner);
    this.#open.pop();
    this.#indentation = Math.min(this.#indentation, partner.indentation);
    return true;
  }

  #closeWhile(isLeftOpen: (bracket: OpenBracket) => boolean): void {
    for (let bracket = this.#open.at(-1); bracket && isLeftOpen(bracket); bracket = this.#open.at(-1)) {
      const { token, closer } = bracket;
      this.paired.push(...madeUpTokens(token.kind === "template" ? ')""' : closer, this.paired.at(-1) ?? token));
      this.#missing.set(closer, this.#missingOf(closer) - 1);
      this.#open.pop();
    }
  }

  #missingOf(closer: TokenKind): number {
    return this.#missing.get(closer) ?? 0;
  }
}

function countUnclosed(tokens: readonly Token[], closer: TokenKind): number {
  return tokens.reduce((count, { kind }) => count + Number(closers[kind] === closer) - Number(kind === closer), 0);
}

/** The indices of the brackets that are open at the token with this index, the innermost first. */
export function* bracketsAround(tokens: readonly Token[], index: number): Generator<number> {
  let depth = 0;
  for (let before = index - 1; before >= 0; before--) {
    const kind = tokens[before]?.kind ?? "end";
    if (closingKinds.includes(kind)) depth++;
    else if (closers[kind] && depth === 0) yield before;
    else if (closers[kind]) depth--;
  }
}
