import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const program = (count) => `
  access(all) struct Ring { access(all) let keys: [Int]; init() { self.keys = [1, 2, 3] } }
  access(all) fun main(): Int? {
    let table = {"a": 1, "b": 2}
    let reference = &table as &{String: Int}
    let absent: {String: Int}? = nil
    return ${count}
  }`;

test.each([
  ["table.keys.length", 2n, false],
  ["reference.keys.length", 2n, false],
  ["absent?.keys?.length", null, true],
  ["Ring().keys.length", 3n, true],
])("`%s` is %s", (count, expected, readsKeys) => {
  expect(createChain({ bare: true }).script(program(count)).value).toBe(expected);
  expect(/\.keys/.test(compile(program(count)).code.split("function main")[1].split("\n}")[0])).toBe(readsKeys);
});

test("Flow still charges for the array of keys that is only counted", () => {
  const costOf = (count) => {
    const body = `let table: {Int: Int} = {}; while table.length < 300 { table[table.length] = ${count} }`;
    return createChain({ bare: true, metering: "report" }).script(`access(all) fun main() { ${body} }`).computation;
  };
  expect(costOf("table.keys.length")).toBeGreaterThan(2 * costOf("table.length"));
});
