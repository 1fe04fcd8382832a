import { FatalParseError, ParseError } from "../errors/parse-error.ts";
import { Gap, type TokenKind } from "../tokens.ts";
import type { Argument, BinaryOperator, Expression, Name, TypeAnnotation } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseOperand } from "./operands.ts";
import { Precedence } from "./precedence.ts";
import { parseTypeAnnotation, parseTypeAnnotations } from "./types.ts";

interface Infix {
  readonly operator: BinaryOperator;
  readonly precedence: number;
}

function level(precedence: number, ...operators: BinaryOperator[]): [string, Infix][] {
  return operators.map((operator) => [operator, { operator, precedence }]);
}

const infixes: ReadonlyMap<string, Infix> = new Map([
  ...level(Precedence.or, "||"),
  ...level(Precedence.and, "&&"),
  ...level(Precedence.comparison, "==", "!=", "<", "<=", ">", ">="),
  ...level(Precedence.nilCoalescing, "??"),
  ...level(Precedence.bitwiseOr, "|"),
  ...level(Precedence.bitwiseXor, "^"),
  ...level(Precedence.bitwiseAnd, "&"),
  ...level(Precedence.shift, "<<", ">>"),
  ...level(Precedence.addition, "+", "-"),
  ...level(Precedence.multiplication, "*", "/", "%"),
]);

export function precedenceOf(operator: BinaryOperator): number | undefined {
  return infixes.get(operator)?.precedence;
}

/** Whether the token could only continue an expression, never start one. */
export function onlyContinuesExpression(kind: TokenKind): boolean {
  if (kind === "-" || kind === "*" || kind === "/" || kind === "&") return false;
  return kind === "." || kind === "?." || kind === "?" || infixes.has(kind);
}

/**
 * Reads an expression whose operators all bind tighter than `outerPrecedence`.
 *
 * An expression goes on across a line break, except into `(`, `[` or `!`. A comment on a line of its own ends the
 * innermost open expression, and the next one out may then go on: one level for each such comment.
 */
export function parseExpression(cursor: Cursor, outerPrecedence: number = Precedence.lowest): Expression {
  const start = cursor.token.start;
  const outer = cursor.limits.enterExpression(cursor.token);
  let expression = parseOperand(cursor);
  for (;;) {
    const { gap, token } = cursor;
    if (gap >= Gap.commentLine) {
      cursor.gap -= Gap.commentLine;
      break;
    }
    if (gap & Gap.endsWithLineBreak && (token.kind === "(" || token.kind === "[" || token.kind === "!")) break;
    cursor.gap = Gap.none;
    const extended = extend(cursor, expression, start, outerPrecedence);
    if (extended === undefined) break;
    expression = extended;
  }
  cursor.limits.leaveExpression(outer);
  return expression;
}

/** Applies the next suffix or infix operator to `left`, if there is one that binds tightly enough. */
function extend(cursor: Cursor, left: Expression, start: number, outerPrecedence: number): Expression | undefined {
  const kind = cursor.token.kind;
  switch (kind) {
    case ".":
    case "?.": {
      cursor.limits.addParent(cursor.advance());
      const name = cursor.readAdjacentWord("member-name");
      return { kind: "Member", start, end: name.end, receiver: left, isOptional: kind === "?.", name };
    }
    case "(":
      return parseInvocation(cursor, left, start, []);
    case ")":
    case ",":
    case ":":
    case "identifier":
      return undefined;
    case "[": {
      cursor.limits.addParent(cursor.advance());
      const index = parseExpression(cursor);
      cursor.expectAfterExpression("]", "index-end");
      return { kind: "Index", start, end: cursor.end, receiver: left, index };
    }
    case "!":
      cursor.limits.addParent(cursor.advance());
      return { kind: "Force", start, end: cursor.end, operand: left };
    case "as":
    case "as?":
    case "as!": {
      if (outerPrecedence >= Precedence.cast) return undefined;
      cursor.limits.addParent(cursor.advance());
      const annotation = parseTypeAnnotation(cursor);
      return { kind: "Cast", start, end: cursor.end, operator: kind, operand: left, annotation };
    }
    case "?": {
      if (outerPrecedence >= Precedence.conditional) return undefined;
      cursor.limits.addParent(cursor.advance());
      const whenTrue = parseExpression(cursor);
      cursor.expectAfterExpression(":", "conditional-colon");
      const whenFalse = parseExpression(cursor);
      return { kind: "Conditional", start, end: cursor.end, test: left, whenTrue, whenFalse };
    }
    case "<": {
      cursor.limits.enterAmbiguity();
      const typeArguments = tryTypeArguments(cursor);
      const extended = typeArguments
        ? parseInvocation(cursor, left, start, typeArguments)
        : parseBinary(cursor, left, start, outerPrecedence);
      cursor.limits.leaveAmbiguity();
      return extended;
    }
    default:
      return parseBinary(cursor, left, start, outerPrecedence);
  }
}

