// Where a copy is left out, the program must not be able to tell.

import { expect, test } from "vitest";
import { compile, createChain } from "../emulator/index.ts";

const program = (declarations, body) => `
  access(all) var shared = [1, 2]
  access(all) var kept: &[Int]? = nil
  access(all) fun bump(): Int { shared[0] = 9; return 0 }
  ${declarations}
  access(all) fun main(): Int { ${body} }`;

const resultOf = (source) => Number(createChain({ bare: true }).script(source).value);

test.each([
  ["indexes it", "return items[0] + items[1]"],
  ["loops over it", "var sum = 0; for item in items { sum = sum + item }; return sum"],
  ["changes its own array", "let own = [items[0]]; own.append(items[1]); own[0] = own[0] + own[1]; return own[0]"],
  ["calls itself", "return at == items.length ? 0 : items[at] + use(items, at + 1)"],
])("an argument is lent to a function that only %s", (_, body) => {
  const source = program(`access(all) fun use(_ items: [Int], _ at: Int): Int { ${body} }`, "return use(shared, 0)");
  expect(compile(source).code).not.toContain("$copy");
  expect(resultOf(source)).toBe(3);
});

test.each([
  ["sets an element", "items[0] = 9; return 0", "use(shared, 0); return shared[0]"],
  ["swaps elements", "items[0] <-> items[1]; return 0", "use(shared, 0); return shared[0]"],
  ["inserts", "items.insert(at: 0, 9); return 0", "use(shared, 0); return shared[0]"],
  ["changes a copy of it", "let own = items; own[0] = 9; return 0", "use(shared, 0); return shared[0]"],
  ["changes the original", "shared[0] = 9; return items[0]", "return use(shared, 0)"],
  ["calls what changes the original", "bump(); return items[0]", "return use(shared, 0)"],
  [
    "changes the original through a local reference",
    "let alias = &shared as auth(Mutate) &[Int]; alias[0] = 9; return items[0]",
    "return use(shared, 0)",
  ],
  ["keeps a reference", "kept = &items as &[Int]; return 0", "use(shared, 0); bump(); return kept![0]"],
  ["has a later argument that changes the original", "return items[0]", "return use(shared, bump())"],
])("a function that %s has its own copy", (_, body, main) => {
  expect(resultOf(program(`access(all) fun use(_ items: [Int], _ at: Int): Int { ${body} }`, main))).toBe(1);
});

test.each([
  [
    "the whole",
    "(_ items: [Int]): [Int] { log(items[0]); return items }",
    "let got = use(shared); bump(); return got[0]",
  ],
  [
    "a closure",
    "(_ items: [Int]): fun(): Int { return fun(): Int { return items[0] } }",
    "let got = use(shared); bump(); return got()",
  ],
  [
    "a part",
    "(_ rows: [[Int]]): [Int] { return rows[0] }",
    "let all = [[1]]; let got = use(all); all[0][0] = 9; return got[0]",
  ],
])("a function that returns %s shares nothing with its caller", (_, signature, main) => {
  expect(resultOf(program(`access(all) fun use${signature}`, main))).toBe(1);
});

test("a method that changes its receiver has its own copy of that receiver", () => {
  const counter = `access(all) struct Counter {
    access(all) var n: Int
    init() { self.n = 1 }
    access(all) fun take(_ other: Counter): Int { self.n = 9; return other.n }
  }`;
  expect(resultOf(program(counter, "let counter = Counter(); return counter.take(counter)"))).toBe(1);
});
