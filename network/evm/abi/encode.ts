import { fail } from "../../../runtime-js/core/failure.ts";
import { allocate } from "../../../runtime-js/core/meter.ts";
import { unbox } from "../../../runtime-js/values/base/forms.ts";
import type { Value } from "../../../runtime-js/values/base/value.ts";
import { ArrayValue, bytesOf } from "../../../runtime-js/values/collections/array.ts";
import { Composite } from "../../../runtime-js/values/composites/composite.ts";
import { EnumValue } from "../../../runtime-js/values/composites/enum.ts";
import { readField } from "../../../runtime-js/values/composites/fields.ts";
import { bytesOfNumber } from "../base/bytes.ts";
import { fits, headSize, type Layout, WORD } from "./layout.ts";

export type Item = readonly [layout: Layout, value: Value];

export function encodeAll(items: readonly Item[]): number[] {
  const [head, tail]: [number[][], number[][]] = [[], []];
  let offset = headSize(items.map(([layout]) => layout));
  for (const [layout, value] of items) {
    const bytes = encode(layout, unbox(value));
    allocate(bytes.length * 8);
    head.push(layout.size === undefined ? wordOf(offset) : bytes);
    if (layout.size !== undefined) continue;
    tail.push(bytes);
    offset += bytes.length;
  }
  return [...head, ...tail].flat();
}

function encode(layout: Layout, value: Value): number[] {
  if (typeof value === "boolean") return wordOf(Number(value));
  if (typeof value === "string") return withLength([...new TextEncoder().encode(value)]);
  if (layout.kind === "integer" && (typeof value === "number" || typeof value === "bigint")) {
    if (fits(BigInt(value), layout.type)) return wordOf(value);
    const { name } = layout.type;
    fail(
      "abi-coding",
      `failed to ABI encode value of type ${name}: value outside the boundaries of ${name.toLowerCase()}256`,
    );
  }
  if (layout.kind === "enum" && value instanceof EnumValue) return wordOf(value.rawValue);
  if (layout.kind === "array" && value instanceof ArrayValue) {
    const elements = encodeAll(value.items.map((item) => [layout.element, item]));
    return layout.type.size === undefined ? wordOf(value.length).concat(elements) : elements;
  }
  if (layout.kind === "tuple" && value instanceof Composite) {
    const names = [...layout.type.members.keys()];
    return encodeAll(layout.fields.map((field, index) => [field, readField(value, names[index] ?? "")]));
  }
  const content = layout.kind === "bytes" && value instanceof Composite && readField(value, layout.field);
  if (!(content instanceof ArrayValue)) fail("abi-coding", "failed to ABI encode a value that has been emptied");
  const bytes = bytesOf(content);
  if (layout.size === undefined) return withLength(bytes);
  return "isAddress" in layout ? [...paddingFor(bytes), ...bytes] : [...bytes, ...paddingFor(bytes)];
}

function wordOf(number: bigint | number): number[] {
  return [...bytesOfNumber(BigInt.asUintN(8 * WORD, BigInt(number)), WORD)];
}

function withLength(bytes: readonly number[]): number[] {
  return wordOf(bytes.length).concat(bytes, paddingFor(bytes));
}

function paddingFor({ length }: readonly number[]): number[] {
  return Array.from({ length: (WORD - (length % WORD)) % WORD }, () => 0);
}
