import { foreignWordError } from "../errors/foreign-forms.ts";
import { ParseError } from "../errors/parse-error.ts";
import type { TokenKind } from "../tokens.ts";
import { Gap } from "../tokens.ts";
import type { Block, Expression, IfStatement, Statement, SwitchCase, VariableDeclaration } from "../tree.ts";
import { noModifiers } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseVariable } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseBlock, parseStatements } from "./statements.ts";

function parseTest(cursor: Cursor): Expression | VariableDeclaration {
  const isBinding = cursor.at("let") || cursor.at("var");
  return isBinding ? parseVariable(cursor, noModifiers(cursor.token)) : parseExpression(cursor);
}

function parseBlockAfterExpression(cursor: Cursor): Block {
  if (cursor.gap !== Gap.none && cursor.at("{")) cursor.errors.push(cursor.interruptingComment());
  if (cursor.at("=")) throw cursor.expected("block-start", "syntax-expected-token", "compare with `==`");
  const foreign = cursor.at("{") ? undefined : (foreignWordError(cursor.token) ?? foreignWordError(cursor.previous));
  if (foreign) throw cursor.insteadOf("block-start", foreign);
  return parseBlock(cursor);
}

export function parseIf(cursor: Cursor): IfStatement {
  const { start } = cursor.advance();
  const test = parseTest(cursor);
  const whenTrue = parseBlockAfterExpression(cursor);
  const whenFalse = cursor.accept("else") ? parseElse(cursor) : undefined;
  return { kind: "If", start, end: cursor.end, test, whenTrue, whenFalse };
}

function parseElse(cursor: Cursor): Block | IfStatement {
  if (!cursor.at("if")) return parseBlock(cursor);
  const outer = cursor.limits.enter(cursor.token);
  const statement = parseIf(cursor);
  cursor.limits.leave(outer);
  return statement;
}

export function parseGuard(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const test = parseTest(cursor);
  cursor.expect("else", "guard-else");
  const otherwise = parseBlock(cursor);
  return { kind: "Guard", start, end: cursor.end, test, otherwise };
}

export function parseWhile(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const test = parseExpression(cursor);
  const body = parseBlockAfterExpression(cursor);
  return { kind: "While", start, end: cursor.end, test, body };
}

export function parseFor(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  if (cursor.at("(") || cursor.at("in") || (cursor.peek(1).kind === "identifier" && cursor.peek(2).kind !== "{")) {
    const hint = "write `for element in array { … }`, `for index, element in array { … }`, or a `while` loop";
    const error = new ParseError("syntax-expected-token", cursor.token, "expected the loop's variable and `in`", hint);
    throw cursor.at("identifier")
      ? error.withDetails({ rule: "loop-in", found: cursor.peek(1) })
      : cursor.insteadOf("loop-variable", error);
  }
  const first = cursor.readWord("loop-variable");
  const index = cursor.accept(",") ? first : undefined;
  const element = index ? cursor.readWord("loop-variable") : first;
  cursor.expect("in", "loop-in");
  const iterable = parseExpression(cursor);
  const body = parseBlockAfterExpression(cursor);
  return { kind: "For", start, end: cursor.end, index, element, iterable, body };
}

export function parseSwitch(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const subject = parseExpression(cursor);
  cursor.expectAfterExpression("{", "cases-start");
  const cases: SwitchCase[] = [];
  while (cursor.at("case") || cursor.at("default")) cases.push(parseCase(cursor));
  cursor.expect("}", "cases-end");
  return { kind: "Switch", start, end: cursor.end, subject, cases };
}

function parseCase(cursor: Cursor): SwitchCase {
  const { kind, start } = cursor.advance();
  const value = kind === "case" ? parseExpression(cursor) : undefined;
  if (value) cursor.expectAfterExpression(":", "case-colon");
  else cursor.expect(":", "default-colon");
  const statements = parseStatements(cursor, endsCase);
  return { start, end: cursor.end, value, statements };
}

function endsCase(kind: TokenKind): boolean {
  return kind === "case" || kind === "default" || kind === "}";
}
