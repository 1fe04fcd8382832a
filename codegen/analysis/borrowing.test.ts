// A variable borrows its value where it can, and the program must not be able to tell.

import { expect, test } from "vitest";
import { compile, createChain } from "../../emulator/index.ts";

const contract = (body) => `access(all) contract Shelf {
  access(all) struct Row {
    access(all) var items: [Int]
    init() { self.items = [1] }
    access(all) view fun first(): Int { return self.items[0] }
    access(all) view fun isIn(_ place: &Row): Bool { return self.isAt(place) }
    access(all) view fun isAt(_ place: &Row): Bool { return &self as &Row == place }
  }
  access(all) resource Crate {
    access(all) let row: Row
    init() { self.row = Row() }
  }
  access(all) var rows: [Row]
  access(all) let byName: {String: Row}
  access(all) var total: Int
  access(all) let seen: [Int]
  access(all) var crate: @Crate
  access(all) fun set() { self.rows[0].items[0] = 9 }
  access(all) fun use(): Int { ${body} }
  init() { self.rows = [Row()]; self.byName = {"a": Row()}; self.total = 0; self.seen = []; self.crate <- create Crate() }
}`;

function resultOf(body) {
  const chain = createChain({ bare: true });
  chain.deploy(contract(body), { address: "0x01" });
  return Number(chain.contract("Shelf").use());
}

test.each([
  "let row = self.rows[0]; return row.items[0]",
  "let row = self.rows[0]; return row.first()",
  'if let row = self.byName["a"] { return row.items[0] }; return 0',
  'let row = self.byName["a"] ?? panic("none"); return row.items[0]',
  "let row = self.rows[0]; self.total = 5; self.seen.append(2); return row.items[0]",
  "let row = self.rows[0]; let own = [0]; own[0] = row.items[0]; return own[0]",
  "let row = self.rows[0]; let first = row.items[0]; self.set(); return first",
  "let row = self.rows[0]; let items = row.items; return items[0]",
  "for row in self.rows { self.total = self.total + row.items[0] }; return self.total",
  "let own = [Row()]; own.append(Row()); let row = own[0]; self.total = 5; return row.items[0]",
])("borrows in `%s`", (body) => {
  const code = compile(contract(body)).code.split("use() {")[1].split("init() {")[0];
  expect(code).toMatch(/\$borrow\(|borrowedElements/);
  expect(code).not.toMatch(/\$copy/);
  expect(resultOf(body)).toBe(1);
});

test.each([
  "let row = self.rows[0]; self.rows[0].items[0] = 9; return row.items[0]",
  "let row = self.rows[0]; Shelf.rows[0].items.insert(at: 0, 9); return row.items[0]",
  "let row = self.rows[0]; self.set(); return row.items[0]",
  "let alias = &self.rows[0].items as auth(Mutate) &[Int]; let row = self.rows[0]; alias[0] = 9; return row.items[0]",
  "let alias = &self.rows[0] as &Row; let row = self.rows[0]; self.rows = []; return row.items[0]",
  "let row = self.rows[0]; var n = 0; for turn in [1, 2] { n = row.items[0]; self.set() }; return n",
  "let row = self.rows[0]; let items = row.items; self.set(); return items[0]",
  "let row = self.rows[0]; return row.items[fun(): Int { self.set(); return 0 }()]",
  "post { row.items[0] == 1 }; let row = self.rows[0]; self.set(); return 1",
  "let row = self.rows[0]; return row.isAt(&self.rows[0] as &Row) ? 0 : 1",
  "let row = self.rows[0]; return row.isIn(&self.rows[0] as &Row) ? 0 : 1",
  "for row in self.rows { self.set(); return row.items[0] }; return 0",
  "for row in self.rows { row.items[0] = 9 }; return self.rows[0].items[0]",
  "let own = [Row()]; let row = own[0]; own[0].items[0] = 9; return row.items[0]",
  `let crate <- create Crate(); let row = crate.row; let moved <- crate; moved.row.items[0] = 9
   destroy moved; return row.items[0]`,
  `let alias = &self.crate.row as &Row; let row = self.crate.row; let old <- self.crate <- create Crate()
   destroy old; return row.items[0]`,
])("has a copy of its own in `%s`", (body) => {
  expect(resultOf(body)).toBe(1);
});
