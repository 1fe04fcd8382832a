import { FatalMistake, Mistake } from "../errors/parse-error.ts";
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

/** Whether the token could only continue an expression, never start one. */
export function onlyContinuesExpression(kind: TokenKind): boolean {
  if (kind === "-" || kind === "*" || kind === "/" || kind === "&") return false;
  return kind === "." || kind === "?." || kind === "?" || infixes.has(kind);
}

/**
 * Reads an expression whose operators all bind tighter than `floor`.
 *
 * An expression goes on across a line break, except into `(`, `[` or `!`. A comment on a line of its own ends the
 * innermost open expression, and the next one out may then go on: one level for each such comment.
 */
export function parseExpression(cursor: Cursor, floor: number = Precedence.lowest): Expression {
  const start = cursor.token.start;
  const outer = cursor.budget.enterExpression(cursor.token);
  let expression = parseOperand(cursor);
  for (;;) {
    const { gap, token } = cursor;
    if (gap >= Gap.commentLine) {
      cursor.gap -= Gap.commentLine;
      break;
    }
    if (gap & Gap.endsWithLineBreak && (token.kind === "(" || token.kind === "[" || token.kind === "!")) break;
    cursor.gap = 0;
    const extended = extend(cursor, expression, start, floor);
    if (extended === undefined) break;
    expression = extended;
  }
  cursor.budget.leaveExpression(outer);
  return expression;
}

/** Applies the next suffix or infix operator to `left`, if there is one that binds tightly enough. */
function extend(cursor: Cursor, left: Expression, start: number, floor: number): Expression | undefined {
  const kind = cursor.token.kind;
  switch (kind) {
    case ".":
    case "?.": {
      cursor.budget.wrap(cursor.advance());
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
      cursor.budget.wrap(cursor.advance());
      const index = parseExpression(cursor);
      cursor.expectAfterExpression("]", "index-end");
      return { kind: "Index", start, end: cursor.end, receiver: left, index };
    }
    case "!":
      cursor.budget.wrap(cursor.advance());
      return { kind: "Force", start, end: cursor.end, operand: left };
    case "as":
    case "as?":
    case "as!": {
      if (floor >= Precedence.cast) return undefined;
      cursor.budget.wrap(cursor.advance());
      const annotation = parseTypeAnnotation(cursor);
      return { kind: "Cast", start, end: cursor.end, operator: kind, operand: left, annotation };
    }
    case "?": {
      if (floor >= Precedence.conditional) return undefined;
      cursor.budget.wrap(cursor.advance());
      const whenTrue = parseExpression(cursor);
      cursor.expectAfterExpression(":", "conditional-colon");
      const whenFalse = parseExpression(cursor);
      return { kind: "Conditional", start, end: cursor.end, test: left, whenTrue, whenFalse };
    }
    case "<": {
      cursor.budget.enterAmbiguity();
      const typeArguments = guessTypeArguments(cursor);
      const extended = typeArguments
        ? parseInvocation(cursor, left, start, typeArguments)
        : parseBinary(cursor, left, start, floor);
      cursor.budget.leaveAmbiguity();
      return extended;
    }
    default:
      return parseBinary(cursor, left, start, floor);
  }
}

function parseBinary(cursor: Cursor, left: Expression, start: number, floor: number): Expression | undefined {
  const kind = cursor.token.kind;
  const isShift = kind === ">" && cursor.peek(1).kind === ">" && cursor.peek(1).gap === 0;
  const infix = infixes.get(isShift ? ">>" : kind);
  if (infix === undefined || floor >= infix.precedence) return undefined;
  const { operator, precedence } = infix;
  cursor.budget.wrap(cursor.advance());
  if (isShift) cursor.advance();
  const right = parseExpression(cursor, operator === "??" ? precedence - 1 : precedence);
  return { kind: "Binary", start, end: cursor.end, operator, left, right };
}

/** A `<` starts type arguments if types, `>` and `(` follow. Otherwise the cursor stays where it is. */
function guessTypeArguments(cursor: Cursor): TypeAnnotation[] | undefined {
  const { index, token: less, isGuessing, mistakes } = cursor;
  const nesting = cursor.budget.save();
  const mistakeCount = mistakes.length;
  let typeArguments: TypeAnnotation[] | undefined;
  let lookahead = 1;
  cursor.isGuessing = true;
  try {
    cursor.advance();
    typeArguments = parseTypeAnnotations(cursor, ">");
  } catch (thrown) {
    if (!(thrown instanceof Mistake) || thrown instanceof FatalMistake) throw thrown;
    // The network has read one token further by the time it finds that no type starts here.
    if (thrown.code === "syntax-expected-type") lookahead = 2;
  } finally {
    cursor.isGuessing = isGuessing;
  }
  if (typeArguments && cursor.at("(")) {
    const flaw = mistakes.slice(mistakeCount).find(({ code }) => code === "syntax-expected-token");
    if (!flaw || isGuessing) return typeArguments;
    mistakes.length = mistakeCount;
    const hint =
      "`<`, `>` and `(` in this order make a call with type arguments; to compare, write `b > a` for `a < b`";
    throw new Mistake(flaw.code, flaw, flaw.message, hint).breaking(flaw.details);
  }
  cursor.budget.restore(nesting);
  const restriction = mistakes.splice(mistakeCount).find(({ code }) => code === "syntax-restricted-type");
  if (restriction) throw restriction;
  const reached = Math.min(cursor.token.ordinal + lookahead, cursor.peek(lookahead).ordinal);
  cursor.budget.reread(reached - less.ordinal, less);
  cursor.moveTo(index);
  cursor.gap = 0;
  return undefined;
}

function parseInvocation(cursor: Cursor, callee: Expression, start: number, types: TypeAnnotation[]): Expression {
  cursor.budget.wrap(cursor.token);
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
  if (cursor.gap !== 0 && onlyContinuesExpression(cursor.token.kind)) throw cursor.interruptingComment();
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
      throw new Mistake("syntax-invalid-label", value, "a label must be a name").breaking({ rule: "label" });
    label = { start: value.start, end: value.end, text: value.text };
    value = parseExpression(cursor);
  }
  return { start, end: cursor.end, label, value };
}
