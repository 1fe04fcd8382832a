// Small builders over ESTree. A node that will probably get an `origin` is made with that field, so that it keeps its
// hidden class.

import type * as ES from "estree";
import type { Origin } from "./output.ts";

export type { Expression, Node, Statement } from "estree";

export type Assignable = ES.Identifier | ES.MemberExpression;

export function name(text: string): ES.Identifier {
  return { type: "Identifier", name: text, origin: undefined };
}

export function literal(value: string | number | bigint | boolean | null): ES.Expression {
  if (typeof value === "string") return spelled(value, quote(value));
  if ((typeof value === "number" || typeof value === "bigint") && value < 0) return unary("-", literal(-value));
  return spelled(value, typeof value === "bigint" ? `${value}n` : `${value}`);
}

function spelled(value: string | number | bigint | boolean | null, raw: string): ES.Literal {
  if (typeof value === "bigint") return { type: "Literal", value, raw, bigint: `${value}`, origin: undefined };
  return { type: "Literal", value, raw, origin: undefined };
}

/** A separator stands where the decimal point would: `19_99000000`. */
export function scaledLiteral(value: number | bigint, scale: number): ES.Expression {
  if (value < 0) return unary("-", scaledLiteral(-value, scale));
  const digits = `${value}`;
  if (scale === 0 || digits.length <= scale) return literal(value);
  const raw = `${digits.slice(0, -scale)}_${digits.slice(-scale)}`;
  return spelled(value, typeof value === "number" ? raw : `${raw}n`);
}

/** Text stays on its line and inside its `<script>`, and survives any encoding that UTF-8 can pass. */
function quote(text: string): string {
  if (/^[\w .]*$/.test(text)) return `"${text}"`;
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u2028\u2029]|<(?=\/script|!--)/gi, escaped);
}

export const nothing = (): ES.Expression => name("undefined");
export const self = (): ES.Expression => ({ type: "ThisExpression", origin: undefined });

export function member(object: ES.Expression, property: string): ES.MemberExpression {
  return {
    type: "MemberExpression",
    object,
    property: name(property),
    computed: false,
    optional: false,
    origin: undefined,
  };
}

export function element(object: ES.Expression, index: number): ES.Expression {
  const property = literal(index);
  return { type: "MemberExpression", object, property, computed: true, optional: false, origin: undefined };
}

export function call(callee: ES.Expression | ES.Super, values: ES.Expression[]): ES.Expression {
  return { type: "CallExpression", callee, arguments: values, optional: false, origin: undefined };
}

export function invoke(object: ES.Expression, method: string, values: ES.Expression[] = []): ES.Expression {
  return call(member(object, method), values);
}

export function construct(callee: ES.Expression, values: ES.Expression[] = []): ES.Expression {
  return { type: "NewExpression", callee, arguments: values, origin: undefined };
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true, origin: undefined };
}

export function binary(left: ES.Expression, operator: ES.BinaryOperator, right: ES.Expression): ES.Expression {
  return { type: "BinaryExpression", operator, left, right, origin: undefined };
}

export function logical(left: ES.Expression, operator: ES.LogicalOperator, right: ES.Expression): ES.Expression {
  return { type: "LogicalExpression", operator, left, right, origin: undefined };
}

export function conditional(test: ES.Expression, consequent: ES.Expression, alternate: ES.Expression): ES.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate, origin: undefined };
}

export function assign(left: Assignable, right: ES.Expression): ES.Expression {
  return { type: "AssignmentExpression", operator: "=", left, right, origin: undefined };
}

export function increment(argument: ES.Identifier): ES.Expression {
  return { type: "UpdateExpression", operator: "++", argument, prefix: false };
}

export function sequence(...expressions: ES.Expression[]): ES.Expression {
  return { type: "SequenceExpression", expressions, origin: undefined };
}

export function array(elements: ES.Expression[]): ES.Expression {
  return { type: "ArrayExpression", elements, origin: undefined };
}

export function strings(texts: readonly string[]): ES.Expression {
  return array(texts.map(literal));
}

/**
 * Leaves out the entries that have no value. A function expression becomes a method. A value's comment goes before
 * its key.
 */
export function object(entries: Iterable<readonly [string, ES.Expression | undefined]>): ES.Expression {
  const properties: ES.Property[] = [];
  for (const [key, value] of entries) if (value) properties.push(property(key, value));
  return { type: "ObjectExpression", properties };
}

function property(key: string, value: ES.Expression): ES.Property {
  const method = value.type === "FunctionExpression";
  const shorthand = value.type === "Identifier" && value.name === key;
  const { documentation } = value;
  return { type: "Property", kind: "init", key: name(key), value, method, shorthand, computed: false, documentation };
}

