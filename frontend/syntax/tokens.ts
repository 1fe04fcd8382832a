import type { Span } from "../source-file.ts";

const reservedWords = [
  ...["if", "else", "guard", "switch", "case", "default", "while", "for", "in", "break", "continue", "return"],
  ...["true", "false", "nil", "self", "as", "create", "destroy", "emit", "let", "var", "fun", "init", "pre", "post"],
  ...["access", "auth", "entitlement", "mapping", "include", "import", "transaction", "prepare", "execute"],
  ...["contract", "struct", "resource", "interface", "event", "enum", "attachment", "pub", "priv"],
] as const;

/** Kept for later versions of the language. */
const unusedWords = [
  ...["require", "requires", "static", "native", "try", "catch", "finally", "throw", "throws", "goto", "const"],
  ...["export", "where", "final", "internal", "typealias", "repeat", "is"],
] as const;

/** Keywords in some places, and ordinary names in all others. */
const softWords = ["from", "account", "all", "view", "attach", "remove", "to"] as const;

type Keyword = (typeof reservedWords | typeof unusedWords | typeof softWords)[number];

export const keywords: ReadonlyMap<string, Keyword> = new Map(
  [...reservedWords, ...unusedWords, ...softWords].map((word) => [word, word]),
);

const reserved: ReadonlySet<TokenKind> = new Set([...reservedWords, ...unusedWords]);

export function isReserved(token: Token): boolean {
  return token.kind !== "identifier" && reserved.has(token.kind);
}

type Bracket = "(" | ")" | "[" | "]" | "{" | "}";
type Separator = "," | ";" | ":" | "." | "?." | "?" | "@" | "#" | "->";
type Transfer = "=" | "<-" | "<-!" | "<->";
type Arithmetic = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<";
type Logic = "!" | "&&" | "||" | "??" | "==" | "!=" | "<" | "<=" | ">" | ">=";

/** There is no `>>`, because its halves may close two lists of type arguments. */
export type Punctuation = Bracket | Separator | Transfer | Arithmetic | Logic;

/**
 * `"a\(x)b"` is a `template` with the text `a`, then `x`, `)`, and a `string` with the text `b`.
 * An `invalid` token stands for an error that the lexer has reported.
 */
export type TokenKind =
  | Keyword
  | Punctuation
  | "as?"
  | "as!"
  | "identifier"
  | "integer"
  | "fixed-point"
  | "string"
  | "template"
  | "invalid"
  | "end";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written; for a string, with its escapes decoded. */
  readonly text: string;
  /** An identifier or a keyword. */
  readonly isWord: boolean;
  /** What lies between the previous token and this one: a sum of `Gap` values, and 0 where they touch. */
  readonly gap: number;
  /** Its place among the tokens as the network's limits count them, with comments and white space. */
  readonly ordinal: number;
  /** The doc comment that ends the gap. */
  readonly documentation: string | undefined;
}

/** What lies before a token: white space and comments. Where a statement or a type ends depends on it. */
export const Gap = {
  /** The two tokens touch. */
  none: 0,
  present: 1,
  startsWithSpace: 2,
  /** A line break outside comments. */
  hasLineBreak: 4,
  /** The token is the first thing on its line. */
  endsWithLineBreak: 8,
  /** Added once for each comment that is the first thing on its line. */
  commentLine: 16,
} as const;
