import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/edits.ts";
import { LanguageService } from "../language-service.ts";

const shop = `access(all) contract Shop {
    access(all) entitlement Sell
    access(all) event Sold(price: UFix64)
    access(all) enum Size: UInt8 { access(all) case small; access(all) case large }
    access(all) resource Item {
        access(all) let price: UFix64
        access(self) let secret: Int
        /// Takes the item off the shelf.
        access(Sell) fun sell(to buyer: Address, _ note: String, discount: UFix64) {}
        access(all) view fun title(): String { return "" }
        init() { self.price = 1.0; self.secret = 0 }
    }
    access(all) fun find(id: UInt64): &Item? { return nil }
    access(contract) fun restock() {}
}`;

/** `|` marks the cursor. */
function editing(marked) {
  const texts = { "Shop.cdc": shop, "main.cdc": marked.replace("|", "") };
  const service = new LanguageService({ files: () => Object.keys(texts), textOf: (path) => texts[path] });
  const offset = marked.indexOf("|");
  const completions = service.completions("main.cdc", offset);
  return {
    completions,
    names: completions.map(({ name }) => name),
    choose: (name) => applyEdits(texts["main.cdc"], [completions.find((each) => each.name === name)]),
    signature: service.signature("main.cdc", offset),
  };
}

const HEAD = 'import "Shop"\naccess(all) fun main(item: &Shop.Item, account: auth(Storage) &Account) {\n    ';
const TAIL = "\n    let later = 1\n}\naccess(all) fun helper() {}";

describe.for([
  ["in the middle of a file", (code) => HEAD + code + TAIL],
  ["where the file ends", (code) => HEAD + code.slice(0, code.indexOf("|") + 1)],
])("%s", ([, around]) => {
  test.each([
    ["item.|", "price title sell getType", "secret"],
    ["item.ti|tle()", "title", "item"],
    ["Shop.|", "find Size", "restock"],
    ["Shop.Size.|", "small large", "rawValue"],
    ["Shop.find(id: 1)?.|", "price", "find"],
    ['"é😀".|', "length utf8", "price"],
    ["account.storage.|", "borrow save", "address"],
    ["log(1 + item.title().|", "length", "price"],
    ["if let found = Shop.find(id: 1) {\n        found.|", "price", "find"],
    ["if [1.0].contains(item.| {\n        log(1)\n    }", "price", "item"],
    ["item.sell(\n        to: item.|\n        discount: 1.0\n    )", "price", "item"],
    ["if true\n        && true {\n        let inner = 1\n        |", "inner", "later"],
    ["while item.price<item.|", "price", "Item"],
    ["let n = 1\n    if n<|", "item", "AnyStruct"],
    ["if item.|", "price", "item"],
    ["for letter in item.title() { letter.|", "toString", "length"],
    ["switch item.price {\n    case 1.0: item.|", "price", "item"],
    ["let f = fun (n: Int): Int { return n.|", "toString", "price"],
    ["let pairs = {item.|", "price", "item"],
    ["let n = true ? item.|", "price", "item"],
    ['log("\\(item.|)")', "price", "item"],
    ['log("never ends)\n    item.|', "price", "item"],
    ["let broken = (1 + )\n    item.|", "price", "item"],
    ["let early = 1\n    |", "early item Shop panic let return", "later true"],
    ["if true { let inner = 1 }\n    log(|", "item nil", "inner let"],
    ["let n: |", "Int String Shop auth", "item"],
    ["let n: [Shop.|", "Item Size", "find"],
    ["let n: Capability<&Shop.|", "Item", "find"],
    ["account.storage.borrow<&Shop.|", "Item", "find"],
    ["account.storage.borrow<&Shop.|>(from: /storage/item)", "Item", "find"],
    ["let type = Type<Capability<&Shop.|", "Item", "find"],
    ["account.storage.borrow<auth(|", "Shop.Sell Mutate", "Int item"],
    ["let n: auth(Mutate, Shop.|) &Int", "Sell", "Item"],
    ["emit Shop.|", "Sold", "find Item"],
    ["let made <- create Shop.|", "Item", "Sold"],
    ["item.sell(|", "to:", "item"],
    ["item.sell(to: 0x1, |", "item", "note: discount:"],
    ['item.sell(to: 0x1, "", d|)', "discount:", "to:"],
    ["item.sell(to: |", "item", "to:"],
  ])("%j offers %s", (code, offered, withheld) => {
    const { names } = editing(around(code));
    expect(names).toEqual(expect.arrayContaining(offered.split(" ")));
    expect(names.filter((name) => withheld.split(" ").includes(name))).toEqual([]);
  });

  test.each(["// item.|", "/* item.| */", 'log("item.|")', "let n = 1|", "let n = 1.|", "let na|"])(
    "%j offers nothing",
    (code) => expect(editing(around(code)).names).toEqual([]),
  );

  test.each([
    ["item.sell(|", "to buyer: Address"],
    ["item.sell(to: 0x1|, ", "to buyer: Address"],
    ["item.sell(to: 0x1, |", "_ note: String"],
    ['item.sell(to: 0x1, item.title().concat(","), discount: |)', "discount: UFix64"],
    ["item.sell(to: 0x1, item.title()|", "_ note: String"],
    ["item.sell(to: Shop.find(|", "id: UInt64"],
    ["emit Shop.Sold(|", "price: UFix64"],
    ["account.storage.load<Int>(|", "from: StoragePath"],
    ["Shop.find(id: 1)|", undefined],
    ["Shop.fi|nd(id: 1)", undefined],
  ])("%j is at the parameter %s", (code, parameter) => {
    const { declaration, parameters, argument } = editing(around(code)).signature ?? {};
    expect(declaration?.slice(parameters[argument].start, parameters[argument].end)).toBe(parameter);
  });
});

