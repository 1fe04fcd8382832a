//     1.5              150000000
//     /storage/coins   "/storage/coins"
//     [a, b]           new $Array($IntArray, [a, b])

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { NumberType, Type } from "../../frontend/types/model.ts";
import {
  addressType,
  characterType,
  fixedSizeUnsignedIntegerType,
  numberTypes,
  signedFixedPointType,
  stringType,
} from "../../frontend/types/primitives.ts";
import { isPath, isResource } from "../../frontend/types/properties.ts";
import { represent } from "../../frontend/types/representation.ts";
import { toNormalForm } from "../../frontend/types/unicode/normalization.ts";
import type { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { canNameFunction, convert, tag, transfer } from "../values/transfers.ts";
import { operand } from "./expression.ts";

type ScalarLiteral =
  | Syntax.VoidLiteral
  | Syntax.NilLiteral
  | Syntax.BooleanLiteral
  | Syntax.IntegerLiteral
  | Syntax.FixedPointLiteral
  | Syntax.StringLiteral
  | Syntax.PathLiteral;

export function scalarLiteral(context: Context, node: ScalarLiteral): js.Expression {
  const type = context.typeOf(node);
  switch (node.kind) {
    case "VoidLiteral":
      return js.nothing();
    case "NilLiteral":
      return js.literal(null);
    case "BooleanLiteral":
      return js.literal(node.value);
    case "StringLiteral":
      return js.literal(toNormalForm(node.value));
    case "PathLiteral":
      return js.literal(`/${node.domain.text}/${node.name.text}`);
    case "IntegerLiteral": {
      if (type === addressType) return js.literal(`0x${node.value.toString(16).padStart(16, "0")}`);
      const fallback = type === fixedSizeUnsignedIntegerType ? numberTypes.UInt256 : numberTypes.Int;
      return numberAs(context, node.value, type.kind === "number" ? type : fallback, type);
    }
    case "FixedPointLiteral": {
      const fallback = node.isNegative || type === signedFixedPointType ? numberTypes.Fix64 : numberTypes.UFix64;
      const own = type.kind === "number" ? type : fallback;
      return numberAs(context, scaledTo(own, node), own, type);
    }
  }
}

/** Some literals pass the checker though they do not fit, as any `FixedPoint` does. Cadence cuts them to size. */
function scaledTo({ scale, bits, isSigned }: NumberType, node: Syntax.FixedPointLiteral): bigint {
  const scaled = (node.digits * 10n ** BigInt(scale)) / 10n ** BigInt(node.scale);
  if (bits === undefined) return scaled;
  return isSigned ? BigInt.asIntN(bits, scaled) : BigInt.asUintN(bits, scaled);
}

/** A literal that is expected to be an `Integer` or the like still has a concrete type. */
function numberAs(context: Context, value: bigint, own: NumberType, expected: Type): js.Expression {
  return convert(context, { value: numberLiteral(value, own), type: own }, expected);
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
