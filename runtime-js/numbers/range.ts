import type { NumberType } from "../../frontend/types/model.ts";
import { fail } from "../failure.ts";

/** Decides what becomes of an exact result, which may lie outside its type's range. */
export type Confine = (value: bigint) => bigint;

export function overflow(type: NumberType): never {
  return fail("overflow", `overflow: the result does not fit in ${type.name}`);
}

export function underflow(type: NumberType): never {
  return fail("underflow", `underflow: the result does not fit in ${type.name}`);
}

/** Words wrap around; every other type fails. */
export function confining(type: NumberType): Confine {
  if (type.family === "word") return (value) => wrap(type, value);
  const { minimum, maximum } = type;
  return (value) => {
    if (maximum !== undefined && value > maximum) overflow(type);
    if (minimum !== undefined && value < minimum) underflow(type);
    return value;
  };
}

export function saturating({ minimum, maximum }: NumberType): Confine {
  return (value) => {
    if (maximum !== undefined && value > maximum) return maximum;
    return minimum !== undefined && value < minimum ? minimum : value;
  };
}

/** Keeps the bits that the type has room for. */
export function wrap({ bits, isSigned }: NumberType, value: bigint): bigint {
  if (bits === undefined) return value;
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** The part of a type's range that is held as `number`. */
export function safeRange({ minimum, maximum }: NumberType): [lowest: number, highest: number] {
  return [
    Math.max(Number(minimum ?? -Infinity), Number.MIN_SAFE_INTEGER),
    Math.min(Number(maximum ?? Infinity), Number.MAX_SAFE_INTEGER),
  ];
}
