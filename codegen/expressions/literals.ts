//     1.5              150000000
//     /storage/coins   "/storage/coins"
//     [a, b]           new $Array($IntArray, [a, b])

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { NumberType, Type } from "../../frontend/types/model.ts";
import { addressType, characterType, stringType } from "../../frontend/types/primitives.ts";
import { isPath, isResource } from "../../frontend/types/properties.ts";
import { represent } from "../../frontend/types/representation.ts";
import { toNormalForm } from "../../frontend/types/unicode/normalization.ts";
import { LITERALS, type Literal, literalValue } from "../analysis/literals.ts";
import type { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { canNameFunction, convert, tag, transfer } from "../values/transfers.ts";
import { operand } from "./expression.ts";

type ScalarLiteral = Syntax.VoidLiteral | Syntax.NilLiteral | Syntax.BooleanLiteral | Literal;

export function scalarLiteral(context: Context, node: ScalarLiteral): js.Expression {
  if (node.kind === "VoidLiteral") return js.nothing();
  if (node.kind === "NilLiteral") return js.literal(null);
  if (node.kind === "BooleanLiteral") return js.literal(node.value);
  const expected = context.typeOf(node);
  const { value, type } = literalValue(node, expected);
  const index = context.module.openLiterals?.get(node);
  const open = index === undefined ? undefined : js.element(js.name(LITERALS), index);
  if (typeof value === "string" || type.kind !== "number") return open ?? js.literal(value);
  return convert(context, { value: open ?? js.scaledLiteral(value, type.scale), type }, expected);
}

export function numberLiteral(value: bigint, type: NumberType): js.Expression {
  return js.scaledLiteral(represent(type, value), type.scale);
}

export function stringTemplate(context: Context, { texts, expressions }: Syntax.StringTemplate): js.Expression {
  const parts = texts.flatMap((text, index) => {
    const next = expressions[index];
    return [...(text ? [js.literal(toNormalForm(text))] : []), ...(next ? [asText(context, next)] : [])];
  });
  return context.callHelper("template", ...parts);
}

function asText(context: Context, node: Syntax.Expression): js.Expression {
  const shown = operand(context, node);
  const { value, type } = shown;
  if (type === stringType || type === characterType || type === addressType || isPath(type)) return value;
  if (type.kind === "number") return runtime.invoke(context.module.prologue.operations(type), "toString", [value]);
  return context.callHelper("interpolate", tag(context, shown));
}

export function arrayLiteral(context: Context, node: Syntax.ArrayLiteral): js.Expression {
  const type = context.typeOf(node);
  if (type.kind !== "array") throw new Error("an array literal has no array type");
  const items = node.elements.map((element) => part(context, element, type.element));
  context.work += ALLOCATION + 8 * items.length;
  const array = collection(context, "Array", type, items);
  return node.elements.some((each) => canNameFunction(context.typeOf(each)))
    ? context.callHelper("storableTypes", array)
    : array;
}

export function dictionaryLiteral(context: Context, node: Syntax.DictionaryLiteral): js.Expression {
  const type = context.typeOf(node);
  if (type.kind !== "dictionary") throw new Error("a dictionary literal has no dictionary type");
  const entries = node.entries.map(({ key, value }) =>
    js.array([part(context, key, type.key), part(context, value, type.value)]),
  );
  context.work += 4 * ALLOCATION;
  return collection(context, "Dictionary", type, entries);
}

function part(context: Context, node: Syntax.Expression, type: Type): js.Expression {
  return transfer(context, operand(context, node), type);
}

function collection(context: Context, kind: "Array" | "Dictionary", type: Type, parts: js.Expression[]): js.Expression {
  const helper = context.helper(isResource(type) ? `Resource${kind}` : kind);
  return js.construct(helper, [context.typeValue(type), js.array(parts)]);
}
