import fc from "fast-check";
import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";

const chain = createChain({ bare: true });
chain.deploy(
  `access(all) contract Shapes {
    access(all) enum Side: UInt8 { access(all) case left; access(all) case right }
    access(all) struct Point {
      access(all) let x: Fix64
      access(all) let label: String?
      init() { self.x = 0.0; self.label = nil }
    }
  }`,
  { address: "0x1" },
);

const of = (type, values) => values.map((value) => ({ type, value }));
const optional = (values) => of("Optional", fc.option(values));

function numbers({ name, scale, minimum = -(2n ** 300n), maximum = 2n ** 300n }) {
  const nearSafe = fc.bigInt(2n ** 53n - 2n, 2n ** 53n + 2n).map((value) => (value > maximum ? maximum : value));
  const numerals = fc.oneof(fc.bigInt(minimum, maximum), nearSafe).map((value) => {
    if (scale === 0) return `${value}`;
    const digits = `${value < 0n ? -value : value}`.padStart(scale + 1, "0");
    return `${value < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  });
  return of(name, numerals);
}

function composites(kind, name, fields) {
  const values = fc.record(fields).map((record) => Object.entries(record).map(([name, value]) => ({ name, value })));
  return of(
    kind,
    values.map((fields) => ({ id: `A.0000000000000001.Shapes.${name}`, fields })),
  );
}

const strings = of(
  "String",
  fc.array(fc.constantFrom("a", "é", "\0", '"', "👩‍🚀", "한", "__proto__")).map((parts) => parts.join("")),
);
const addresses = fc.bigInt(0n, 2n ** 64n - 1n).map((value) => `0x${value.toString(16).padStart(16, "0")}`);
const paths = fc.record({ domain: fc.constantFrom("storage", "public"), identifier: fc.stringMatching(/^[a-z]+$/) });

/** A Cadence type, and the values that it has. */
const keys = fc.constantFrom(
  ...Object.values(numberTypes).map((type) => [type.name, numbers(type)]),
  ["Bool", of("Bool", fc.boolean())],
  ["String", strings],
  ["Character", of("Character", fc.constantFrom("a", "é", "👩‍🚀", "\r\n"))],
  ["Address", of("Address", addresses)],
  ["Path", of("Path", paths)],
  ["Shapes.Side", composites("Enum", "Side", { rawValue: of("UInt8", fc.constantFrom("0", "1")) })],
);
const point = composites("Struct", "Point", { x: numbers(numberTypes.Fix64), label: optional(strings) });

const { type: types } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 3 }, tie("required"), tie("optional")),
  // An optional directly in another is left out: a present nil does not survive a transfer.
  optional: tie("required").map(([name, values]) => [`${name}?`, optional(values)]),
  required: fc.oneof({ maxDepth: 3 }, keys, fc.constant(["Shapes.Point", point]), tie("array"), tie("dictionary")),
  array: tie("type").map(([name, values]) => [`[${name}]`, of("Array", fc.array(values, { maxLength: 3 }))]),
  dictionary: fc.tuple(keys, tie("type")).map(([[keyName, key], [valueName, value]]) => {
    const selector = (entry) => JSON.stringify(entry.key);
    const entries = fc.uniqueArray(fc.record({ key, value }), { maxLength: 3, selector });
    return [`{${keyName}: ${valueName}}`, of("Dictionary", entries)];
  }),
}));

const typedValues = types.chain(([name, values]) => fc.tuple(fc.constant(name), values));
const echo = (from, to) => `import Shapes from 0x01
  access(all) fun main(value: ${from}): ${to} { return value }`;

test("JSON-Cadence comes back as it went in, by its own type and through AnyStruct", () => {
  const property = fc.property(typedValues, ([type, json]) => {
    for (const result of [type, "AnyStruct"]) {
      expect(chain.script(echo(type, result), { jsonArgs: [json] }).json).toEqual(json);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a plain result is accepted back as the same value", () => {
  const property = fc.property(typedValues, ([type, json]) => {
    const { value } = chain.script(echo(type, type), { jsonArgs: [json] });
    expect(chain.script(echo(type, type), { args: [value] }).json).toEqual(json);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});
