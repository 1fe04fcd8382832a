// Short cuts for integers held as `number`. A sum or product of safe integers is exact whenever it is itself safe, and
// so is a truncated quotient. Adding 0 turns -0 into 0. No `bigint` reaches an operator here, so the engine compiles
// each to machine arithmetic, and the functions are small enough to be inlined.

import type { NumberType } from "../../frontend/types/model.ts";
import { spend } from "../core/meter.ts";
import type { Arithmetic } from "./exact-arithmetic.ts";
import { safeRange } from "./range.ts";
import { type CadenceNumber, narrow, widen } from "./representation.ts";

type Operator = (a: CadenceNumber, b: CadenceNumber) => CadenceNumber;

const DETOUR_COST = 8;

/** Lets an exact operator take and give the mixed form. */
export function throughBigInt(operator: (a: bigint, b: bigint) => bigint): Operator {
  return (a, b) => {
    spend(DETOUR_COST);
    return narrow(operator(widen(a), widen(b)));
  };
}

export function integerArithmetic(type: NumberType, exact: Arithmetic<bigint>): Arithmetic<CadenceNumber> {
  const [lowest, highest] = safeRange(type);
  const add = throughBigInt(exact.add);
  const subtract = throughBigInt(exact.subtract);
  const multiply = throughBigInt(exact.multiply);
  const divide = throughBigInt(exact.divide);
  const remainder = throughBigInt(exact.remainder);
  const and = inHalves((a, b) => a & b, exact.and);
  const or = inHalves((a, b) => a | b, exact.or);
  const xor = inHalves((a, b) => a ^ b, exact.xor);
  const shiftLeft = throughBigInt(exact.shiftLeft);
  const shiftRight = throughBigInt(exact.shiftRight);
  return {
    add(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const sum = a + b;
        if (sum >= lowest && sum <= highest) return sum;
      }
      return add(a, b);
    },
    subtract(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const difference = a - b;
        if (difference >= lowest && difference <= highest) return difference;
      }
      return subtract(a, b);
    },
    multiply(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const product = a * b;
        if (product >= lowest && product <= highest) return product + 0;
      }
      return multiply(a, b);
    },
    divide: (a, b) => (typeof a === "number" && typeof b === "number" && b > 0 ? Math.trunc(a / b) + 0 : divide(a, b)),
    remainder(a, b) {
      if (typeof a !== "number" || typeof b !== "number" || b <= 0) return remainder(a, b);
      // `%` is quick on 32-bit integers only.
      return a < 2 ** 31 && a > -(2 ** 31) && b < 2 ** 31 ? ((a | 0) % (b | 0)) | 0 : a - Math.trunc(a / b) * b;
    },
    negate: (a) => (typeof a === "number" && a > lowest ? 0 - a : narrow(exact.negate(widen(a)))),
    and: (a, b) => (isInt32(a) && isInt32(b) ? a & b : and(a, b)),
    or: (a, b) => (isInt32(a) && isInt32(b) ? a | b : or(a, b)),
    xor: (a, b) => (isInt32(a) && isInt32(b) ? a ^ b : xor(a, b)),
    shiftLeft(a, b) {
      if (typeof a === "number" && typeof b === "number" && b >= 0 && b < 53) {
        const shifted = a * powerOfTwo(b);
        if (shifted >= lowest && shifted <= highest) return shifted;
      }
      return shiftLeft(a, b);
    },
    shiftRight(a, b) {
      if (typeof a !== "number" || typeof b !== "number" || b < 0 || b > 53) return shiftRight(a, b);
      return (a | 0) === a && b < 32 ? a >> b : Math.floor(a / powerOfTwo(b));
    },
  };
}

/** Closures of one function share what the engine learns of their operands; these keep `Int` apart from the rest. */
export function intArithmetic(
  general: Arithmetic<CadenceNumber>,
  exact: Arithmetic<bigint>,
): Arithmetic<CadenceNumber> {
  const add = throughBigInt(exact.add);
  const subtract = throughBigInt(exact.subtract);
  return {
    ...general,
    add(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const sum = a + b;
        if (sum < 2 ** 53 && sum > -(2 ** 53)) return sum;
      }
      return add(a, b);
    },
    subtract(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const difference = a - b;
        if (difference < 2 ** 53 && difference > -(2 ** 53)) return difference;
      }
      return subtract(a, b);
    },
  };
}

function isInt32(value: CadenceNumber): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** `2 ** exponent` for exponents up to 60, without the call that `**` costs. */
function powerOfTwo(exponent: number): number {
  return exponent <= 30 ? 1 << exponent : 2 ** 30 * (1 << (exponent - 30));
}

/** A bitwise operator, applied to the bits above and below the 32nd in turn. */
function inHalves(operator: (a: number, b: number) => number, exact: (a: bigint, b: bigint) => bigint): Operator {
  const slow = throughBigInt(exact);
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = operator(Math.floor(a / 2 ** 32), Math.floor(b / 2 ** 32)) * 2 ** 32 + (operator(a, b) >>> 0);
      if (result > -(2 ** 53)) return result;
    }
    return slow(a, b);
  };
}
