import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CadenceError, createChain } from "../../emulator/index.ts";

const chain = createChain({ bare: true });
chain.deploy(
  `access(all) contract Shop {
    access(all) entitlement Buy
    access(all) entitlement Sell
    access(all) struct interface Named { access(all) let name: String }
    access(all) enum Size: UInt8 { access(all) case small; access(all) case large }
    access(all) struct Item: Named {
      access(all) let name: String
      access(all) let parts: [Item]
      init() { self.name = ""; self.parts = [] }
    }
    access(all) struct Odd {
      access(all) let __proto__: Int
      access(all) let constructor: Bool
      init() { self.__proto__ = 0; self.constructor = false }
    }
    access(all) resource Till {}
  }`,
  { address: "0x1" },
);
const shop = "A.0000000000000001.Shop";

const echo = (type) => `import Shop from 0x01
  access(all) fun main(value: ${type}): ${type} { return value }`;
const plain = (type, value) => chain.script(echo(type), { args: [value] }).value;
const json = (type, value) => chain.script(echo(type), { jsonArgs: [value] }).json;
const int = (value) => ({ type: "Int", value: `${value}` });

function failureOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(CadenceError);
    return { code: error.code, message: error.message };
  }
  return undefined;
}

describe("plain arguments", () => {
  test.each([
    ["UInt8", [5, 5n, "5", "5.0"], 5],
    ["Int", [-5, -5n, "-5"], -5n],
    ["UFix64", [1.5, "1.5", "1.500000000000"], "1.50000000"],
    ["UFix64", [2, 2n, "2"], "2.00000000"],
    ["Fix64", [-1.2e-7], "-0.00000012"],
    ["Address", ["0xA", "0a", "0x000000000000000a", 10, 10n], "0x000000000000000a"],
    ["String", ["e\u0301", "\u00e9"], "\u00e9"],
    ["Int?", [null, undefined], null],
    ["[UInt8]", [[1, 2], Uint8Array.of(1, 2), Buffer.from([1, 2])], [1, 2]],
    ["{UInt8: Bool}", [{ 1: true }, new Map([[1n, true]])], new Map([[1, true]])],
    ["{Bool: UInt8}", [{ false: 1 }], new Map([[false, 1]])],
    ["Shop.Size", [1, "large", { rawValue: 1 }], { rawValue: 1 }],
    ["HashAlgorithm", [3, "SHA3_256"], { rawValue: 3 }],
    ["InclusiveRange<UInt8>", [{ start: 1, end: "5", step: 2n }], { start: 1, end: 5, step: 2 }],
    ["Type", ["Int?", "(Int)?"], "(Int)?"],
    [`{Shop.Named}`, [json("Shop.Item", item("a"))], { name: "a", parts: [] }],
  ])("%s takes %o", (type, forms, expected) => {
    for (const form of forms) expect(plain(type, form)).toEqual(expected);
  });

  test.each([
    ["AnyStruct", 5, "Int"],
    ["AnyStruct", 1.5, "UFix64"],
    ["AnyStruct", -1.5, "Fix64"],
    ["AnyStruct", "5", "String"],
    ["AnyStruct", [1, 2], "[Int]"],
    ["AnyStruct", Uint8Array.of(1), "[UInt8]"],
    ["AnyStruct", { type: "shirt", value: "red" }, "{String:String}"],
    ["AnyStruct", { type: "UInt8", value: "5" }, "UInt8"],
    ["Number", "1.00000000", "UFix64"],
    ["SignedFixedPoint", 1, "Fix64"],
    ["FixedSizeUnsignedInteger", 1, "UInt64"],
  ])("%s infers for %o the type %s", (type, value, identifier) => {
    const script = `access(all) fun main(value: ${type}): Type { return value.getType() }`;
    expect(chain.script(script, { args: [value] }).value).toBe(identifier);
  });

  test.each([
    "[{String:(Int)?};3]",
    `Capability<auth(${shop}.Buy,${shop}.Sell)&${shop}.Till>`,
    `auth(${shop}.Buy|${shop}.Sell)&{${shop}.Named}`,
    `{${shop}.Size:${shop}.Size}`,
    "(&InclusiveRange<UInt8>)?",
    "Capability",
    "Account.Storage",
  ])("the type %s crosses as its identifier", (identifier) => {
    expect(plain("Type", identifier)).toBe(identifier);
  });

  test("`__proto__` and `constructor` stay data", () => {
    const odd = plain("Shop.Odd", JSON.parse('{ "__proto__": 1, "constructor": true }'));
    expect(Object.entries(odd)).toEqual([
      ["__proto__", 1n],
      ["constructor", true],
    ]);
    expect(plain("{String: Int}", JSON.parse('{ "__proto__": 1 }'))).toEqual(new Map([["__proto__", 1n]]));
  });

  test.each([
    ["UInt8", 256, '`value`: expected `UInt8`, an integer from 0 to 255, got "256"'],
    ["Int", 1.5, "expected `Int`, an integer, got 1.5"],
    ["Int", 2 ** 53, "expected an exact `Int`"],
    ["UFix64", 0.1 + 0.2, "expected an exact `UFix64`"],
    ["UFix64", "0.000000001", "1 to 8 decimal places"],
    ["UFix64", "184467440737.1", "to 184467440737.09551615"],
    ["String", "\ud800", "expected valid Unicode"],
    ["Character", "ab", 'expected one character, got "ab"'],
    ["Address", "0xg", "expected an address"],
    ["StoragePath", "/public/a", "expected `StoragePath`, got `PublicPath`"],
    ["[Int; 2]", [1], "expected 2 elements, got 1"],
    ["{String: Int}", new Set(), "got a Set"],
    ["{String: Int}", Promise.resolve({}), "got a Promise"],
    ["{Address: Int}", { 1: 1, "0x01": 2 }, "two keys"],
    ["{String: [Bool]}", { a: [true, 1] }, '`value["a"][1]`: expected `true` or `false`, got 1'],
    ["Shop.Item", { name: "a", parts: [{ name: 1, parts: [] }] }, "`value.parts[0].name`"],
    ["Shop.Item", { name: "a" }, "field `parts` of `Shop.Item` is missing"],
    ["Shop.Item", { name: "a", parts: [], price: 1 }, 'only fields of `Shop.Item`, got "price"'],
    ["Shop.Size", "huge", "one of the cases small, large"],
    ["Type", "[Int", "expected the identifier of a type"],
    ["AnyStruct", [], "cannot infer a type for an empty container"],
  ])("%s refuses %o", (type, value, message) => {
    const code = "invalid-entry-point-argument";
    expect(failureOf(() => plain(type, value))).toEqual({ code, message: expect.stringContaining(message) });
  });
});

