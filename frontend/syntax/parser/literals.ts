import { baseOfPrefix } from "../lexer/lexer.ts";
import { Gap } from "../tokens.ts";
import type { Expression, FixedPointLiteral, IntegerLiteral, PathLiteral, StringTemplate } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";

export function parseInteger(cursor: Cursor): IntegerLiteral {
  const token = cursor.advance();
  const { start, end, text } = token;
  const base = baseOfPrefix(text[1]);
  const digits = base === 10 ? text : text.slice(2);
  let value = 0n;
  if (digits === "") {
    cursor
      .report("syntax-invalid-number", token, `expected digits after \`${text}\``)
      .withDetails({ rule: "no-digits", subject: text });
  } else if (!digits.includes("_")) {
    value = BigInt(text);
  } else if (digits.startsWith("_") || digits.endsWith("_")) {
    cursor
      .report("syntax-invalid-number", token, "an underscore may only stand between the digits of a number")
      .withDetails({ rule: digits.startsWith("_") ? "leading-underscore" : "trailing-underscore", subject: text });
  } else {
    value = BigInt(text.replaceAll("_", ""));
  }
  return { kind: "IntegerLiteral", start, end, value, base };
}

/** Underscores may stand anywhere, and a fraction made of nothing else is `.0`. */
export function parseFixedPoint(cursor: Cursor): FixedPointLiteral {
  const { start, end, text } = cursor.advance();
  const plain = text.replaceAll("_", "");
  const point = plain.indexOf(".");
  const fraction = plain.slice(point + 1) || "0";
  const digits = BigInt(plain.slice(0, point) + fraction);
  return { kind: "FixedPointLiteral", start, end, digits, scale: fraction.length, isNegative: false };
}

/** A minus sign joins a literal that has none, except for the integer zero. */
export function negateLiteral(operand: Expression, start: number, end: number): Expression | undefined {
  if (operand.kind === "IntegerLiteral" && operand.value > 0n) {
    return { kind: "IntegerLiteral", start, end, value: -operand.value, base: operand.base };
  }
  if (operand.kind === "FixedPointLiteral" && !operand.isNegative) {
    return { kind: "FixedPointLiteral", start, end, digits: -operand.digits, scale: operand.scale, isNegative: true };
  }
  return undefined;
}

export function parseTemplate(cursor: Cursor): StringTemplate {
  const start = cursor.token.start;
  const texts: string[] = [];
  const expressions: Expression[] = [];
  while (cursor.at("template")) {
    texts.push(cursor.advance().text);
    expressions.push(parseExpression(cursor));
    cursor.expectAfterExpression(")", "template-end");
  }
  if (!cursor.at("string")) throw cursor.expected("string-end");
  texts.push(cursor.advance().text);
  return { kind: "StringTemplate", start, end: cursor.end, texts, expressions };
}

export function parsePath(cursor: Cursor): PathLiteral {
  const { start } = cursor.advance();
  const domain = cursor.readAdjacentWord("path-domain");
  if (cursor.gap !== Gap.none && cursor.at("/")) cursor.refuseGap();
  cursor.expect("/", "path-slash");
  const name = cursor.readAdjacentWord("path-name");
  return { kind: "PathLiteral", start, end: name.end, domain, name };
}

export function parseArrayLiteral(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  const elements = parseElements(cursor, "]", parseExpression);
  return { kind: "ArrayLiteral", start, end: cursor.end, elements };
}

export function parseDictionaryLiteral(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  const entries = parseElements(cursor, "}", parseEntry);
  return { kind: "DictionaryLiteral", start, end: cursor.end, entries };
}

function parseEntry(cursor: Cursor): { key: Expression; value: Expression } {
  const key = parseExpression(cursor);
  cursor.expectAfterExpression(":", "entry-colon");
  return { key, value: parseExpression(cursor) };
}

function parseElements<Element>(cursor: Cursor, closer: "]" | "}", parse: (cursor: Cursor) => Element): Element[] {
  const elements: Element[] = [];
  if (cursor.accept(closer)) return elements;
  do {
    if (cursor.at(closer)) {
      const message = "a comma cannot follow the last element";
      cursor
        .report("syntax-expected-expression", cursor.previous, message, "remove the comma")
        .withDetails({ rule: "expression", found: cursor.token });
    } else elements.push(parse(cursor));
  } while (cursor.accept(","));
  if (closer === "]" && cursor.at(":")) {
    throw cursor.expected("array-end", "syntax-expected-token", "write a dictionary as `{key: value}`");
  }
  cursor.expect(closer, closer === "]" ? "array-end" : "dictionary-end");
  return elements;
}