function parseBinary(cursor: Cursor, left: Expression, start: number, outerPrecedence: number): Expression | undefined {
  const kind = cursor.token.kind;
  const isShift = kind === ">" && cursor.peek(1).kind === ">" && cursor.peek(1).gap === Gap.none;
  const infix = infixes.get(isShift ? ">>" : kind);
  if (infix === undefined || outerPrecedence >= infix.precedence) return undefined;
  const { operator, precedence } = infix;
  cursor.limits.addParent(cursor.advance());
  if (isShift) cursor.advance();
  const right = parseExpression(cursor, operator === "??" ? precedence - 1 : precedence);
  return { kind: "Binary", start, end: cursor.end, operator, left, right };
}

/** A `<` starts type arguments if types, `>` and `(` follow. Otherwise the cursor stays where it is. */
function tryTypeArguments(cursor: Cursor): TypeAnnotation[] | undefined {
  const { index, token: less, isSpeculating, errors } = cursor;
  const nesting = cursor.limits.save();
  const errorCount = errors.length;
  let typeArguments: TypeAnnotation[] | undefined;
  let lookahead = 1;
  cursor.isSpeculating = true;
  try {
    cursor.advance();
    typeArguments = parseTypeAnnotations(cursor, ">");
  } catch (thrown) {
    if (!(thrown instanceof ParseError) || thrown instanceof FatalParseError) throw thrown;
    // The network has read one token further by the time it finds that no type starts here.
    if (thrown.code === "syntax-expected-type") lookahead = 2;
  } finally {
    cursor.isSpeculating = isSpeculating;
  }
  if (typeArguments && cursor.at("(")) {
    const missingToken = errors.slice(errorCount).find(({ code }) => code === "syntax-expected-token");
    if (!missingToken || isSpeculating) return typeArguments;
    errors.length = errorCount;
    const hint =
      "`<`, `>` and `(` in this order make a call with type arguments; to compare, write `b > a` for `a < b`";
    throw new ParseError(missingToken.code, missingToken, missingToken.message, hint).withDetails(missingToken.details);
  }
  cursor.limits.restore(nesting);
  const restriction = errors.splice(errorCount).find(({ code }) => code === "syntax-restricted-type");
  if (restriction) throw restriction;
  const reached = Math.min(cursor.token.ordinal + lookahead, cursor.peek(lookahead).ordinal);
  cursor.limits.reread(reached - less.ordinal, less);
  cursor.moveTo(index);
  cursor.gap = Gap.none;
  return undefined;
}

function parseInvocation(cursor: Cursor, callee: Expression, start: number, types: TypeAnnotation[]): Expression {
  cursor.limits.addParent(cursor.token);
  const list = parseArguments(cursor);
  return { kind: "Invocation", start, end: cursor.end, callee, typeArguments: types, arguments: list };
}

export function parseArguments(cursor: Cursor): Argument[] {
  cursor.expect("(", "arguments-start");
  const list: Argument[] = [];
  while (!cursor.at(")")) {
    list.push(parseArgument(cursor));
    if (!cursor.accept(",")) break;
  }
  if (cursor.gap !== Gap.none && onlyContinuesExpression(cursor.token.kind)) throw cursor.interruptingComment();
  cursor.expect(")", "arguments-end");
  return list;
}

function parseArgument(cursor: Cursor): Argument {
  const start = cursor.token.start;
  let label: Name | undefined;
  if (cursor.at(",")) throw cursor.expected("argument", "syntax-expected-expression");
  let value = parseExpression(cursor);
  if (cursor.accept(":")) {
    if (value.kind !== "Identifier")
      throw new ParseError("syntax-invalid-label", value, "a label must be a name").withDetails({ rule: "label" });
    label = { start: value.start, end: value.end, text: value.text };
    value = parseExpression(cursor);
  }
  return { start, end: cursor.end, label, value };
}
