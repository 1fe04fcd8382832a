// Where a copy is left out, the program must not be able to tell.

import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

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
])("an argument goes without a copy to a function that only %s", (_, body) => {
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

const cell = `access(all) struct Cell {
  access(all) var items: [Int]
  init() { self.items = [1] }
  access(all) view fun first(): Int { return self.items[0] }
  access(all) view fun open(): auth(Mutate) &[Int] { return &self.items }
  access(all) view fun isAt(_ place: &Cell): Bool { return &self as &Cell == place }
  access(all) fun set() { self.items[0] = 9 }
}
access(all) attachment Setter for Cell { init() { base.set() } }
access(all) resource Box {
  access(all) let cell: Cell
  init() { self.cell = Cell() }
}
access(all) fun change(_ cell: Cell) { cell.set() }`;

test.each([
  "let all = [Cell()]; let one = all[0]; return one.first() * all[0].items.length",
  "let all: [AnyStruct] = [Cell()]; let any = all[0]; if let one = any as? Cell { return one.first() }; return any as! Int",
])("variables that never change share their values: %s", (body) => {
  const source = program(cell, body);
  expect(compile(source).code.split("function main")[1]).not.toContain("$copy()");
  expect(compile(source).code.split("function main")[1]).not.toMatch(/const \w+ = \$copy/);
  expect(resultOf(source)).toBe(1);
});

test.each([
  "one.items[0] = 9",
  "var nine = 9; one.items[0] <-> nine",
  "one.items.insert(at: 0, 9)",
  "one.set()",
  "one.open().insert(at: 0, 9)",
  "let set = one.set; set()",
  "(&one as &Cell).set()",
  "fun set() { one.set() }; set()",
  "let with = attach Setter() to one",
  "change(one)",
  "let other = one; other.set()",
])("after `%s`, no other variable has changed", (change) => {
  const bodies = [
    `let all = [Cell()]; let one = all[0]; ${change}; return all[0].items[0]`,
    `let one = Cell(); let seen = one.items; ${change}; return seen[0]`,
  ];
  for (const body of bodies) expect(resultOf(program(cell, body))).toBe(1);
});

test.each([
  "let one = all[0]; one.set(); all[0] = one; return all[0].items[0] - 8",
  "for n in [1] { let one = all[0]; one.items.append(n); all.append(one) }; return all[1].items[1]",
  "let one = all[0]; one.set(); if one.first() > 0 { all[0] = one }; return all[0].items[0] - 8",
])("a variable that has been built up is handed over without a second copy: %s", (steps) => {
  const source = program(cell, `let all = [Cell()]; ${steps}`);
  expect(compile(source).code.split("function main")[1]).not.toContain("one.$copy()");
  expect(resultOf(source)).toBe(1);
});

test.each([
  "for n in [1, 2] { all.append(one) }; all[0].set(); return all[1].items[0]",
  "switch 1 { case 1: while all.length < 2 { all.append(one) } }; all[0].set(); return all[1].items[0]",
  "all = [one, one]; all[1].set(); return all[0].items[0]",
  "all.append(one); all[0].set(); return one.items[0]",
  "let seen = one.open(); all.append(one); all[0].set(); return seen[0]",
  "let seen = one.items; all.append(one); all[0].set(); return seen[0]",
  "let seen = one.items; let other = one; other.set(); return seen[0]",
])("but not if it is still needed: %s", (steps) => {
  expect(resultOf(program(cell, `var all: [Cell] = []; let one = Cell(); one.items.append(2); ${steps}`))).toBe(1);
});

test("a variable that a post-condition reads keeps its value past its last use in the body", () => {
  const body = "post { items[0] == 1 }; let items = [1]; let other = items; other[0] = 9; return 1";
  expect(resultOf(program("", body))).toBe(1);
});

test("a variable shares nothing with a resource, which may move on and change", () => {
  const body = `let box <- create Box(); let seen = box.cell; let moved <- box
    moved.cell.set(); destroy moved; return seen.items[0]`;
  expect(resultOf(program(cell, body))).toBe(1);
});

test("a copy of an argument that was passed without one is another value to a reference", () => {
  const use = `${cell}
    access(all) fun use(_ all: [Cell], _ place: &Cell): Int { let one = all[0]; return one.isAt(place) ? 0 : 1 }`;
  expect(resultOf(program(use, "let all = [Cell()]; return use(all, &all[0] as &Cell)"))).toBe(1);
});

test.each([
  ["a reference to a field", "kept = &self.items as &[Int]; self.read = fun(): Int { return kept![0] }"],
  ["a closure", "self.read = fun(): Int { return 0 }; self.read = fun(): Int { return self.items[0] }"],
  ["a bound function", "self.read = fun(): Int { return 0 }; self.read = self.first"],
  ["what its own function makes", "self.read = fun(): Int { return 0 }; self.read = self.reader()"],
])("a new struct is copied if its `init` keeps %s", (_, steps) => {
  const declaration = `access(all) struct Watched {
    access(all) var items: [Int]
    access(all) var read: fun(): Int
    init() { self.items = [1]; ${steps} }
    access(all) fun first(): Int { return self.items[0] }
    access(all) fun reader(): fun(): Int { return self.first }
    access(all) fun set() { self.items[0] = 9 }
  }`;
  expect(resultOf(program(declaration, "let made = Watched(); made.set(); return made.read()"))).toBe(1);
});
