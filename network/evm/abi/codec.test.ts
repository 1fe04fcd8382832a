import fc from "fast-check";
import { AbiParameters } from "ox";
import { expect, test } from "vitest";
import { createChain } from "../../../emulator/index.ts";
import { word } from "../test-support.ts";

const chain = createChain();
const evaluate = (expression, declarations = "") =>
  chain.script(`import "EVM" ${declarations} access(all) fun main(): AnyStruct { return ${expression} }`).value;
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

/** Each has its type in both languages, and values as Cadence writes them and as the other library takes them. */
const scalars = [
  ["Bool", "bool", fc.boolean().map((value) => [value, value])],
  ["Int8", "int8", fc.integer({ min: -128, max: 127 }).map((value) => [value, value])],
  ["UInt256", "uint256", fc.bigInt(0n, 2n ** 256n - 1n).map((value) => [value, value])],
  ["String", "string", fc.stringMatching(/^[aé]{0,40}$/, { size: "max" }).map((value) => [`"${value}"`, value])],
  [
    "EVM.EVMBytes",
    "bytes",
    fc.uint8Array({ maxLength: 70 }).map((bytes) => [`EVM.EVMBytes(value: [${bytes}])`, `0x${hexOf(bytes)}`]),
  ],
  ["EVM.EVMBytes4", "bytes4", fc.constant(["EVM.EVMBytes4(value: [1, 2, 3, 4])", "0x01020304"])],
  ["EVM.EVMAddress", "address", fc.constant([`EVM.addressFromString("${"12".repeat(20)}")`, `0x${"12".repeat(20)}`])],
];

function arraysOf(elements) {
  return fc
    .tuple(elements, fc.constantFrom(undefined, 1, 2))
    .map(([[cadence, solidity, values], size]) => [
      size ? `[${cadence}; ${size}]` : `[${cadence}]`,
      `${solidity}[${size ?? ""}]`,
      fc
        .array(values, { minLength: size ?? 0, maxLength: size ?? 3 })
        .map((all) => [`[${all.map(([text]) => text)}]`, all.map(([, plain]) => plain)]),
    ]);
}

test("encodes as another library does, and decodes that again", () => {
  const scalar = fc.constantFrom(...scalars);
  const typed = fc.oneof(scalar, arraysOf(scalar), arraysOf(arraysOf(scalar)));
  const items = typed.chain(([cadence, solidity, values]) =>
    values.map(([text, plain]) => ({ cadence, solidity, text, plain })),
  );
  const property = fc.property(fc.array(items, { minLength: 1, maxLength: 3 }), (all) => {
    const values = `[${all.map(({ text, cadence }) => `(${text}) as ${cadence}`)}]`;
    const expected = AbiParameters.encode(
      all.map(({ solidity }) => ({ type: solidity })),
      all.map(({ plain }) => plain),
    ).slice(2);
    const decoded = `EVM.decodeABI(types: [${all.map(({ cadence }) => `Type<${cadence}>()`)}], data: "${expected}".decodeHex())`;
    const [encoded, original, again] = evaluate(
      `[String.encodeHex(EVM.encodeABI(${values})), ${values} as [AnyStruct], ${decoded}]`,
    );
    expect([encoded, again]).toEqual([expected, original]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a struct is a tuple, and an enum its number", () => {
  const declaration = `access(all) struct Pair {
    access(all) let name: String
    access(all) let status: EVM.Status
    init() { self.name = "a"; self.status = EVM.Status.failed }
  }`;
  const data = [32, 64, 2, 1].map(word).join("") + "61".padEnd(64, "0");
  expect(evaluate("String.encodeHex(EVM.encodeABI([Pair()]))", declaration)).toBe(data);
  expect(evaluate(`EVM.decodeABI(types: [Type<Pair>()], data: "${data}".decodeHex())`, declaration)).toEqual(
    evaluate("[Pair()]", declaration),
  );
});

test("encodes the elements of a narrower array as what they are", () => {
  expect(evaluate("String.encodeHex(EVM.encodeABI([UInt256.max] as [UInt256]))")).toBe("f".repeat(64));
});

const decoding = (type, ...words) =>
  `EVM.decodeABI(types: [Type<${type}>()], data: "${words.map(word).join("")}".decodeHex())`;

test.for([
  ["EVM.encodeABI([1.5])", "failed to ABI encode value of type UFix64"],
  ["EVM.encodeABI([[1.5]])", "failed to ABI encode value of type [UFix64]"],
  ["EVM.encodeABI([1 << 255])", "value outside the boundaries of int256"],
  [decoding("Address", 1), "failed to ABI decode data with type Address"],
  [decoding("UInt8"), "length insufficient 0 require 32"],
  [decoding("UInt8", 256), "improperly encoded uint8 value"],
  [decoding("Bool", 2), "improperly encoded boolean value"],
  [decoding("String", 64), "length insufficient"],
  [decoding("[UInt8]", 32, 2n ** 100n), "length insufficient"],
])("%s fails", ([expression, message]) => {
  expect(() => evaluate(expression)).toThrow(
    expect.objectContaining({ code: "abi-coding", message: expect.stringContaining(message) }),
  );
});
