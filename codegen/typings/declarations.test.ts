// What `tsc --strict` makes of the declarations, together with the package's own.

import { expect, test } from "vitest";
import { installationWith, TSC } from "../../cli/test-support/installation.ts";
import { compile } from "../../emulator/index.ts";

const shop = `
/// Sells things.
access(all) contract Shop {
  /// What a buyer asks for.
  access(all) struct Order {
    /// In FLOW.
    access(all) let price: UFix64
    access(all) let size: Size?
    init(price: UFix64, size: Size?) { self.price = price; self.size = size }
  }
  access(all) enum Size: UInt8 {
    /// Fits a pocket.
    access(all) case small
    access(all) case large
  }
  access(all) resource Till {}
  /** An order was paid.
   *
   * It cannot be undone.
   */
  access(all) event Sold(price: UFix64, to: Address)
  access(all) let stock: {String: UInt64}
  access(self) let secret: Int
  /// Gives the price with tax.
  access(all) view fun quote(order: Order, rate: UInt8): UFix64 { return order.price }
  access(all) fun open(): @Till { return <- create Till() }
  access(account) fun close() {}
  init(stock: {String: UInt64}) { self.stock = stock; self.secret = 1 }
}`;

const prelude = `import { createChain } from "cadence-js";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };
const chain = createChain();`;

/** Each line of `wrong` must be an error, and nothing else may be. */
async function expectTypes(programs, right, wrong) {
  const lines = [prelude, right, ...wrong.map((line) => `// @ts-expect-error\n${line}`)];
  const { cdc, node } = installationWith({
    ...programs,
    "main.ts": lines.join("\n"),
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, module: "nodenext", target: "es2022" } },
  });
  expect(await cdc("build", "-o", "out")).toMatchObject({ code: 0, stderr: "" });
  expect(await node(TSC)).toEqual({ code: 0, output: "" });
}

test("types arguments, signers, results, structs, enums, events and a contract's members", async () => {
  const programs = {
    "Shop.cdc": shop,
    "buy.cdc": 'import "Shop"\ntransaction(orders: [Shop.Order], wrap: Bool) { prepare(buyer: &Account) {} }',
    "last.cdc": 'import "Shop"\naccess(all) fun main(): Shop.Order? { return nil }',
  };
  const right = `
    import Shop, { type Order, type OrderInput, type Size, type Sold } from "./out/Shop.js";
    import buy from "./out/buy.js";
    import last from "./out/last.js";
    const order: OrderInput = { price: "1.5", size: "small" };
    const signers = ["0x06"] as const;
    chain.deploy(Shop, { address: "0x06", args: [{ hat: 1 }] });
    chain.deploy(Shop, { address: "0x06", args: [new Map([["hat", 1n]])] });
    chain.transaction(buy, { signers, args: [[order, { price: 2, size: null }], true] });
    chain.transaction(buy, { signers, jsonArgs: [] });
    chain.script("any source", { args: [1, "two"] });
    const shop = chain.contract(Shop);
    typeOf(chain.script(last).value).is<Order | null>(true);
    typeOf(shop.stock).is<Map<string, bigint>>(true);
    typeOf(shop.quote(chain.script(last).value ?? order, 1)).is<string>(true);
    typeOf(chain.events<Sold>("Shop.Sold")[0].fields).is<{ price: string; to: string }>(true);
    typeOf(chain.script(last).value!).is<{ price: string; size: Size | null }>(true);
    typeOf(chain.script(last).value!.size!.rawValue).is<0 | 1>(true);`;
  await expectTypes(programs, right, [
    'chain.deploy(Shop, { address: "0x06" });',
    'chain.deploy(Shop, { address: "0x06", args: [{ hat: true }] });',
    'chain.deploy(buy, { address: "0x06" });',
    "chain.transaction(buy);",
    "chain.transaction(buy, { args: [[], true] });",
    'chain.transaction(buy, { signers: ["0x06", "0x07"], args: [[], true] });',
    "chain.transaction(buy, { signers, args: [[]] });",
    'chain.transaction(buy, { signers, args: [[], "yes"] });',
    "chain.transaction(buy, { signers, args: [[{ size: null }], true] });",
    'chain.transaction(buy, { signers, args: [[{ price: 1, size: "huge" }], true] });',
    "chain.transaction(last);",
    "chain.script(last, { args: [1] });",
    "shop.quote(order);",
    "shop.stock = new Map();",
    "shop.secret;",
    "shop.open();",
    "shop.close();",
    "typeOf(shop.stock).is<Map<string, number>>(true);",
  ]);
});

