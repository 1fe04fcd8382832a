import { ParseError } from "../errors/parse-error.ts";
import type {
  Condition,
  FunctionBody,
  FunctionDeclaration,
  FunctionExpression,
  Name,
  Parameter,
  SpecialFunctionDeclaration,
  TypeAnnotation,
} from "../tree.ts";
import type { Modifiers } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { isClosingBrace, parseSequence } from "./sequences.ts";
import { parseEmit, parseStatements } from "./statements.ts";
import { parseTypeAnnotation } from "./types.ts";

/** Members may lack a body; the checker knows which of them need one. */
type BodyRule = "required" | "optional";

export function parseFunctionDeclaration(cursor: Cursor, modifiers: Modifiers, rule: BodyRule): FunctionDeclaration {
  cursor.advance();
  const name = cursor.readName("function-name");
  if (cursor.at("<")) {
    const hint = "only built-in functions have type parameters; take an `AnyStruct` or an interface instead";
    throw new ParseError(
      "syntax-foreign-form",
      cursor.token,
      "a function cannot declare type parameters",
      hint,
    ).withDetails({
      rule: "parameters-start",
      found: cursor.token,
    });
  }
  return parseNamedFunction(cursor, "Function", modifiers, name, rule);
}

export function parseSpecialFunction(cursor: Cursor, modifiers: Modifiers, rule: BodyRule): SpecialFunctionDeclaration {
  const name = cursor.readWord("special-function-name");
  if (name.text === "destroy") {
    const hint =
      "remove it: nested resources are destroyed with their owner, and `event ResourceDestroyed(id: UInt64 = self.id)` reports a destruction";
    cursor
      .report("syntax-custom-destructor", name, "Cadence 1.0 removed custom destructors", hint)
      .withDetails({ rule: "destructor" });
  }
  const declaration = parseNamedFunction(cursor, "SpecialFunction", modifiers, name, rule);
  if (declaration.returnType) {
    const hint = name.text === "init" || name.text === "prepare" ? "remove it" : `write \`fun ${name.text}\``;
    cursor
      .report("syntax-invalid-return-type", declaration.returnType, "only a `fun` has a return type", hint)
      .withDetails({ rule: "special-return-type", subject: name.text });
  }
  return declaration;
}

function parseNamedFunction<Kind extends "Function" | "SpecialFunction">(
  cursor: Cursor,
  kind: Kind,
  { start, access, documentation, view }: Modifiers,
  name: Name,
  rule: BodyRule,
): Omit<FunctionDeclaration, "kind"> & { kind: Kind } {
  const parameters = parseParameters(cursor, false);
  const returnType = parseReturnType(cursor);
  const body = rule === "required" || cursor.at("{") ? parseFunctionBody(cursor) : undefined;
  const isView = view !== undefined;
  return { kind, start, end: cursor.end, access, name, documentation, isView, parameters, returnType, body };
}

export function parseFunctionExpression(cursor: Cursor): FunctionExpression {
  const start = cursor.token.start;
  const isView = cursor.accept("view");
  cursor.advance();
  const parameters = parseParameters(cursor, false);
  const returnType = parseReturnType(cursor);
  const body = parseFunctionBody(cursor);
  return { kind: "FunctionExpression", start, end: cursor.end, isView, parameters, returnType, body };
}

function parseReturnType(cursor: Cursor): TypeAnnotation | undefined {
  return cursor.accept(":") ? parseTypeAnnotation(cursor) : undefined;
}

export function parseParameters(cursor: Cursor, hasDefaults: boolean): Parameter[] {
  cursor.expect("(", "parameters-start");
  const parameters: Parameter[] = [];
  while (!cursor.at(")")) {
    parameters.push(parseParameter(cursor, hasDefaults));
    if (!cursor.accept(",")) break;
  }
  cursor.expect(")", "parameters-end");
  return parameters;
}

function parseParameter(cursor: Cursor, hasDefault: boolean): Parameter {
  const first = cursor.readName("parameter-label");
  const label = cursor.token.isWord ? first : undefined;
  const name = label ? cursor.readName("parameter-name") : first;
  cursor.expect(":", "parameter-colon");
  const annotation = parseTypeAnnotation(cursor);
  if (hasDefault && !cursor.at("=")) throw cursor.expected("parameter-default");
  const defaultValue = cursor.accept("=") ? parseExpression(cursor) : undefined;
  if (defaultValue && !hasDefault) {
    const message = "only the parameters of a `ResourceDestroyed` event have default values";
    cursor
      .report("syntax-invalid-default", defaultValue, message, "pass the value in each call")
      .withDetails({ rule: "parameter-value" });
  }
  return { start: first.start, end: cursor.end, label, name, annotation, defaultValue };
}

function parseFunctionBody(cursor: Cursor): FunctionBody {
  const start = cursor.token.start;
  cursor.expect("{", "body-start");
  const preConditions = cursor.at("pre") ? parseConditions(cursor) : [];
  const hasPostBlock = cursor.at("post");
  const postConditions = hasPostBlock ? parseConditions(cursor) : [];
  const statements = parseStatements(cursor, isClosingBrace);
  cursor.expect("}", "body-end");
  return { start, end: cursor.end, preConditions, postConditions, hasPostBlock, statements };
}

/** Reads `pre { … }` or `post { … }`. */
export function parseConditions(cursor: Cursor): Condition[] {
  cursor.advance();
  cursor.expect("{", "conditions-start");
  const conditions = parseSequence(cursor, parseCondition, isClosingBrace);
  cursor.expect("}", "conditions-end");
  return conditions;
}

function parseCondition(cursor: Cursor): Condition {
  if (cursor.at("emit")) return parseEmit(cursor);
  const start = cursor.token.start;
  const test = parseExpression(cursor);
  const message = cursor.accept(":") ? parseExpression(cursor) : undefined;
  return { kind: "TestCondition", start, end: cursor.end, test, message };
}
