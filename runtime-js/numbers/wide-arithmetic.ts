// Short cuts for the unsigned types of 128 and 256 bits, in which contracts do their exact sums. A comparison of two
// `bigint`s costs a third of a product, so each operator tests only the one bound that it can cross.

import type { NumberType } from "../../frontend/types/model.ts";
import type { Arithmetic } from "./exact-arithmetic.ts";

export function wideArithmetic({ maximum = 0n, scale }: NumberType, exact: Arithmetic<bigint>): Arithmetic<bigint> {
  const sums: Arithmetic<bigint> = {
    ...exact,
    add(a, b) {
      const sum = a + b;
      return sum <= maximum ? sum : exact.add(a, b);
    },
    subtract: (a, b) => (a >= b ? a - b : exact.subtract(a, b)),
  };
  if (scale > 0) {
    // Unlike 10^24, 5^24 fits one machine word, which halves the time of the division.
    const [twos, fives] = [BigInt(scale), 5n ** BigInt(scale)];
    return {
      ...sums,
      multiply(a, b) {
        const product = ((a * b) >> twos) / fives;
        return product <= maximum ? product : exact.multiply(a, b);
      },
    };
  }
  return {
    ...sums,
    multiply(a, b) {
      const product = a * b;
      return product <= maximum ? product : exact.multiply(a, b);
    },
    divide: (a, b) => (b ? a / b : exact.divide(a, b)),
    remainder: (a, b) => (b ? a % b : exact.remainder(a, b)),
  };
}
