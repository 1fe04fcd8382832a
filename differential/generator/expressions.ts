// Expressions of a wanted type. `depth` bounds their nesting.

import type { Option } from "../base/random.ts";
import { familiarType, isMakeable, narrower, valueType, wider } from "./choose-types.ts";
import { closure } from "./functions.ts";
import { literal, untypedLiteral } from "./literals.ts";
import { find, isValue, type Operand } from "./operands.ts";
import { resource } from "./resources.ts";
import { isEquatable, isNumber, isSubtype } from "./rules.ts";
import type { Scope } from "./scope.ts";
import * as T from "./types.ts";

/** Has this static type wherever it stands, and needs no parentheses. */
export function exact(scope: Scope, type: T.Type, depth: number): string {
  const { random, program } = scope;
  const nested = depth > 0 ? 1 : 0;
  const matches = (operand: Operand) => operand.type.text === type.text;
  return random.choose([
    [depth >= 0 ? 10 : 0, () => find(scope, depth, matches)?.text()],
    [3, () => literal(scope, type, depth)],
    [nested, () => `(${fitting(scope, type, depth - 1)} as ${type.text})`],
    [
      nested / 2,
      () => `((${fitting(scope, type, depth - 1)} as ${type.text}) as ${wider(program, type).text} as! ${type.text})`,
    ],
    [nested, () => `(${closure(scope, { parameters: [], result: type, isView: scope.setting.isView }, depth)})()`],
    ...(depth > 0 ? operators(scope, type, depth - 1) : []),
  ]);
}

/** May stand only where this type is expected. */
export function fitting(scope: Scope, type: T.Type, depth: number): string {
  const { random, program } = scope;
  const fits = (operand: Operand) => isValue(operand) && operand.type !== T.voidType && isSubtype(operand.type, type);
  const arm = () => fitting(scope, type, depth - 1);
  return random.choose([
    [depth >= 0 ? 8 : 0, () => find(scope, depth, fits)?.text()],
    [4, () => untypedLiteral(scope, type, depth)],
    [depth > 0 ? 3 : 0, () => exact(scope, narrower(program, type), depth - 1)],
    [depth > 0 ? 1 : 0, () => exact(scope, type, depth)],
    [depth > 0 ? 0.7 : 0, () => `(${exact(scope, T.bool, depth - 1)} ? ${arm()} : ${arm()})`],
  ]);
}

/** A parameter or a place whose type names a reference lends that type to no literal. */
export function argument(scope: Scope, type: T.Type, depth: number): string {
  if (T.isResource(type)) return `<-${resource(scope, type, depth)}`;
  if (!type.text.includes("&")) return fitting(scope, type, depth);
  return exact(scope, scope.random.chance(0.5) ? type : narrower(scope.program, type, depth), depth);
}

export function listOf(scope: Scope, types: readonly T.Type[], depth: number): string {
  return types.map((type) => argument(scope, type, depth)).join(", ");
}

/** Of any type. */
export function anyValue(scope: Scope, depth: number): Operand {
  const found = scope.random.chance(0.75)
    ? find(scope, depth, (each) => isValue(each) && each.type !== T.voidType)
    : undefined;
  const type = found?.type ?? valueType(scope.program);
  return found ?? { type, text: () => exact(scope, type, depth) };
}

/** Its type is the common supertype of its parts, which the generator need not know. */
export function inferred(scope: Scope, depth: number): string {
  const { random, program } = scope;
  const first = anyValue(scope, depth);
  const other = (): string => {
    if (random.chance(0.15)) return "nil";
    const isRelated = isMakeable(first.type) && random.chance(0.7);
    return isRelated
      ? exact(scope, narrower(program, wider(program, first.type)), depth)
      : anyValue(scope, depth).text();
  };
  return random.choose([
    [3, () => `[${first.text()}, ${other()}]`],
    [1, () => `{1: ${first.text()}, 2: ${other()}}`],
    [2, () => `(${exact(scope, T.bool, depth)} ? ${first.text()} : ${other()})`],
  ]);
}

function operators(scope: Scope, type: T.Type, depth: number): Option<string>[] {
  const { random, program } = scope;
  const of = (operand: T.Type) => exact(scope, operand, depth);
  const binary = (operand: T.Type, ...among: string[]) => `(${of(operand)} ${random.pick(among)} ${of(operand)})`;
  const number = () => random.pick(program.scalars.filter(isNumber));
  if (type.kind === "simple" && isNumber(type)) {
    const isFixed = type.text.includes("Fix");
    return [
      [5, () => binary(type, "+", "+", "*", "/", ...(type.supertypes.includes("SignedNumber") ? ["-"] : []))],
      [1, () => binary(type, "%", ...(isFixed ? [] : ["&", "|", "^"]))],
      [1, () => `${type.text}(${of(random.chance(0.7) ? number() : T.anyNumber)})`],
    ];
  }
  if (type === T.string) {
    return [
      [3, () => `${of(type)}.concat(${of(type)})`],
      [4, () => `"<\\(${interpolated(scope)})|\\(${interpolated(scope)})>"`],
    ];
  }
  if (type !== T.bool) return [];
  return [
    [3, () => binary(random.chance(0.8) ? number() : random.pick([T.string, T.bool]), "<", "<=", ">", ">=")],
    [2, () => binary(type, "&&", "||")],
    [1, () => `(!${of(type)})`],
    [6, () => equality(scope, depth)],
  ];
}

function equality(scope: Scope, depth: number): string | undefined {
  const { random } = scope;
  const operator = random.pick(["==", "!="]);
  const optional = find(scope, depth, (each) => isValue(each) && each.type.kind === "optional");
  if (optional && random.chance(0.4)) return `(${optional.text()} ${operator} nil)`;
  const type = familiarType(scope);
  if (!isEquatable(type)) return undefined;
  const other = random.pick([type, type, T.optionalOf(type)]);
  return `(${exact(scope, other, depth)} ${operator} ${exact(scope, type, depth)})`;
}

/** A template holds neither a line break nor another string. */
function interpolated(scope: Scope): string {
  const isPrintable = ({ type }: Operand) =>
    type.kind === "simple" && type !== T.metaType && type.supertypes.includes("HashableStruct");
  const text = find(scope, 0, isPrintable)?.text();
  return text && !/["\n]/.test(text) ? text : "1.5";
}
