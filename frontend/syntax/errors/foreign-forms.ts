// Recognises forms from other languages and from Cadence before 1.0. It is asked only once parsing has failed, so
// nothing here decides what is accepted.

import { fixable, replace, write } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import type { Token, TokenKind } from "../tokens.ts";
import { Gap } from "../tokens.ts";
import { ParseError } from "./parse-error.ts";

interface TokenWindow {
  /** The token at this distance from the one at which parsing failed. */
  peek(distance: number): Token;
}

const compoundable: ReadonlySet<TokenKind> = new Set(["+", "-", "*", "/", "%", "&", "|", "^", "<<", "&&", "||", "??"]);

const wordHints: ReadonlyMap<string, string> = new Map([
  ...["function", "func", "fn", "def"].map((word) => [word, "declare a function with `fun`"] as const),
  ...["const", "val"].map((word) => [word, "declare a constant with `let`"] as const),
  ...["public", "export"].map((word) => [word, "write `access(all)`"] as const),
  ["private", "write `access(self)`"],
  ["class", "declare a `struct` or a `resource`"],
  ["interface", "write `struct interface`, `resource interface` or `contract interface`"],
  ["new", "call a struct's type directly, as in `Point()`, and make a resource with `create`"],
  ["throw", 'abort with `panic("reason")`'],
  ["try", "a failure always aborts the whole program; return an optional where the caller should go on"],
  ["elif", "write `else if`"],
  ["and", "write `&&`"],
  ["or", "write `||`"],
  ["not", "write `!`"],
  ["is", "test a type with `value.isInstance(Type<T>())` or `value as? T`"],
  ["typealias", "write the type out wherever it is used"],
]);

/** Where it is enough to write another word. */
const replacements: ReadonlyMap<string, string> = new Map([
  ...["function", "func", "fn", "def"].map((word) => [word, "fun"] as const),
  ...["const", "val"].map((word) => [word, "let"] as const),
  ...["public", "export"].map((word) => [word, "access(all)"] as const),
  ["private", "access(self)"],
  ["elif", "else if"],
  ["and", "&&"],
  ["or", "||"],
]);

export function foreignWordError(word: Token): ParseError | undefined {
  const text = word.isWord ? wordHints.get(word.text) : undefined;
  if (text === undefined) return undefined;
  const replacement = replacements.get(word.text);
  const hint = replacement ? fixable(text, replace(word, replacement)) : text;
  return new ParseError("syntax-foreign-form", word, `\`${word.text}\` cannot be used like this in Cadence`, hint);
}

export function foreignOperatorError(tokens: TokenWindow): ParseError | undefined {
  const [before, previous, token, next] = [tokens.peek(-2), tokens.peek(-1), tokens.peek(0), tokens.peek(1)];
  const pair = token.gap === Gap.none ? previous.kind + token.kind : "";
  const span = { start: previous.start, end: token.end };
  if (token.kind === "=" && token.gap === Gap.none && compoundable.has(previous.kind)) {
    return compoundAssignment(span, previous.kind);
  }
  if (pair === ">>=") return compoundAssignment(span, ">>");
  if (pair === "++") return increment(span, "+");
  if (token.kind === "+" && next.kind === "+") return increment({ start: token.start, end: next.end }, "+");
  if (before.kind === "-" && previous.kind === "-" && previous.gap === Gap.none) {
    return increment({ start: before.start, end: previous.end }, "-");
  }
  if (pair === "===" || pair === "!==") {
    return new ParseError("syntax-foreign-form", span, `Cadence has no \`${pair}\``, write(span, previous.kind));
  }
  if (pair === "..") return rangeError(span);
  if (pair === "=>") {
    const hint = "write `fun (x: Int): Int { return x }`";
    return new ParseError("syntax-foreign-form", span, "Cadence has no arrow functions", hint);
  }
  if (token.kind === "." && next.kind === "integer" && next.gap === Gap.none) {
    const whole = { start: token.start, end: next.end };
    return new ParseError(
      "syntax-invalid-number",
      whole,
      "expected digits before the point",
      write(whole, `0.${next.text}`),
    );
  }
  if (token.isWord && token.gap === Gap.none && (previous.kind === "integer" || previous.kind === "fixed-point")) {
    return notANumberError(previous, token);
  }
  if (token.kind === "," && tokens.peek(2).kind === "=") return severalVariablesError(token);
  if (token.kind === ":" && previous.kind === ")" && followsParenthesizedAnnotation(tokens)) {
    return functionTypeError(token);
  }
  if (token.kind === "->" && previous.kind === ")") {
    if (followsParenthesizedAnnotation(tokens)) return functionTypeError(token);
    const fix = replace({ start: previous.end, end: token.end }, ":");
    const hint = fixable("a function is `fun name(x: Int): Int { … }`, and its type `fun(Int): Int`", fix);
    return new ParseError("syntax-function-type", token, "a return type follows `:`, not `->`", hint);
  }
  return undefined;
}