test("a result has the type that its declaration says, and may go back in", async () => {
  const samples = [
    ["UInt32", "1", "number"],
    ["Int64", "1", "bigint"],
    ["Word128", "1", "bigint"],
    ["Fix128", "1.5", "string"],
    ["Address", "0x1", "string"],
    ["Character", '"a"', "string"],
    ["StoragePath", "/storage/a", "string"],
    ["Type", "Type<Int>()", "string"],
    ["[Bool?; 1]", "[nil]", "(boolean | null)[]"],
    ["{UInt8: [Int]}", "{1: [2]}", "Map<number, bigint[]>"],
    ["InclusiveRange<Int8>", "InclusiveRange<Int8>(1, 2)", "{ start: number; end: number; step: number }"],
    ["AnyStruct", "1", "unknown"],
  ];
  const programs = {};
  const lines = samples.flatMap(([type, value, expected], index) => {
    programs[`get${index}.cdc`] = `access(all) fun main(): ${type} { return ${value} }`;
    programs[`put${index}.cdc`] = `access(all) fun main(value: ${type}) {}`;
    return [
      `import get${index} from "./out/get${index}.js"; import put${index} from "./out/put${index}.js";`,
      `typeOf(chain.script(get${index}).value).is<${expected}>(true);`,
      `chain.script(put${index}, { args: [chain.script(get${index}).value] });`,
    ];
  });
  await expectTypes(programs, lines.join("\n"), ["chain.script(put0, { args: [null] });"]);
});

test("keeps doc comments beside what they describe", () => {
  const { declarations } = compile(shop);
  for (const expected of [
    "/** Sells things. */\ndeclare const Shop",
    "/** What a buyer asks for. */\nexport interface Order {\n  /** In FLOW. */\n  price: string;",
    '/** Fits a pocket. */\n  | "small"',
    "/**\n * An order was paid.\n *\n * It cannot be undone.\n */\nexport interface Sold",
    "/** Gives the price with tax. */\n      quote(order: OrderInput, rate:",
  ]) {
    expect(declarations).toContain(expected);
  }
});

test("names and comments stay data", async () => {
  const escapes = ["*/ export const leaked: 1; /*", "a\u2028export const leaked: 1", "**/", "/", "@ts-expect-error"];
  const names = ["class", "constructor", "__proto__", "delete", "new", "this", "readonly", "get", "undefined"];
  const types = ["string", "Map", "Array", "Uint8Array", "unknown", "function", "Odd_", "MapInput"];
  const odd = `access(all) contract Odd {
    ${escapes.map((text, index) => `/// ${text}\naccess(all) fun noted${index}(): Bool { return true }`).join("\n")}
    ${names.map((name) => `access(all) fun ${name}(${name}: Bool): Bool { return ${name} }`).join("\n")}
    ${types.map((name) => `access(all) struct ${name} {}`).join("\n")}
    access(all) fun all(_ map: Map): {String: [string]} { return {} }
  }`;
  const right = `import * as module from "./out/Odd.js";
    const odd = chain.contract(module.default);
    ${escapes.map((_, index) => `typeOf(odd.noted${index}()).is<boolean>(true);`).join("\n")}
    ${names.map((name) => `typeOf(odd.${name}(true)).is<boolean>(true);`).join("\n")}
    odd.all({}).get("key")?.length;`;
  await expectTypes({ "Odd.cdc": odd }, right, ["module.leaked;", "odd.new(1);", "new odd(true);", "odd.all(1);"]);
});
