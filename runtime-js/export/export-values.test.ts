import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";

const chain = createChain({ bare: true });
chain.deploy(
  `access(all) contract Zoo {
    access(all) entitlement Feed
    access(all) event Fed(amount: UFix64, keeper: Address?, counts: {String: UInt8})
    access(all) struct Pen {
      access(all) var inside: AnyStruct
      access(all) let others: [Pen]
      init() { self.inside = nil; self.others = [] }
      access(all) fun put(_ value: AnyStruct) { self.inside = value }
    }
    access(all) resource Animal {}
    access(all) attachment Collar for Animal { access(all) let size: UInt8; init() { self.size = 3 } }
    access(all) fun adopt(): @Animal { return <- attach Collar() to <- create Animal() }
    access(all) fun feed() { emit Fed(amount: 1.5, keeper: 0x2, counts: {"owl": 1}) }
  }`,
  { address: "0x1" },
);
const zoo = "A.0000000000000001.Zoo";

const script = (body, type = "AnyStruct") =>
  chain.script(`import Zoo from 0x01
    access(all) fun main(): ${type} { ${body} }`);

test.each([
  ["()", undefined],
  ["nil", null],
  ["-1 as Int32", -1],
  ["1 as UInt64", 1n],
  ["1", 1n],
  ["-0.5", "-0.50000000"],
  ["/storage/pen", "/storage/pen"],
  ["&[1 as UInt8] as &[UInt8]", [1]],
  ["Zoo.Pen()", { inside: null, others: [] }],
  ["InclusiveRange(1, 5)", { start: 1n, end: 5n, step: 1n }],
  ["fun (_ n: Int) {}", "fun(Int):Void"],
  [
    "getAccount(0x1).capabilities.get<&Zoo.Animal>(/public/none)",
    { address: "0x0000000000000001", id: 0n, borrowType: `&${zoo}.Animal` },
  ],
])("%s is %o", (expression, expected) => {
  expect(script(`return ${expression}`).value).toEqual(expected);
});

test("every level of an optional shows in JSON-Cadence", () => {
  const inner = { type: "Optional", value: { type: "UInt8", value: "1" } };
  expect(script("return 1", "UInt8??").json).toEqual({ type: "Optional", value: inner });
});

test("a resource shows its uuid and its attachments", () => {
  const { value, json } = script("return <- Zoo.adopt()", "@Zoo.Animal");
  expect(value).toEqual({ uuid: 1n, [`${zoo}.Collar`]: { size: 3 } });
  expect(json.value.fields.map(({ name }) => name)).toEqual(["uuid", ""]);
});

test("a reference that leads back to itself ends in null", () => {
  const { json } = script(
    "let pen = Zoo.Pen(); let reference = &pen as &Zoo.Pen; pen.put(reference); return reference",
  );
  expect(json.value.fields[0]).toEqual({ name: "inside", value: null });
});

test("a reference to a resource that is gone is null in a field, and an error in an array", () => {
  const body = `let animal <- Zoo.adopt(); let pen = Zoo.Pen(); pen.put(&animal as &Zoo.Animal)
    let list = [&animal as &Zoo.Animal]
    destroy animal
    return`;
  expect(script(`${body} &pen as &Zoo.Pen`).json.value.fields[0]).toEqual({ name: "inside", value: null });
  expect(() => script(`${body} &list as &[&Zoo.Animal]`)).toThrow("moved or destroyed");
});

test("a recursive type is spelled out once", () => {
  expect(script("return Type<Zoo.Pen>()").json.value.staticType).toEqual({
    kind: "Struct",
    typeID: `${zoo}.Pen`,
    type: "",
    initializers: [],
    fields: [
      { id: "inside", type: { kind: "AnyStruct" } },
      { id: "others", type: { kind: "VariableSizedArray", type: `${zoo}.Pen` } },
    ],
  });
});

test("a function shows its labels and names", () => {
  expect(script("return fun (to target: Int, count: Int) {}").json.value.functionType.parameters).toEqual([
    { label: "to", id: "target", type: { kind: "Int" } },
    { label: "", id: "count", type: { kind: "Int" } },
  ]);
});

test("AnyStruct does not smuggle out what cannot be returned", () => {
  expect(() => script("return [StringBuilder()]")).toThrow(expect.objectContaining({ code: "value-not-exportable" }));
});

test("an event has plain fields", () => {
  const [event] = chain.transaction("import Zoo from 0x01\ntransaction { execute { Zoo.feed() } }").events;
  expect(event.type).toBe(`${zoo}.Fed`);
  expect(event.fields).toEqual({ amount: "1.50000000", keeper: "0x0000000000000002", counts: new Map([["owl", 1]]) });
});
