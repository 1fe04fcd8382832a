// What each operator means, on `bigint`. The other kinds of arithmetic are short cuts that fall back on this one.

import type { NumberType } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { signedFromMagnitude } from "./bytes.ts";
import { payLinear, payQuadratic, sizeOf } from "./cost.ts";
import { type Confine, overflow, underflow, wrap } from "./range.ts";

/** Both operands have the same type, even for a shift. */
export interface Arithmetic<Value> {
  add(a: Value, b: Value): Value;
  subtract(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
  divide(a: Value, b: Value): Value;
  remainder(a: Value, b: Value): Value;
  negate(a: Value): Value;
  and(a: Value, b: Value): Value;
  or(a: Value, b: Value): Value;
  xor(a: Value, b: Value): Value;
  shiftLeft(a: Value, b: Value): Value;
  shiftRight(a: Value, b: Value): Value;
}

type Operator = (a: bigint, b: bigint) => bigint;

export function exactArithmetic(type: NumberType, confine: Confine): Arithmetic<bigint> {
  const integers = plainArithmetic(type, confine);
  if (type.bits === undefined) return unboundedArithmetic(type, integers);
  return type.family === "fixed" ? scaledArithmetic(type, confine, integers) : integers;
}

function plainArithmetic(type: NumberType, confine: Confine): Arithmetic<bigint> {
  const bits = BigInt(type.bits ?? 0);
  const isWide = bits > 64n;
  return {
    add: (a, b) => confine(a + b),
    subtract: (a, b) => confine(a - b),
    multiply: (a, b) => confine(a * b),
    divide: (a, b) => confine(a / divisor(b)),
    remainder: (a, b) => a % divisor(b),
    negate: (a) => confine(-a),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    shiftLeft(a, b) {
      if (distance(b) >= bits) return 0n;
      // `Int128` and `Int256` take the sign from the highest byte that is not zero, so `Int128(1) << 7` is -128.
      if (isWide && type.isSigned) return signedFromMagnitude(BigInt.asUintN(Number(bits), a << b));
      return wrap(type, a << b);
    },
    shiftRight: (a, b) => (distance(b) > 0xffffffffffffffffn ? 0n : a >> b),
  };
}

function scaledArithmetic(type: NumberType, confine: Confine, integers: Arithmetic<bigint>): Arithmetic<bigint> {
  const one = 10n ** BigInt(type.scale);
  const divide: Operator = (a, b) => confine((a * one) / divisor(b));
  return {
    ...integers,
    multiply: (a, b) => confine((a * b) / one),
    divide,
    remainder(a, b) {
      // The 64-bit types find the remainder by way of the quotient, and fail where that does.
      if (type.bits === 64) divide(a, b);
      return a % divisor(b);
    },
    negate: (a) => (type.bits === 128 && a === type.minimum ? underflow(type) : confine(-a)),
  };
}

function unboundedArithmetic(type: NumberType, integers: Arithmetic<bigint>): Arithmetic<bigint> {
  const linear =
    (operator: Operator): Operator =>
    (a, b) => {
      payLinear(Math.max(sizeOf(a), sizeOf(b)));
      return operator(a, b);
    };
  const quadratic =
    (operator: Operator): Operator =>
    (a, b) => {
      payQuadratic(sizeOf(a), sizeOf(b));
      return operator(a, b);
    };
  const boundedDistance = (b: bigint): bigint => (distance(b) > 0xffffffffffffffffn ? overflow(type) : b);
  const subtract = linear(integers.subtract);
  return {
    add: linear(integers.add),
    subtract,
    multiply: quadratic(integers.multiply),
    divide: quadratic(integers.divide),
    remainder: quadratic(integers.remainder),
    negate: (a) => subtract(0n, a),
    and: linear(integers.and),
    or: linear(integers.or),
    xor: linear(integers.xor),
    shiftLeft(a, b) {
      payLinear(sizeOf(a) + Number(boundedDistance(b) / 8n));
      return a << b;
    },
    shiftRight: linear((a, b) => a >> boundedDistance(b)),
  };
}

function divisor(value: bigint): bigint {
  return value === 0n ? fail("division-by-zero", "division by zero") : value;
}

function distance(value: bigint): bigint {
  return value < 0n ? fail("negative-shift", `negative shift: cannot shift by ${value} bits`) : value;
}