/** Such as `1e5`, or `0xFLOWTOKEN` in a template that a tool was meant to fill in. */
function notANumberError(digits: Token, letters: Token): ParseError {
  const hint = digits.text.startsWith("0x")
    ? 'put the real address in its place; an import needs none, as in `import "Name"`'
    : "a number has no exponent or suffix: write all of its digits, and give its type with `as`";
  const span = { start: digits.start, end: letters.end };
  return new ParseError("syntax-invalid-number", span, `\`${digits.text}${letters.text}\` is not a number`, hint);
}

/** As after `f: (Int)`. */
function followsParenthesizedAnnotation(tokens: TokenWindow): boolean {
  let distance = -2;
  while (tokens.peek(distance).kind !== "(" && tokens.peek(distance).kind !== "end") distance--;
  return tokens.peek(distance - 1).kind === ":";
}

function functionTypeError(span: Span): ParseError {
  const hint = "write `fun(Parameter): Result`, as in `fun(Int): Int`";
  return new ParseError("syntax-function-type", span, "a function type starts with `fun`", hint);
}

function compoundAssignment(span: Span, operator: string): ParseError {
  return new ParseError(
    "syntax-foreign-form",
    span,
    `Cadence has no \`${operator}=\``,
    `write \`x = x ${operator} y\``,
  );
}

function increment(span: Span, sign: string): ParseError {
  return new ParseError("syntax-foreign-form", span, `Cadence has no \`${sign}${sign}\``, `write \`x = x ${sign} 1\``);
}

export function rangeError(span: Span): ParseError {
  const hint = "write `InclusiveRange(first, last)`, as in `for i in InclusiveRange(0, 5) { … }`";
  return new ParseError("syntax-foreign-form", span, "Cadence has no range operator", hint);
}

export function tupleError(span: Span): ParseError {
  const hint = "group the values in a struct, or in an array: `[a, b]`";
  return new ParseError("syntax-foreign-form", span, "Cadence has no tuples", hint);
}

export function severalVariablesError(span: Span): ParseError {
  const hint = "give each its own declaration: `let a = 1; let b = 2`";
  return new ParseError("syntax-foreign-form", span, "a declaration introduces only one variable", hint);
}

/** Explains a type in parentheses that does not close where it should: `((Int): Int)`, `() -> Int`, `(Int, Int)`. */
export function parenthesizedTypeError(open: Token, tokens: TokenWindow): ParseError | undefined {
  let distance = 0;
  for (let depth = 1; depth > 0 && tokens.peek(distance).kind !== "end"; distance++) {
    if (tokens.peek(distance).kind === "(") depth++;
    else if (tokens.peek(distance).kind === ")") depth--;
  }
  const span = { start: open.start, end: tokens.peek(distance - 1).end };
  const following = tokens.peek(distance).kind;
  if (following === ":" || following === "->" || (tokens.peek(0).kind === ":" && tokens.peek(-1).kind === ")")) {
    return functionTypeError(span);
  }
  return tokens.peek(0).kind === "," ? tupleError(span) : undefined;
}
