// An argument as plain data. It belongs to no chain, so it can be changed, stored, and passed between threads.

import type { NumberType } from "../../../frontend/types/model.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";

export type Input = Scalar | { readonly kind: "nil" } | BoolInput | EnumInput | CompoundInput;

export type Scalar = NumberInput | TextInput;

export type NumberName = keyof typeof numberTypes;

export interface NumberInput {
  readonly kind: "number";
  readonly type: NumberName;
  /** Of fixed point, in its smallest units. */
  readonly value: bigint;
}

export const textKinds = ["string", "character", "address", "account", "path", "type"] as const;

export type TextKind = (typeof textKinds)[number];

/** An account goes by its address, a path by its whole text, and a type by its identifier. */
export interface TextInput {
  readonly kind: TextKind;
  readonly value: string;
}

export interface BoolInput {
  readonly kind: "bool";
  readonly value: boolean;
}

export interface EnumInput {
  readonly kind: "enum";
  readonly id: string;
  readonly rawValue: number;
}

/** A dictionary's keys and values alternate. A struct's items are the arguments of its `init`. */
export type CompoundInput =
  | { readonly kind: "array" | "dictionary"; readonly items: readonly Input[] }
  | { readonly kind: "struct"; readonly id: string; readonly items: readonly Input[] };

export const NIL: Input = { kind: "nil" };

export function isNumberName(name: string): name is NumberName {
  return Object.hasOwn(numberTypes, name);
}

export function numberInput({ name }: NumberType, value: bigint): NumberInput {
  if (!isNumberName(name)) throw new TypeError(`${name} is no number type`);
  return { kind: "number", type: name, value };
}

export function isScalar(input: Input): input is Scalar {
  return "value" in input && input.kind !== "bool";
}

export function isAccount(input: Input): input is TextInput {
  return input.kind === "address" || input.kind === "account";
}

/** Whether they are equal scalars. An account is the same as its address. */
export function isSame(first: Input, second: Input): boolean {
  if (!isScalar(first) || !isScalar(second) || first.value !== second.value) return false;
  if (first.kind === "number" && second.kind === "number") return first.type === second.type;
  return first.kind === second.kind || (isAccount(first) && isAccount(second));
}

/** `other`, but an account and its address stand for each other. */
export function inPlaceOf(input: Input, other: Input): Input {
  return isAccount(input) && isAccount(other) ? { ...input, value: other.value } : other;
}

export function pairsOf<Item>(items: readonly Item[]): [key: Item, value: Item][] {
  return items.flatMap((key, index) => {
    const value = items[index + 1];
    return index % 2 === 0 && value !== undefined ? [[key, value]] : [];
  });
}

/** `path` has an index for each level, the outermost first. */
export function replacedAt(inputs: readonly Input[], [index = 0, ...rest]: readonly number[], input: Input): Input[] {
  const outer = inputs[index];
  const isInside = rest.length > 0 && outer && "items" in outer;
  return inputs.with(index, isInside ? { ...outer, items: replacedAt(outer.items, rest, input) } : input);
}
