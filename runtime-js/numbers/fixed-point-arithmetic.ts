// Short cuts for `Fix64` and `UFix64` held as `number`. The intermediate product of a multiplication or division passes
// 2^53 long before the result does. So each estimates its result in floating point, which is off by 3 at most, then
// finds the exact remainder that the estimate leaves and corrects by it.

import type { NumberType } from "../../frontend/types/model.ts";
import type { Arithmetic } from "./exact-arithmetic.ts";
import { integerArithmetic, throughBigInt } from "./integer-arithmetic.ts";
import { safeRange } from "./range.ts";
import type { CadenceNumber } from "./representation.ts";

type Operator = (a: CadenceNumber, b: CadenceNumber) => CadenceNumber;

export function fixedPointArithmetic(type: NumberType, exact: Arithmetic<bigint>): Arithmetic<CadenceNumber> {
  const [lowest] = safeRange(type);
  const integers = integerArithmetic(type, exact);
  const add = throughBigInt(exact.add);
  const subtract = throughBigInt(exact.subtract);
  const remainder = throughBigInt(exact.remainder);
  const otherProduct = throughBigInt(exact.multiply);
  const otherQuotient = throughBigInt(exact.divide);

  const multiply: Operator = (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const estimate = Math.floor((a * b) / 1e8);
      // The remainder is below 2^31, so the low 32 bits of each product determine it.
      if (estimate >= 0 && estimate < 9e15) {
        const rest = (Math.imul(a, b) - Math.imul(estimate, 1e8)) | 0;
        return rest >= 0 && rest < 1e8 ? estimate : estimate + Math.floor(rest / 1e8);
      }
    }
    return otherProduct(a, b);
  };

  const divide: Operator = (a, b) => {
    if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) {
      const quotient = (a * 1e8) / b;
      const estimate = Math.floor(quotient);
      // Two roundings cannot have crossed an integer that is further away than this.
      if (Math.abs(quotient - estimate - 0.5) < 0.4999 - quotient * 3e-16) return estimate;
      if (estimate < 9e15) return correctQuotient(a, b, estimate);
    }
    return otherQuotient(a, b);
  };

  return {
    ...integers,
    // Amounts are seldom small integers: sharing these two with the integer types would slow those down.
    add(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const sum = a + b;
        if (Math.abs(sum) < 2 ** 53) return sum;
      }
      return add(a, b);
    },
    subtract(a, b) {
      if (typeof a === "number" && typeof b === "number") {
        const difference = a - b;
        if (difference >= lowest && difference < 2 ** 53) return difference;
      }
      return subtract(a, b);
    },
    multiply: type.isSigned ? onMagnitudes(multiply, otherProduct) : multiply,
    divide: type.isSigned ? onMagnitudes(divide, otherQuotient) : divide,
    remainder: (a, b) =>
      typeof a === "number" && typeof b === "number" && Math.abs(a / b) < 9e10
        ? a - Math.trunc(a / b) * b
        : remainder(a, b),
  };
}

/** Results are truncated toward zero, so the sign can be put on afterwards wherever both signs are in range. */
function onMagnitudes(operator: Operator, slow: Operator): Operator {
  return (a, b) => {
    if (typeof a !== "number" || typeof b !== "number") return slow(a, b);
    if (a < 0 === b < 0) return operator(Math.abs(a), Math.abs(b));
    const mayLeaveRange = Math.abs(a * b) > 9e26 || Math.abs(a / b) > 9e10;
    return mayLeaveRange ? slow(a, b) : negated(operator(Math.abs(a), Math.abs(b)));
  };
}

function negated(value: CadenceNumber): CadenceNumber {
  return value === 0 ? 0 : -value;
}

function correctQuotient(a: number, b: number, estimate: number): number {
  const remainder = a * 1e8 - estimate * b + (roundingError(a, 1e8) - roundingError(estimate, b));
  return estimate + Math.floor(remainder / b);
}

/** What `a * b` loses to rounding, exactly (Dekker, 1971): the products of 26-bit halves lose nothing. */
function roundingError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
