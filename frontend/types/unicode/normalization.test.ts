import { expect, test } from "vitest";
import { toNormalForm } from "./normalization.ts";

test("composes and orders marks", () => {
  expect(toNormalForm("e\u0301")).toBe("\u00e9");
  expect(toNormalForm("x\u0301\u0323")).toBe("x\u0323\u0301");
});

test("breaks a run of more than 30 non-starters, once", () => {
  const marks = "\u0301".repeat(30);
  expect(toNormalForm(`x${marks}`)).toBe(`x${marks}`);
  const broken = `x${marks}\u034f\u0301`;
  expect(toNormalForm(`x${marks}\u0301`)).toBe(broken);
  expect(toNormalForm(broken)).toBe(broken);
});

test("knows no composition later than Unicode 15.0", () => {
  expect(toNormalForm("\u{105d2}\u0307")).toBe("\u{105d2}\u0307");
});

test("replaces a lone surrogate", () => {
  expect(toNormalForm("\ud800a\u{1f680}")).toBe("\ufffda\u{1f680}");
});
