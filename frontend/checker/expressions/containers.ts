import type * as Syntax from "../../syntax/tree.ts";
import { leastCommonSupertype } from "../../types/common-supertype.ts";
import { arrayOf, dictionaryOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, unwrapOptional } from "../../types/properties.ts";
import { checkKeyType } from "../annotations/resolve-type.ts";
import { requireMoveOperator } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { counted, listed, show } from "../wording/phrases.ts";
import { expect } from "./expression.ts";

/**
 * Bounds types that grow by inference, as in `let b = [a]; let c = [b]; …`, since every operation on a type costs its
 * depth.
 */
const deepestInferredType = 500;

export function checkArrayLiteral(context: Context, node: Syntax.ArrayLiteral, expected: Type | undefined): Type {
  const wanted = expected && unwrapOptional(expected);
  const array = wanted?.kind === "array" ? wanted : undefined;
  if (array?.size !== undefined) checkLiteralSize(context, node, array.size);
  const types = node.elements.map((element) => checkItem(context, element, array?.element, "the array's elements"));
  if (array) return array;
  if (wanted && types.length === 0) return arrayOf(wanted);
  const element = commonType(context, node, types);
  return element === invalidType ? element : arrayOf(element);
}

export function checkLiteralSize(context: Context, node: Syntax.ArrayLiteral, size: number): void {
  if (node.elements.length === size) return;
  const message = `expected an array of ${counted(size, "element")}, but this has ${node.elements.length}`;
  context.report("constant-sized-array-literal-size", node, message);
}

export function checkDictionaryLiteral(
  context: Context,
  node: Syntax.DictionaryLiteral,
  expected: Type | undefined,
): Type {
  const wanted = expected && unwrapOptional(expected);
  const dictionary = wanted?.kind === "dictionary" ? wanted : undefined;
  const keys: Type[] = [];
  const values: Type[] = [];
  for (const { key, value } of node.entries) {
    keys.push(checkItem(context, key, dictionary?.key, "the dictionary's keys"));
    values.push(checkItem(context, value, dictionary?.value, "the dictionary's values"));
  }
  const key = dictionary?.key ?? commonType(context, node, keys);
  if (key === invalidType) return invalidType;
  const value = dictionary?.value ?? commonType(context, node, values);
  if (value === invalidType) return invalidType;
  checkKeyType(context, node, key);
  return dictionaryOf(key, value);
}

function checkItem(context: Context, node: Syntax.Expression, expected: Type | undefined, items: string): Type {
  const type = expect(context, node, expected, () => `that is the type of ${items}`);
  requireMoveOperator(context, node, type);
  return type;
}

/** The type of an expression whose parts have these types. */
export function commonType(context: Context, node: Syntax.Expression, types: readonly Type[]): Type {
  if (types.some(isInvalid)) return invalidType;
  if (types.some((type) => depthOf(type) > deepestInferredType)) {
    context.report("too-deeply-nested", node, `the type of this is nested more than ${deepestInferredType} deep`);
    return invalidType;
  }
  const common = leastCommonSupertype(types);
  if (common !== invalidType) return common;
  const distinct = [...new Set(types)].slice(0, 3).map(show);
  const cause = types.length === 0 ? "it is empty" : `no type covers ${listed(distinct, "and")}`;
  context.report("type-annotation-required", node, `cannot infer the type of this, because ${cause}`, {
    hint: "declare the variable with a type, or write `as` and the type after it",
    details: { isReference: false },
  });
  return invalidType;
}

function depthOf(type: Type): number {
  if (type.kind === "array") return 1 + depthOf(type.element);
  if (type.kind === "dictionary") return 1 + depthOf(type.value);
  return type.kind === "optional" ? 1 + depthOf(type.inner) : 0;
}
