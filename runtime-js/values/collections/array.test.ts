import { expect, test } from "vitest";
import { createChain } from "../../../emulator/index.ts";

const run = (body) => createChain({ bare: true }).script(`access(all) fun main(): AnyStruct { ${body} }`).value;

test.each([
  ["return list[-1]", "array-index-out-of-bounds"],
  ["return list[2]", "array-index-out-of-bounds"],
  ["list[-1] = 0", "array-index-out-of-bounds"],
  ["list[2] = 0", "array-index-out-of-bounds"],
  ["list[0] <-> list[2]", "array-index-out-of-bounds"],
  ["list[2] <-> list[0]", "array-index-out-of-bounds"],
  ["for n in list { list[0] = n }", "container-mutated-during-iteration"],
  ["for n in list { list.append(n) }", "container-mutated-during-iteration"],
  ["for n in list { list[2] <-> other[0] }", "container-mutated-during-iteration"],
  ["for n in list { other[0] <-> list[2] }", "container-mutated-during-iteration"],
  ["for n in list { other[1] <-> list[0] }", "array-index-out-of-bounds"],
  ['let wide: [AnyStruct] = list; wide[0] = "a"', "container-mutation"],
  ['let wide: [AnyStruct] = list; wide.append("a")', "invalid-argument-type"],
])("`%s` fails with %s", (body, code) => {
  const source = `let list = [1, 2]; let other = [3]; if true { ${body} }; return nil`;
  expect(() => run(source)).toThrow(expect.objectContaining({ code }));
});

test("an index may be a `bigint`, and an element `()`", () => {
  const body = "let list = [1, 2]; let one: UInt256 = 1; list[one] = list[one] + 1; list[0] <-> list[one]; return list";
  expect(run(body)).toEqual([3n, 1n]);
  expect(run("let list = [()]; list[0] = (); list.append(list[0]); return list.length")).toBe(2n);
});

test("a scalar that overwrites an array empties it", () => {
  const body =
    "let list: [AnyStruct] = [[1]]; let old = (&list[0] as &AnyStruct) as! &[Int]; list[0] = 2; return old.length";
  expect(run(body)).toBe(0n);
});

test("a failed transaction takes back its writes of scalars", () => {
  const chain = createChain({ bare: true });
  const contract = `access(all) contract C {
    access(all) let list: [Int]
    init() { self.list = [1, 2] }
    access(all) fun spoil() { self.list[0] = 5; self.list.append(6); self.list[1] <-> self.list[2]; panic("no") }
  }`;
  chain.deploy(contract, { address: "0x01" });
  expect(() => chain.transaction("import C from 0x01 transaction { execute { C.spoil() } }")).toThrow("panic: no");
  expect(chain.script("import C from 0x01 access(all) fun main(): [Int] { return *C.list }").value).toEqual([1n, 2n]);
});