test("what is declared after an unclosed block is still offered", () => {
  const source = `access(all) contract C {
    access(all) fun first() {
        if true {
            self.|
    }
    access(self) fun second() {}
}`;
  expect(editing(source).names.slice(0, 2)).toEqual(["first", "second"]);
});

test.each([
  ["access(all) resource R {\n    access(|", ["all", "self", "Shop.Sell"]],
  ["access(all) resource R {\n    access(all) |", ["fun", "let", "view"]],
  ["access(all) resource R {\n    |\n}", ["access(all)", "init"]],
  ["access(all) resource R {\n    access(mapping |", ["Identity"]],
  ["access(all) resource interface I {}\naccess(all) resource R: |", ["I"]],
  ["access(all) fun f(item: &Shop.|", ["Item"]],
  ["transaction {\n    prepare(signer: auth(|", ["Storage", "BorrowValue"]],
  ["transaction(count: Int) {\n    execute {\n        log(|", ["count"]],
  ["access(all) fun f(): Int {\n    post {\n        |", ["result"]],
])("%j offers %j", (source, offered) => {
  expect(editing(`import "Shop"\n${source}`).names).toEqual(expect.arrayContaining(offered));
});

test.each([
  ["import |", 'import "Shop"'],
  ['import "Sh|', 'import "Shop"'],
  ['import "|"', 'import "Shop"'],
  ["import S| from 0x01", "import Shop from 0x01"],
])("%j becomes %j", (source, completed) => {
  expect(editing(source).choose("Shop")).toBe(completed);
});

test("imports offer the standard contracts, but none twice", () => {
  const { names } = editing('import "Shop"\nimport "|');
  expect([names.includes("FungibleToken"), names.includes("Shop")]).toEqual([true, false]);
});

test("a member of an optional's content brings its `?.`", () => {
  expect(editing(`${HEAD}Shop.find(id: 1).pr|`).choose("price")).toBe(`${HEAD}Shop.find(id: 1)?.price`);
});

test("a label gets its colon once", () => {
  expect(editing(`${HEAD}Shop.find(|)`).choose("id:")).toBe(`${HEAD}Shop.find(id: )`);
  expect(editing(`${HEAD}Shop.find(i|: 1)`).choose("id:")).toBe(`${HEAD}Shop.find(id: 1)`);
});

test("own members come first, and last those that need an entitlement, each with its declaration", () => {
  const { completions, names } = editing(`${HEAD}item.|`);
  expect(names.slice(0, 2)).toEqual(["price", "title"]);
  expect(completions.at(-1)).toMatchObject({
    declaration: "access(Shop.Sell) fun sell(to buyer: Address, _ note: String, discount: UFix64)",
    documentation: "Takes the item off the shelf.",
  });
});
