import { parenthesizedTypeError, tupleError } from "../errors/foreign-forms.ts";
import { isSpace } from "../lexer/characters.ts";
import { Gap } from "../tokens.ts";
import type { Expression, Invocation, UnaryExpression } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { onlyContinuesExpression, parseArguments, parseExpression } from "./expressions.ts";
import { parseFunctionExpression } from "./functions.ts";
import {
  negateLiteral,
  parseArrayLiteral,
  parseDictionaryLiteral,
  parseFixedPoint,
  parseInteger,
  parsePath,
  parseTemplate,
} from "./literals.ts";
import { Precedence } from "./precedence.ts";
import { parseQualifiedName } from "./types.ts";

/** Reads what an expression starts with: a literal, a name, or a prefix and its operand. */
export function parseOperand(cursor: Cursor): Expression {
  const token = cursor.token;
  const { kind, start, end } = token;
  switch (kind) {
    case "identifier":
    case "self":
      return parseIdentifier(cursor);
    case "integer":
      return parseInteger(cursor);
    case "string":
      cursor.advance();
      return { kind: "StringLiteral", start, end, value: token.text };
    case "fixed-point":
      return parseFixedPoint(cursor);
    case "template":
      return parseTemplate(cursor);
    case "true":
    case "false":
      cursor.advance();
      return { kind: "BooleanLiteral", start, end, value: kind === "true" };
    case "nil":
      cursor.advance();
      return { kind: "NilLiteral", start, end };
    case "(":
      return parseParenthesized(cursor);
    case "[":
      return parseArrayLiteral(cursor);
    case "{":
      return parseDictionaryLiteral(cursor);
    case "/":
      return parsePath(cursor);
    case "-":
    case "!":
    case "*":
    case "<-":
      return parseUnary(cursor, kind);
    case "&": {
      cursor.advance();
      const operand = parseExpression(cursor, Precedence.prefix);
      return { kind: "Reference", start, end: cursor.end, operand };
    }
    case "create": {
      cursor.advance();
      const invocation = parseConstruction(cursor);
      return { kind: "Create", start, end: cursor.end, invocation };
    }
    case "destroy": {
      cursor.advance();
      const operand = parseExpression(cursor);
      return { kind: "Destroy", start, end: cursor.end, operand };
    }
    case "attach":
      return parseAttach(cursor);
    case "fun":
      return parseFunctionExpression(cursor);
    default:
      if (kind === "view" && cursor.peek(1).kind === "fun") return parseFunctionExpression(cursor);
      // Any other keyword is read as a name, which the checker will not find.
      if (token.isWord) return parseIdentifier(cursor);
      if (token.gap >= Gap.commentLine && onlyContinuesExpression(kind)) throw cursor.interruptingComment();
      throw cursor.expected("expression", "syntax-expected-expression");
  }
}

function parseIdentifier(cursor: Cursor): Expression {
  const { start, end, text } = cursor.advance();
  return { kind: "Identifier", start, end, text };
}

function parseUnary(cursor: Cursor, operator: UnaryExpression["operator"]): Expression {
  const { start } = cursor.advance();
  const operand = parseExpression(cursor, operator === "<-" ? Precedence.move : Precedence.prefix);
  const end = cursor.end;
  const literal = operator === "-" ? negateLiteral(operand, start, end) : undefined;
  return literal ?? { kind: "Unary", start, end, operator, operand };
}

function parseParenthesized(cursor: Cursor): Expression {
  // An old function type in type arguments, as in `Type<((Int): Int)>()`, ends up here as a comparison.
  const mayBeType = cursor.previous.kind === "<" || cursor.previous.kind === "(";
  const open = cursor.advance();
  const start = open.start;
  if (cursor.accept(")")) {
    // The network counts the white space after `()` as part of it.
    let spaceEnd = cursor.end;
    while (isSpace(cursor.text.charCodeAt(spaceEnd))) spaceEnd++;
    cursor.ignoreParenthesis(spaceEnd);
    return { kind: "VoidLiteral", start, end: cursor.end };
  }
  const inner = parseExpression(cursor);
  const end = cursor.endOnNetwork();
  if (cursor.at(",") || cursor.at(":")) {
    const typeError = mayBeType ? parenthesizedTypeError(open, cursor) : undefined;
    throw cursor.insteadOf("parenthesis-end", typeError ?? tupleError({ start, end: cursor.token.end }));
  }
  cursor.expectAfterExpression(")", "parenthesis-end");
  cursor.ignoreParenthesis(end);
  return inner;
}

function parseAttach(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  const attachment = parseConstruction(cursor);
  cursor.expect("to", "attach-to");
  const base = parseExpression(cursor);
  cursor.gap = Gap.none;
  return { kind: "Attach", start, end: cursor.end, attachment, base };
}

/** The `A.B(arguments)` after `create`, `emit` or `attach`. */
export function parseConstruction(cursor: Cursor): Invocation {
  const outer = cursor.limits.enter(cursor.token);
  const { start, name: first, nested } = parseQualifiedName(cursor);
  let callee: Expression = { kind: "Identifier", start, end: first.end, text: first.text };
  for (const name of nested) {
    cursor.limits.addParent(name);
    callee = { kind: "Member", start, end: name.end, receiver: callee, isOptional: false, name };
  }
  const list = parseArguments(cursor);
  cursor.limits.leave(outer);
  return { kind: "Invocation", start, end: cursor.end, callee, typeArguments: [], arguments: list };
}
