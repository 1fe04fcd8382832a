import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { meter } from "../core/meter.ts";
import { operationsOf, represent } from "./index.ts";

const { Int, UInt, Int8, Int128, Int256, Word8, Fix64, UFix64, Fix128 } = numberTypes;
const settings = { seed: 1, numRuns: 300 };

beforeEach(() => {
  meter.fuel = 1e8;
});

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return error.code ?? error;
  }
}

function valuesOf(type) {
  const edges = [0n, 10n ** 8n, 2n ** 31n, 2n ** 32n, 94906266n, 2n ** 53n, type.minimum ?? 0n, type.maximum ?? 0n];
  const nearEdge = fc
    .tuple(fc.constantFrom(...edges, ...edges.map((edge) => -edge)), fc.bigInt(-3n, 3n))
    .map(([edge, offset]) => edge + offset);
  const ofWidth = (most) =>
    fc.nat(most).chain((bits) => fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits))));
  return fc
    .oneof(nearEdge, ofWidth(Math.min(type.bits ?? 54, 54)), ofWidth(type.bits ?? 600))
    .map((value) => (value < 0n && !type.isSigned ? -value : value))
    .filter((value) => value >= (type.minimum ?? value) && value <= (type.maximum ?? value));
}

/** What the type makes of an exact result, in the one form that it may have. */
function checked(type, exact) {
  if (type.family === "word") return represent(type, BigInt.asUintN(type.bits, exact));
  if (exact > (type.maximum ?? exact)) return "overflow";
  return exact < (type.minimum ?? exact) ? "underflow" : represent(type, exact);
}

describe.each(Object.values(numberTypes))("$name", (type) => {
  const operations = operationsOf(type);
  const values = valuesOf(type);
  const one = 10n ** BigInt(type.scale);
  const apply = (name, ...operands) => outcome(() => operations[name](...operands.map((x) => represent(type, x))));
  const quotient = (a, b) => (b === 0n ? "division-by-zero" : checked(type, (a * one) / b));
  const models = {
    add: (a, b) => checked(type, a + b),
    subtract: (a, b) => checked(type, a - b),
    multiply: (a, b) => checked(type, (a * b) / one),
    divide: quotient,
    remainder: (a, b) =>
      b === 0n || (type.scale === 8 && typeof quotient(a, b) === "string") ? quotient(a, b) : checked(type, a % b),
    ...(type.isSigned && type !== Fix128 && { negate: (a) => checked(type, -a) }),
    ...(type.scale === 0 && {
      and: (a, b) => checked(type, a & b),
      or: (a, b) => checked(type, a | b),
      xor: (a, b) => checked(type, a ^ b),
    }),
  };

  test.each(Object.keys(models))("%s agrees with bigint", (name) => {
    const saturating = `saturating${name[0].toUpperCase()}${name.slice(1)}`;
    const bounds = { overflow: operations.max, underflow: operations.min };
    const property = fc.property(values, values, (a, b) => {
      const expected = models[name](a, b);
      expect(apply(name, a, b)).toBe(expected);
      if (saturating in operations && type.family !== "word") {
        expect(apply(saturating, a, b)).toBe(bounds[expected] ?? expected);
      }
    });
    fc.assert(property, settings);
  });

  if (type.scale === 0) {
    test("shifts agree with bigint", () => {
      const property = fc.property(values, fc.bigInt(0n, BigInt((type.bits ?? 70) + 5)), (a, b) => {
        expect(apply("shiftRight", a, b)).toBe(represent(type, a >> b));
        if (type === Int128 || type === Int256) return;
        const kept = BigInt[type.isSigned ? "asIntN" : "asUintN"](type.bits ?? 1000, a << b);
        expect(apply("shiftLeft", a, b)).toBe(represent(type, kept));
      });
      fc.assert(property, settings);
    });
  }

  test("conversions from integers and 64-bit fixed point agree with bigint", () => {
    const sources = Object.values(numberTypes).filter((source) => source.scale < 24);
    const inputs = fc.oneof(...sources.map((source) => fc.tuple(fc.constant(source), valuesOf(source))));
    const property = fc.property(inputs, ([source, value]) => {
      fc.pre(type !== Fix64 || value >= Fix64.minimum);
      const expected = checked(type, (value * one) / 10n ** BigInt(source.scale));
      expect(outcome(() => operations.from(represent(source, value), source))).toBe(expected);
    });
    fc.assert(property, settings);
  });

  test("text and bytes give the value back", () => {
    const property = fc.property(values, (exact) => {
      const value = represent(type, exact);
      expect(operations.fromString(operations.toString(value))).toBe(value);
      expect(operations.fromBigEndianBytes(operations.toBigEndianBytes(value))).toBe(value);
    });
    fc.assert(property, settings);
  });
});

