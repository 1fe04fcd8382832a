import { bls12_381 } from "@noble/curves/bls12-381.js";
import { expect, test } from "vitest";
import { kzg } from "./kzg.ts";

const { BASE, ZERO } = bls12_381.G1.Point;
const hex = (point) => `0x${point.toHex()}`;

/** The ceremony's secret times the generator of G1, which commits to the polynomial x. */
const X = "0xad3eb50121139aa34db1d545093ac9374ab7bca2c0f3bf28e27c8dcd8fc7cb42d25926fc0c97b336e9f0fb35e5a04c81";

test("checks a point of the polynomial x, whose quotient is 1", () => {
  expect([kzg.verifyProof(X, "0x05", "0x05", hex(BASE)), kzg.verifyProof(X, "0x05", "0x06", hex(BASE))]).toEqual([
    true,
    false,
  ]);
});

test("checks a constant, whose quotient is 0", () => {
  const verdicts = ["0x01", "0x02"].map((value) => kzg.verifyProof(hex(BASE), "0x05", value, hex(ZERO)));
  expect(verdicts).toEqual([true, false]);
});

test("refuses what is no point", () => {
  expect(kzg.verifyProof(`0x${"9".repeat(96)}`, "0x05", "0x05", hex(BASE))).toBe(false);
});
