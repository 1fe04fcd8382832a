import { fixable, insert } from "../../diagnostics/hints.ts";
import { foreignOperatorError, foreignWordError } from "../errors/foreign-forms.ts";
import { ParseError } from "../errors/parse-error.ts";
import { lineFeed } from "../lexer/characters.ts";
import { Gap, type TokenKind } from "../tokens.ts";
import type { Block, EmitStatement, Statement } from "../tree.ts";
import { parseModifiers } from "./access.ts";
import { parseFor, parseGuard, parseIf, parseSwitch, parseWhile } from "./control-flow.ts";
import type { Cursor } from "./cursor.ts";
import { parseDeclaration, parseTransfer } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseFunctionExpression } from "./functions.ts";
import { parseConstruction } from "./operands.ts";
import { isClosingBrace, parseSequence } from "./sequences.ts";
import { parseNominalType } from "./types.ts";

export function parseBlock(cursor: Cursor): Block {
  const start = cursor.token.start;
  cursor.expect("{", "block-start");
  const statements = parseStatements(cursor, isClosingBrace);
  cursor.expect("}", "block-end");
  return { kind: "Block", start, end: cursor.end, statements };
}

export function parseStatements(cursor: Cursor, isCloser: (kind: TokenKind) => boolean): Statement[] {
  return parseSequence(cursor, parseSeparatedStatement, isCloser);
}

function parseSeparatedStatement(cursor: Cursor, followsItem: boolean): Statement {
  if (followsItem && sharesLine(cursor)) throw cursor.insteadOf("statement-end", missingSeparator(cursor));
  return parseStatement(cursor);
}

/** Whether the next statement starts on the line where the last one ended. Outer parentheses belong to neither. */
function sharesLine(cursor: Cursor): boolean {
  let distance = 0;
  while (cursor.peek(distance).kind === "(" && cursor.peek(distance + 1).kind !== ")") distance++;
  const start = cursor.peek(distance).start;
  for (let offset = cursor.endOnNetwork() - 1; offset < start; offset++) {
    if (cursor.text.charCodeAt(offset) === lineFeed) return false;
  }
  return true;
}

function missingSeparator(cursor: Cursor): ParseError {
  const { token, previous } = cursor;
  const foreign = foreignOperatorError(cursor) ?? foreignWordError(previous) ?? foreignWordError(token);
  if (foreign) return foreign;
  if (token.kind === "{" && (previous.kind === "pre" || previous.kind === "post")) {
    const hint = "a function starts with `pre`, then `post`, then its statements";
    return new ParseError("syntax-expected-token", previous, `\`${previous.kind}\` conditions cannot stand here`, hint);
  }
  if (token.gap & Gap.hasLineBreak && previous.kind === ")") {
    const message = "a statement that ends in `()` needs a semicolon before the next one";
    return new ParseError("syntax-missing-separator", token, message, "write `();`");
  }
  if (!token.isWord) return cursor.expected("statement-end");
  const hint = fixable("put a `;` or a line break between them", insert(previous.end, ";"));
  return new ParseError("syntax-missing-separator", token, "two statements on one line must be separated", hint);
}

function parseStatement(cursor: Cursor): Statement {
  const { kind, start, end } = cursor.token;
  switch (kind) {
    case "identifier":
    case "self":
      return parseSimpleStatement(cursor);
    case "return":
      return parseReturn(cursor);
    case "if":
      return parseIf(cursor);
    case "guard":
      return parseGuard(cursor);
    case "switch":
      return parseSwitch(cursor);
    case "while":
      return parseWhile(cursor);
    case "for":
      return parseFor(cursor);
    case "break":
    case "continue":
      cursor.advance();
      return { kind: kind === "break" ? "Break" : "Continue", start, end };
    case "emit":
      return parseEmit(cursor);
    case "remove":
      return parseRemove(cursor);
    case "view":
    case "fun": {
      const keywordDistance = kind === "view" ? 1 : 0;
      if (cursor.peek(keywordDistance).kind !== "fun") return parseSimpleStatement(cursor);
      if (cursor.peek(keywordDistance + 1).isWord) break;
      // Nothing can follow a function expression that starts a statement, not even a call.
      const expression = parseFunctionExpression(cursor);
      return { kind: "ExpressionStatement", start, end: cursor.end, expression };
    }
  }
  // Modifiers that no declaration follows are ignored.
  return parseDeclaration(cursor, parseModifiers(cursor)) ?? parseSimpleStatement(cursor);
}

/** An expression, an assignment or a swap. */
function parseSimpleStatement(cursor: Cursor): Statement {
  const start = cursor.token.start;
  const expression = parseExpression(cursor);
  const transfer = parseTransfer(cursor);
  if (transfer) {
    const value = parseExpression(cursor);
    return { kind: "Assignment", start, end: cursor.end, target: expression, transfer, value };
  }
  if (cursor.accept("<->")) {
    const right = parseExpression(cursor);
    return { kind: "Swap", start, end: cursor.end, left: expression, right };
  }
  return { kind: "ExpressionStatement", start, end: cursor.end, expression };
}

/** The value must start on the line of `return`. */
function parseReturn(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const isBare = cursor.gap & Gap.hasLineBreak || cursor.at(";") || cursor.at("}") || cursor.at("end");
  const value = isBare ? undefined : parseExpression(cursor);
  return { kind: "Return", start, end: cursor.end, value };
}

export function parseEmit(cursor: Cursor): EmitStatement {
  const { start } = cursor.advance();
  const invocation = parseConstruction(cursor);
  return { kind: "Emit", start, end: cursor.end, invocation };
}

function parseRemove(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const attachment = parseNominalType(cursor, "attachment");
  cursor.expect("from", "remove-from");
  const base = parseExpression(cursor);
  return { kind: "Remove", start, end: cursor.end, attachment, base };
}