test("fixed-point results that lie next to a whole unit are exact", () => {
  const { multiply, divide } = operationsOf(UFix64);
  const ofWidth = fc.integer({ min: 1, max: 53 }).chain((bits) => fc.noBias(fc.bigInt(1n, 2n ** BigInt(bits))));
  const property = fc.property(ofWidth, ofWidth, fc.bigInt(0n, 1n), (result, b, offset) => {
    const dividend = (result * b) / 10n ** 8n + offset;
    const factor = (result * 10n ** 8n) / b + offset;
    const [x, y, z] = [dividend, factor, b].map((value) => represent(UFix64, value));
    if (dividend <= UFix64.maximum) expect(divide(x, z)).toBe(represent(UFix64, (dividend * 10n ** 8n) / b));
    if (factor <= UFix64.maximum) expect(multiply(y, z)).toBe(represent(UFix64, (factor * b) / 10n ** 8n));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("a safe integer is a number, except in the types that are always bigint", () => {
  expect(represent(Int, 2n ** 53n - 1n)).toBe(Number.MAX_SAFE_INTEGER);
  expect(represent(Int, -(2n ** 53n))).toBe(-(2n ** 53n));
  expect(represent(numberTypes.Word64, 1n)).toBe(1n);
  expect(represent(Fix128, 1n)).toBe(1n);
  expect([operationsOf(Int).max, operationsOf(UInt).min, operationsOf(Word8).max]).toEqual([undefined, 0, 255]);
});

test.each([
  [Int128, "shiftLeft", [1n, 7n], -128n],
  [Int256, "shiftLeft", [1n, 8n], 256n],
  [Int128, "shiftLeft", [-1n, 1n], -2n],
  [Int128, "shiftRight", [-1n, 2n ** 64n], 0n],
  [Int8, "shiftLeft", [1, -1], "negative-shift"],
  [Int, "shiftRight", [1, 2n ** 64n], "overflow"],
  [Fix128, "negate", [Fix128.minimum], "underflow"],
  [Fix128, "negate", [5n], -5n],
  [Int, "from", [-1n, Fix128], -1],
  [Int, "from", [-1, Fix64], 0],
  [Fix64, "from", [-1n, Fix128], -1],
  [Fix64, "from", [Fix64.maximum * 10n ** 16n + 1n, Fix128], "overflow"],
  [Fix64, "from", [-(2n ** 64n), Int], "overflow"],
])("the reference's oddity %#", (type, name, operands, expected) => {
  expect(outcome(() => operationsOf(type)[name](...operands))).toBe(expected);
});

test("unbounded integers run out of fuel before they exhaust the engine", () => {
  const { multiply, shiftLeft } = operationsOf(Int);
  meter.fuel = 2 ** 30 - 1;
  expect(outcome(() => shiftLeft(1, 4_000_000_000))).toBe("computation-limit");
  meter.fuel = 1e7;
  const squareForever = () => {
    for (let value = 3; ; ) value = multiply(value, value);
  };
  expect(outcome(squareForever)).toBe("computation-limit");
});
