// Branches, loops and jumps. Every loop is bounded.

import { familiarType } from "./choose-types.ts";
import { exact, fitting } from "./expressions.ts";
import { find, isValue } from "./operands.ts";
import { destroyAll } from "./resources.ts";
import { isEquatable, throughReference } from "./rules.ts";
import type { Scope } from "./scope.ts";
import { observations, statements } from "./statements.ts";
import * as T from "./types.ts";

export function controlFlow(scope: Scope, depth: number): string {
  const otherwise = () => (scope.random.chance(0.5) ? ` else ${block(scope.block(), depth)}` : "");
  return scope.random.choose([
    [2, () => `if ${exact(scope, T.bool, depth + 1)} ${block(scope.block(), depth)}${otherwise()}`],
    [4, () => optionalBinding(scope, depth)?.concat(otherwise())],
    [4, () => forLoop(scope, depth)],
    [1.5, () => whileLoop(scope, depth)],
    [1, () => switchStatement(scope, depth)],
  ]);
}

export function block(scope: Scope, depth: number, opening = ""): string {
  const steps = statements(scope, scope.random.between(1, 3), depth) + observations(scope, 0.7) + destroyAll(scope);
  return `{\n${opening}${steps}${scope.random.chance(0.2) ? jump(scope, depth) : ""}}`;
}

/** Only where no resource would be left behind. */
function jump(scope: Scope, depth: number): string {
  const { random, owned, setting } = scope;
  const { result, ownedBeforeLoop } = setting;
  const canReturn = owned.length === 0 && !T.isResource(result);
  const leave = random.attempt([
    [ownedBeforeLoop === owned.length ? 3 : 0, () => random.pick(["break", "continue"])],
    [canReturn ? 1 : 0, () => (result === T.voidType ? "return" : `return ${fitting(scope, result, depth)}`)],
  ]);
  if (!leave) return "";
  const test = exact(scope, T.bool, depth);
  return random.chance(0.3) ? `guard ${test} else {\n${leave}\n}\n` : `if ${test} {\n${leave}\n}\n`;
}

function optionalBinding(scope: Scope, depth: number): string | undefined {
  const optional = find(scope, depth + 1, (each) => isValue(each) && each.type.kind === "optional");
  if (optional?.type.kind !== "optional") return undefined;
  const [value, inner, isAssignable] = [optional.text(), scope.block(), scope.random.chance(0.3)];
  const name = inner.declare("v", { type: optional.type.inner, isAssignable });
  return `if ${isAssignable ? "var" : "let"} ${name} = ${value} ${block(inner, depth)}`;
}

function elementOf(type: T.Type): T.Type | undefined {
  if (type === T.string) return T.character;
  if (type.kind === "array") return T.isResource(type) ? undefined : type.element;
  if (type.kind !== "reference" || type.target.kind !== "array") return undefined;
  return throughReference(type.target.element, type.entitlements);
}

function forLoop(scope: Scope, depth: number): string | undefined {
  const iterable = find(scope, depth, ({ type }) => elementOf(type) !== undefined);
  const type = iterable && elementOf(iterable.type);
  if (!iterable || !type) return undefined;
  const [value, inner] = [iterable.text(), scope.loop()];
  const counter = scope.random.chance(0.3) ? `${inner.declare("i", { type: T.int })}, ` : "";
  return `for ${counter}${inner.declare("v", { type })} in ${value} ${block(inner, depth)}`;
}

function whileLoop(scope: Scope, depth: number): string {
  if (scope.random.chance(0.3)) {
    const inner = scope.loop();
    return `for ${inner.declare("i", { type: T.uint8 })} in InclusiveRange<UInt8>(1, 2) ${block(inner, depth)}`;
  }
  const name = scope.declare("i", { type: T.int });
  return `var ${name} = 0\nwhile ${name} < 2 ${block(scope.loop(), depth, `${name} = ${name} + 1\n`)}`;
}

function switchStatement(scope: Scope, depth: number): string | undefined {
  const type = familiarType(scope);
  if (!isEquatable(type)) return undefined;
  const subject = exact(scope, type, depth);
  const steps = () => block(scope.block().with({ ownedBeforeLoop: undefined }), depth).slice(1, -1);
  const cases = scope.random.several(1, 2, () => `case ${exact(scope, type, depth)}:${steps()}`);
  return `switch ${subject} {\n${cases.join("")}default:${steps()}}`;
}
