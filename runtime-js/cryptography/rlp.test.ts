import { expect, test } from "vitest";
import { decodeList, decodeString } from "./rlp.ts";

const long = Array(300).fill(7);

test("decodes strings of each form", () => {
  expect(decodeString([0x7f])).toEqual([0x7f]);
  expect(decodeString([0x80])).toEqual([]);
  expect(decodeString([0x81, 0x80])).toEqual([0x80]);
  expect(decodeString([0xb9, 1, 44, ...long])).toEqual(long);
});

test("leaves a list's items encoded", () => {
  expect(decodeList([0xc0])).toEqual([]);
  expect(decodeList([0xc5, 1, 0x81, 0xff, 0xc1, 2])).toEqual([[1], [0x81, 0xff], [0xc1, 2]]);
  expect(decodeList([0xf9, 1, 44, ...long])).toHaveLength(300);
});

test.each([
  [decodeString, [], "empty"],
  [decodeString, [0xc0], "is a list"],
  [decodeString, [0x81, 1], "stand for itself"],
  [decodeString, [0xb8, 1, 0xff], "shortest form"],
  [decodeString, [0xba, 0, 1, 44, ...long], "shortest form"],
  [decodeString, [0xb9, 1], "incomplete"],
  [decodeString, [1, 2], "left over"],
  [decodeList, [0x80], "is a string"],
  [decodeList, [0xc2, 0x82, 1], "incomplete"],
])("refuses malformed input %#", (decode, bytes, reason) => {
  expect(() => decode(bytes)).toThrow(reason);
});
