// Flow's JavaScript client writes our arguments and reads our results.

import { decode } from "@onflow/sdk";
import * as types from "@onflow/types";
import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";

const chain = createChain({ bare: true });
chain.deploy(
  `access(all) contract Post {
    access(all) event Sent(to: Address, weight: UFix64?)
    access(all) enum Speed: UInt8 { access(all) case slow; access(all) case fast }
    access(all) struct Letter { access(all) let pages: UInt8; init() { self.pages = 1 } }
    access(all) resource Parcel {}
    access(all) fun pack(): @Parcel { return <- create Parcel() }
    access(all) fun send() { emit Sent(to: 0x2, weight: 1.5) }
  }`,
  { address: "0x1" },
);
const post = "A.0000000000000001.Post";
const read = (encodedData) => decode({ encodedData });
const script = (signature, body, jsonArgs = []) =>
  chain.script(`import Post from 0x01\naccess(all) fun main${signature} { ${body} }`, { jsonArgs }).json;

const integers = Object.entries(types).filter(([name]) => /^(U?Int|Word)\d*$/.test(name));
const letter = types.Struct(`${post}.Letter`, [{ value: types.UInt8 }]);
const speed = types.Enum(`${post}.Speed`, [{ value: types.UInt8 }]);
const path = { domain: "public", identifier: "box" };
const range = { start: "1", end: "5", step: "2" };

test.each([
  ...integers.map(([name, encoder]) => [name, encoder, "42", "42"]),
  ["UFix64", types.UFix64, "1.5", "1.50000000"],
  ["Fix64", types.Fix64, "-1.5", "-1.50000000"],
  ["UFix128", types.UFix128, "1.5", `1.5${"0".repeat(23)}`],
  ["Fix128", types.Fix128, "-1.5", `-1.5${"0".repeat(23)}`],
  ["String", types.String, "héllo", "héllo"],
  ["Character", types.Character, "é", "é"],
  ["Bool", types.Bool, true, true],
  ["Address", types.Address, "0x01", "0x0000000000000001"],
  ["Int?", types.Optional(types.Int), null, null],
  ["Int?", types.Optional(types.Int), "1", "1"],
  ["[String]", types.Array(types.String), ["a", "b"], ["a", "b"]],
  ["{String: Int}", types.Dictionary({ key: types.String, value: types.Int }), [{ key: "a", value: "1" }], { a: "1" }],
  ["PublicPath", types.Path, path, path],
  ["InclusiveRange<Int>", types.InclusiveRange(types.Int), range, range],
  ["Post.Letter", letter, { fields: [{ name: "pages", value: "2" }] }, { pages: "2" }],
  ["Post.Speed", speed, { fields: [{ name: "rawValue", value: "1" }] }, { rawValue: "1" }],
])("%s goes in and comes out", async (type, encoder, value, expected) => {
  expect(await read(script(`(value: ${type}): ${type}`, "return value", [encoder.asArgument(value)]))).toEqual(
    expected,
  );
});

test.each([
  ["Void", "()", null],
  ["@Post.Parcel", "<- Post.pack()", { uuid: "1" }],
  ["&Int", "&1", "1"],
  ["Type", "Type<[Int]>()", { kind: "VariableSizedArray", type: { kind: "Int" } }],
  [
    "Capability",
    "getAccount(0x1).capabilities.get<&Int>(/public/none)",
    { id: "0", address: "0x0000000000000001", borrowType: expect.objectContaining({ kind: "Reference" }) },
  ],
])("%s comes out", async (type, expression, expected) => {
  expect(await read(script(`(): ${type}`, `return ${expression}`))).toEqual(expected);
});

test("an event comes out", async () => {
  const [event] = chain.transaction("import Post from 0x01\ntransaction { execute { Post.send() } }").events;
  expect(await read(event.json)).toEqual({ to: "0x0000000000000002", weight: "1.50000000" });
});
