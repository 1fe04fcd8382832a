import { expect, test } from "vitest";
import { addressFromBytes, addressFromNumber, addressFromString, addressToBytes } from "./addresses.ts";

const address = "0x00000000000001ab";

test("an address has one spelling", () => {
  expect(addressFromNumber(0x1ab)).toBe(address);
  expect(addressFromNumber(2n ** 64n - 1n)).toBe("0xffffffffffffffff");
  expect(addressFromString("0x1AB")).toBe(address);
  expect(addressFromString("0x")).toBe("0x0000000000000000");
  expect(addressFromBytes([1, 0xab])).toBe(address);
  expect(addressToBytes(address)).toEqual([0, 0, 0, 0, 0, 0, 1, 0xab]);
});

test.each(["1ab", "0X1", "0xg", `0x${"0".repeat(17)}`])("%s is no address", (text) => {
  expect(addressFromString(text)).toBeNull();
});

test("what does not fit in 8 bytes fails", () => {
  expect(() => addressFromNumber(-1)).toThrow("underflow");
  expect(() => addressFromNumber(2n ** 64n)).toThrow("overflow");
  expect(() => addressFromBytes(Array(9).fill(0))).toThrow("address too large");
});
