import type { NumberType } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { formatNumber } from "./numerals.ts";

/** Decides what becomes of an exact result, which may lie outside its type's range. */
export type Confine = (value: bigint) => bigint;

/** Writing out a larger number would take long and tell nothing. */
const LARGEST_SHOWN = 2n ** 512n;

export function overflow(type: NumberType, result?: bigint): never {
  return fail("overflow", `overflow: ${misfit(type, result, "maximum")}`);
}

export function underflow(type: NumberType, result?: bigint): never {
  return fail("underflow", `underflow: ${misfit(type, result, "minimum")}`);
}

function misfit(type: NumberType, result: bigint | undefined, side: "minimum" | "maximum"): string {
  const isShown = result !== undefined && result < LARGEST_SHOWN && result > -LARGEST_SHOWN;
  const bound = type[side];
  const subject = isShown ? formatNumber(type, result) : "the result";
  return `${subject} does not fit in ${type.name}${bound === undefined ? "" : `, whose ${side} is ${formatNumber(type, bound)}`}`;
}

/** Words wrap around; every other type fails. */
export function confining(type: NumberType): Confine {
  if (type.family === "word") return (value) => wrap(type, value);
  const { minimum, maximum } = type;
  return (value) => {
    if (maximum !== undefined && value > maximum) overflow(type, value);
    if (minimum !== undefined && value < minimum) underflow(type, value);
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
