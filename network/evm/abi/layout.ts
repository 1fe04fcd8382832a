// How Solidity's ABI lays out a Cadence type. We code values ourselves, straight from Cadence's: a library would add a
// tenth to each bundle with `EVM`, and would accept and refuse other data than Flow does.

import { describeType } from "../../../frontend/types/identifiers.ts";
import type { ArrayType, CompositeType, NumberType, Type } from "../../../frontend/types/model.ts";
import { boolType, stringType } from "../../../frontend/types/primitives.ts";
import { fail } from "../../../runtime-js/core/failure.ts";

export const WORD = 32;

/** A struct of `EVM` that stands for one of Solidity's types, with the field that holds its bytes. */
interface ByteStruct {
  readonly field: string;
  /** Absent for `bytes`. */
  readonly length?: number;
  /** An address fills the end of its word, as a number does. */
  readonly isAddress?: boolean;
}

const byteStructs = new Map<string, ByteStruct>([
  ["EVM.EVMAddress", { field: "bytes", length: 20, isAddress: true }],
  ["EVM.EVMBytes", { field: "value" }],
  ["EVM.EVMBytes4", { field: "value", length: 4 }],
  ["EVM.EVMBytes32", { field: "value", length: 32 }],
]);

type Shape =
  | { readonly kind: "bool" | "string" }
  | { readonly kind: "integer"; readonly type: NumberType }
  | { readonly kind: "enum"; readonly type: CompositeType; readonly raw: NumberType }
  | ({ readonly kind: "bytes"; readonly type: CompositeType } & ByteStruct)
  | { readonly kind: "array"; readonly type: ArrayType; readonly element: Layout }
  | { readonly kind: "tuple"; readonly type: CompositeType; readonly fields: readonly Layout[] };

/** `size` is absent where it depends on the value. Such a value comes after its neighbours, and its place holds its offset. */
export type Layout = Shape & { readonly size: number | undefined };

/** A failure names `whole`. */
export function layoutOf(type: Type, direction: "encode" | "decode", whole = type): Layout {
  const part = (inner: Type): Layout => layoutOf(inner, direction, whole);
  if (type === boolType) return { kind: "bool", size: WORD };
  if (type === stringType) return { kind: "string", size: undefined };
  if (isInteger(type)) return { kind: "integer", type, size: WORD };
  if (type.kind === "array") {
    const element = part(type.element);
    const isFixed = type.size !== undefined && element.size !== undefined;
    return { kind: "array", type, element, size: isFixed ? Number(type.size) * element.size : undefined };
  }
  if (type.kind === "composite" && type.location && type.rawType && isInteger(type.rawType)) {
    return { kind: "enum", type, raw: type.rawType, size: WORD };
  }
  if (type.kind !== "composite" || type.keyword !== "struct" || !type.location || type.isInterface) {
    const subject = direction === "encode" ? "value of" : "data with";
    fail("abi-coding", `failed to ABI ${direction} ${subject} type ${describeType(whole)}`);
  }
  const bytes = byteStructs.get(type.qualifiedName);
  if (bytes) return { kind: "bytes", type, ...bytes, size: bytes.length && WORD };
  const fields = Array.from(type.members.values(), (field) => part(field.type));
  return {
    kind: "tuple",
    type,
    fields,
    size: fields.every(({ size }) => size !== undefined) ? headSize(fields) : undefined,
  };
}

function isInteger(type: Type): type is NumberType {
  return type.kind === "number" && /^U?Int\d*$/.test(type.name);
}

/** Of the places of these values, one after the other. */
export function headSize(layouts: readonly Layout[]): number {
  return layouts.reduce((sum, { size = WORD }) => sum + size, 0);
}

/** `Int` and `UInt` have 256 bits here. */
export function fits(number: bigint, { minimum = -(2n ** 255n), maximum, name }: NumberType): boolean {
  return number >= minimum && number <= (maximum ?? 2n ** (name === "Int" ? 255n : 256n) - 1n);
}