function item(name) {
  const fields = [
    { name: "name", value: { type: "String", value: name } },
    { name: "parts", value: { type: "Array", value: [] } },
  ];
  return { type: "Struct", value: { id: `${shop}.Item`, fields } };
}

describe("JSON-Cadence arguments", () => {
  test("their number must be right", () => {
    expect(failureOf(() => chain.script(echo("Int"), { jsonArgs: [] }))).toEqual({
      code: "invalid-entry-point-parameter-count",
      message: "wrong number of arguments: expected 1 (value: Int), got 0",
    });
  });

  test("a present nil stays inside a container", () => {
    const value = { type: "Array", value: [{ type: "Optional", value: { type: "Optional", value: null } }] };
    expect(json("[Int??]", value)).toEqual(value);
  });

  const borrowType = { kind: "Reference", authorization: { kind: "Unauthorized" }, type: { kind: "Int" } };
  test.each([
    { type: "Void" },
    { type: "Capability", value: { id: "1", address: "0x01", borrowType } },
    { type: "Resource", value: { id: `${shop}.Till`, fields: [] } },
    { type: "Struct", value: { id: `${shop}.Till`, fields: [] } },
  ])("%j cannot be forged, however deep", (value) => {
    for (const forged of [value, { type: "Array", value: [{ type: "Optional", value }] }]) {
      expect(failureOf(() => json("AnyStruct", forged))?.code).toBe("argument-not-importable");
    }
  });

  test.each([
    ["Int", { type: "Int", value: 1 }],
    ["Int", { ...int(1), extra: true }],
    ["UInt8", int(1)],
    ["UFix64", { type: "UFix64", value: "1" }],
    ["Address", { type: "Address", value: "0x1" }],
    ["Type", { type: "Type", value: { staticType: { kind: `${shop}.Item` } } }],
    ["InclusiveRange<Int>", { type: "InclusiveRange", value: { start: int(1), end: int(2), step: int(0) } }],
  ])("%s refuses %j, as the network does", (type, value) => {
    expect(failureOf(() => json(type, value))?.code).toBe("invalid-entry-point-argument");
  });
});

describe("any JavaScript value", () => {
  test("a cycle or endless nesting is refused", () => {
    const [list, optional] = [[], { type: "Optional" }];
    list.push(list, list);
    optional.value = optional;
    let deep = int(1);
    for (let level = 0; level < 100_000; level++) deep = { type: "Array", value: [deep] };
    const actions = [
      () => plain("AnyStruct", list),
      () => json("AnyStruct", optional),
      () => json("AnyStruct", deep),
      () => plain("Type", "[".repeat(100_000)),
      () => plain("Type", `Int${"?".repeat(100_000)}`),
    ];
    for (const action of actions) expect(failureOf(action)?.message).toMatch(/contains itself, or nests over/);
  });

  test("an enormous sparse array meets the limit before it is read", () => {
    expect(failureOf(() => plain("[Int?]", new Array(2 ** 32 - 1)))?.code).toBe("computation-limit");
  });

  test("is taken or refused, and never crashes", () => {
    const types = ["AnyStruct", "UFix64", "Address", "Path", "Type", "[Int?]", "{Int: Bool}", "Shop.Item", "Shop.Size"];
    const kinds = ["Int", "Optional", "Array", "Dictionary", "Struct", "Type", "Path", "Capability", "InclusiveRange"];
    const key = fc.constantFrom("type", "value", "key", "id", "fields", "staticType", "kind", "start", "__proto__");
    const options = { key, withBigInt: true, withMap: true, withSet: true, withNullPrototype: true, withDate: true };
    const anything = fc.oneof(
      fc.anything(options),
      fc.constantFrom(Symbol("s"), () => 1, Object("boxed")),
    );
    const value = fc.oneof(anything, fc.record({ type: fc.constantFrom(...kinds), value: anything }));
    const property = fc.property(
      fc.constantFrom(...types),
      fc.constantFrom(plain, json),
      value,
      (type, pass, given) => {
        const code = failureOf(() => pass(type, given))?.code;
        expect([undefined, "invalid-entry-point-argument", "argument-not-importable"]).toContain(code);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
