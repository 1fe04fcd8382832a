import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";

const chain = createChain({ bare: true });
chain.deploy("access(all) contract Maps { access(all) struct Point {} }", { address: "0x1" });
const build = (expression) => chain.script(`access(all) fun main(): Type? { return ${expression} }`).value;

test("a type is found only by its exact identifier", () => {
  expect(build('CompositeType("A.0000000000000001.Maps.Point")')).toBe("A.0000000000000001.Maps.Point");
  expect(build('CompositeType("A.01.Maps.Point")')).toBeNull();
});

test("the size of an array type must fit an Int64", () => {
  expect(build("ConstantSizedArrayType(type: Type<Int>(), size: 3)")).toBe("[Int;3]");
  expect(() => build("ConstantSizedArrayType(type: Type<Int>(), size: 1 << 63)")).toThrow("overflow");
});
