import { expect, test } from "vitest";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { operationsOf, parseJsonNumber } from "./index.ts";

test.each([
  ["Int", "+007", 7],
  ["Int", "-0", 0],
  ["Int", "1_000", undefined],
  ["Int", "0x10", undefined],
  ["Int", " 1", undefined],
  ["Int", "1.0", undefined],
  ["Int8", "128", undefined],
  ["UInt64", "+1", undefined],
  ["UInt128", "+1", 1n],
  ["UInt128", "-1", undefined],
  ["UFix64", "1.5", 150_000_000],
  ["UFix64", "1", undefined],
  ["UFix64", ".5", undefined],
  ["UFix64", "-0.0", undefined],
  ["UFix64", "0.000000001", undefined],
  ["UFix64", "184467440737.09551616", undefined],
  ["UFix64", "184467440737.1", 448_384],
  ["Fix64", "-0.5", -50_000_000],
])("%s reads %j as %s", (name, text, expected) => {
  expect(parseJsonNumber(numberTypes[name], text)).toBe(expected);
  expect(operationsOf(numberTypes[name]).fromString(text)).toBe(expected ?? null);
});

test("no UInt is negative", () => {
  expect(parseJsonNumber(numberTypes.UInt, "-1")).toBeUndefined();
  expect(() => operationsOf(numberTypes.UInt).fromString("-1")).toThrow("underflow");
});

test("fixed point shows every decimal place", () => {
  expect(operationsOf(numberTypes.Fix64).toString(-5)).toBe("-0.00000005");
  expect(operationsOf(numberTypes.UFix128).toString(10n ** 25n)).toBe(`10.${"0".repeat(24)}`);
});

test.each([
  ["Int", 0, [0]],
  ["Int", 128, [0, 128]],
  ["Int", -128, [128]],
  ["Int", -129, [255, 127]],
  ["UInt", 128, [128]],
  ["Int32", -2, [255, 255, 255, 254]],
  ["Word64", 258n, [0, 0, 0, 0, 0, 0, 1, 2]],
])("%s writes %s as %j", (name, value, bytes) => {
  expect(operationsOf(numberTypes[name]).toBigEndianBytes(value)).toEqual(bytes);
});

test.each([
  ["Int", [], 0],
  ["Int64", [255], 255],
  ["Int128", [255], -1n],
  ["Fix128", [255], 255n],
  ["UInt8", [0, 1], null],
])("%s reads the bytes %j as %s", (name, bytes, value) => {
  expect(operationsOf(numberTypes[name]).fromBigEndianBytes(bytes)).toBe(value);
});
