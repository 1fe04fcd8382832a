// Words wrap around as a matter of course, so wrapping has to be the quick path.

import type { NumberType } from "../../frontend/types/model.ts";
import type { Arithmetic } from "./exact-arithmetic.ts";

/** For words of up to 32 bits. */
export function smallWordArithmetic(
  type: NumberType,
  general: Arithmetic<number | bigint>,
): Arithmetic<number | bigint> {
  const mask = Number(type.maximum) | 0;
  return {
    ...general,
    add: (a: number, b: number) => ((a + b) & mask) >>> 0,
    subtract: (a: number, b: number) => ((a - b) & mask) >>> 0,
    multiply: (a: number, b: number) => (Math.imul(a, b) & mask) >>> 0,
    and: (a: number, b: number) => (a & b) >>> 0,
    or: (a: number, b: number) => (a | b) >>> 0,
    xor: (a: number, b: number) => (a ^ b) >>> 0,
    shiftLeft: (a: number, b: number) => (b < 32 ? ((a << b) & mask) >>> 0 : 0),
    shiftRight: (a: number, b: number) => (b < 32 ? a >>> b : 0),
  };
}

/** V8 computes in a machine register whatever stands directly inside `BigInt.asUintN(64, …)`, but for a choice. */
export function word64Arithmetic(exact: Arithmetic<bigint>): Arithmetic<bigint> {
  return {
    ...exact,
    add: (a, b) => BigInt.asUintN(64, a + b),
    subtract: (a, b) => BigInt.asUintN(64, a - b),
    multiply: (a, b) => BigInt.asUintN(64, a * b),
    and: (a, b) => BigInt.asUintN(64, a & b),
    or: (a, b) => BigInt.asUintN(64, a | b),
    xor: (a, b) => BigInt.asUintN(64, a ^ b),
    shiftLeft: (a, b) => (b < 64n ? BigInt.asUintN(64, a << b) : exact.shiftLeft(a, b)),
    shiftRight: (a, b) => BigInt.asUintN(64, BigInt.asUintN(64, a) >> b),
  };
}