/** An object whose properties read and write variables. */
export function accessors(entries: readonly { key: string; place: Assignable; isWritable: boolean }[]): ES.Expression {
  const accessor = (kind: "get" | "set", key: string, parts: FunctionParts): ES.Property => {
    const value = functionExpression(parts);
    return { type: "Property", kind, key: name(key), value, method: false, shorthand: false, computed: false };
  };
  const properties = entries.flatMap(({ key, place, isWritable }) => {
    const getter = accessor("get", key, { parameters: [], body: [returns(place)] });
    const write = statement(assign(place, name("$value")));
    return isWritable ? [getter, accessor("set", key, { parameters: ["$value"], body: [write] })] : [getter];
  });
  return { type: "ObjectExpression", properties };
}

export function record(entries: Readonly<Record<string, ES.Expression | undefined>>): ES.Expression {
  const properties: ES.Property[] = [];
  for (const key in entries) {
    const value = entries[key];
    if (value) properties.push(property(key, value));
  }
  return { type: "ObjectExpression", properties };
}

export interface FunctionParts {
  readonly parameters: readonly string[];
  readonly body: ES.Statement[];
}

export function arrow(parameters: readonly string[], body: ES.Expression | ES.Statement[]): ES.Expression {
  const result = Array.isArray(body) ? block(body) : body;
  return { type: "ArrowFunctionExpression", params: parameters.map(name), body: result, expression: result === body };
}

export function functionExpression({ parameters, body }: FunctionParts): ES.FunctionExpression {
  return { type: "FunctionExpression", params: parameters.map(name), body: block(body) };
}

export function functionDeclaration(id: string, { parameters, body }: FunctionParts): ES.Statement {
  return { type: "FunctionDeclaration", id: name(id), params: parameters.map(name), body: block(body) };
}

export function method(key: string, parts: FunctionParts, isStatic = false): ES.MethodDefinition {
  const kind = key === "constructor" ? key : "method";
  const value = functionExpression(parts);
  return {
    type: "MethodDefinition",
    kind,
    key: name(key),
    value,
    computed: false,
    static: isStatic,
    origin: undefined,
  };
}

export function classDeclaration(id: string, base: ES.Expression, methods: ES.MethodDefinition[]): ES.Statement {
  return { type: "ClassDeclaration", id: name(id), superClass: base, body: { type: "ClassBody", body: methods } };
}

export function statement(expression: ES.Expression, origin?: Origin): ES.Statement {
  return { type: "ExpressionStatement", expression, origin };
}

export function declare(
  kind: "const" | "let" | "var",
  id: string | ES.Pattern,
  init?: ES.Expression,
): ES.VariableDeclaration {
  const pattern = typeof id === "string" ? name(id) : id;
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id: pattern, init }],
    origin: undefined,
  };
}

/** `{ key: local }` as a pattern. */
export function destructuring(entries: readonly (readonly [key: string, local: string])[]): ES.Pattern {
  const properties = entries.map(([key, local]): ES.AssignmentProperty => {
    const [value, shorthand] = [name(local), key === local];
    return { type: "Property", kind: "init", key: name(key), value, method: false, shorthand, computed: false };
  });
  return { type: "ObjectPattern", properties };
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body, printed: undefined };
}

export function branch(test: ES.Expression, consequent: ES.Statement, alternate?: ES.Statement): ES.Statement {
  return { type: "IfStatement", test, consequent, alternate, origin: undefined };
}

export function returns(argument?: ES.Expression): ES.Statement {
  return { type: "ReturnStatement", argument, origin: undefined };
}

export function labelled(label: string, body: ES.Statement[]): ES.Statement {
  return { type: "LabeledStatement", label: name(label), body: block(body) };
}

export function breaks(label?: string): ES.Statement {
  return { type: "BreakStatement", label: label === undefined ? null : name(label) };
}

/** Whether the last statement leaves, so that nothing after it could run. */
export function endsInJump(body: readonly ES.Statement[]): boolean {
  const type = body.at(-1)?.type;
  return type === "ReturnStatement" || type === "BreakStatement" || type === "ContinueStatement";
}

export function isNull(value: ES.Expression): ES.Expression {
  return binary(value, "===", literal(null));
}

export function not(test: ES.Expression): ES.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type !== "BinaryExpression" || (test.operator !== "===" && test.operator !== "!==")) return unary("!", test);
  const { left, right } = test;
  return {
    type: "BinaryExpression",
    operator: test.operator === "===" ? "!==" : "===",
    left,
    right,
    origin: undefined,
  };
}
