// Every operator of every number type in compiled programs, against plain bigint. The compiler may treat a literal
// in its own way, so each pair of operands comes as literals, as variables, and as one of each.

import { createChain } from "cadence-js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const widths = [8, 16, 32, 64, 128, 256];
const range = (bits, isSigned) =>
  isSigned
    ? { min: -(2n ** BigInt(bits - 1)), max: 2n ** BigInt(bits - 1) - 1n }
    : { min: 0n, max: 2n ** BigInt(bits) - 1n };
const types = [
  { name: "Int", scale: 0 },
  { name: "UInt", scale: 0, min: 0n },
  ...["Int", "UInt", "Word"].flatMap((family) =>
    widths.map((bits) => ({
      name: family + bits,
      scale: 0,
      bits,
      wraps: family === "Word",
      ...range(bits, family === "Int"),
    })),
  ),
  ...["Fix", "UFix"].flatMap((family) =>
    [64, 128].map((bits) => ({
      name: family + bits,
      scale: bits === 64 ? 8 : 24,
      bits,
      ...range(bits, family === "Fix"),
    })),
  ),
];

function operandsOf({ min, max }) {
  const edges = [0n, 2n ** 31n, 2n ** 32n, 94906266n, 2n ** 53n, min ?? -(2n ** 64n), max ?? 2n ** 64n];
  return fc
    .tuple(fc.constantFrom(...edges, ...edges.map((edge) => -edge)), fc.bigInt(-3n, 3n))
    .map(([edge, offset]) => edge + offset)
    .filter((value) => value >= (min ?? value) && value <= (max ?? value));
}

function written({ scale }, value) {
  const digits = `${value < 0n ? -value : value}`.padStart(scale + 1, "0");
  return (value < 0n ? "-" : "") + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

function modelsOf(type) {
  const { name, bits, scale, wraps, min, max } = type;
  const one = 10n ** BigInt(scale);
  const bounded = (exact) => {
    if (wraps) return written(type, BigInt.asUintN(bits, exact));
    return exact > (max ?? exact) ? "overflow" : exact < (min ?? exact) ? "underflow" : written(type, exact);
  };
  const quotient = (a, b) => (b === 0n ? "division-by-zero" : bounded((a * one) / b));
  const isSigned = min !== 0n;
  const kept = (exact) => (bits ? BigInt[isSigned ? "asIntN" : "asUintN"](bits, exact) : exact);
  return {
    "+": (a, b) => bounded(a + b),
    "-": (a, b) => bounded(a - b),
    "*": (a, b) => bounded((a * b) / one),
    "/": quotient,
    // 64-bit fixed point works out the quotient first.
    "%": (a, b) => (b === 0n || (scale === 8 && quotient(a, b).endsWith("flow")) ? quotient(a, b) : bounded(a % b)),
    "<": (a, b) => a < b,
    ">=": (a, b) => a >= b,
    "==": (a, b) => a === b,
    ...(scale === 0 && { "&": (a, b) => bounded(a & b), "|": (a, b) => bounded(a | b), "^": (a, b) => bounded(a ^ b) }),
    ...(scale === 0 && { ">>": (a, b) => bounded(a >> b) }),
    // The left shift of the two widest signed types has an oddity, which `arithmetic.test.ts` shows.
    ...(scale === 0 && name !== "Int128" && name !== "Int256" && { "<<": (a, b) => bounded(kept(a << b)) }),
  };
}

const chain = createChain({ bare: true });

function results(type, operator, a, b) {
  const [left, right] = [written(type, a), written(type, b)];
  const [first, second] = [`(${left} as ${type.name})`, `(${right} as ${type.name})`];
  const forms = [
    `${first} ${operator} ${second}`,
    `a ${operator} b`,
    `a ${operator} ${right}`,
    `${first} ${operator} b`,
  ];
  const source = `access(all) fun main(form: Int, a: ${type.name}, b: ${type.name}): AnyStruct {
    ${forms.map((form, index) => `if form == ${index} { return ${form} }`).join("\n")}
    return nil
  }`;
  return forms.map((_, index) => {
    try {
      return chain.script(source, { args: [index, left, right] }).json.value;
    } catch (error) {
      return error.code;
    }
  });
}

describe.for(types)("$name", (type) => {
  test.for(Object.entries(modelsOf(type)))("%s agrees with bigint", ([operator, model]) => {
    const operands = operandsOf(type);
    const shifts = fc.constantFrom(0n, 1n, 7n, 21n, 22n, 31n, 32n, 53n, 63n, 64n, 127n);
    const property = fc.property(operands, operator === "<<" || operator === ">>" ? shifts : operands, (a, b) => {
      expect(results(type, operator, a, b)).toEqual(Array(4).fill(model(a, b)));
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });
});
