import { afterEach, expect, test, vi } from "vitest";
import { createChain } from "./index.ts";

afterEach(() => vi.restoreAllMocks());

function warningsOf(action) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  action();
  return warn.mock.calls.map(([message]) => message);
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing failed");
}

const script = "access(all) fun main(): Int { var n = 0; while n < 100 { n = n + 1 }; return n }";

test("an unknown option is ignored, with one warning", () => {
  const warnings = warningsOf(() => {
    createChain({ computationLimit: 5 });
    expect(createChain({ computationLimit: 5, absent: undefined }).script(script, { colour: 1 }).value).toBe(100n);
  });
  expect(warnings).toEqual([
    "cadence-js: `createChain` has no option `computationLimit`, and ignores it: did you mean `computeLimit`?",
    "cadence-js: `script` has no option `colour`, and ignores it: it takes `args`, `jsonArgs`, `path`, `gasLimit`",
  ]);
});

test("a gas limit that stops nothing gets a warning", () => {
  const run = (metering) => () => createChain({ metering }).script(script, { gasLimit: 1000 });
  expect(warningsOf(run("enforce"))).toEqual([]);
  expect(warningsOf(run("off"))).toEqual([expect.stringContaining('`metering: "enforce"`')]);
});

test("an unknown option is the hint of the failure that it causes", () => {
  warningsOf(() => {
    const error = errorOf(() =>
      createChain().transaction("transaction { prepare(a: &Account) {} }", { signer: ["0x06"] }),
    );
    expect(error.code).toBe("invalid-transaction-authorizer-count");
    expect(error.hint).toContain("did you mean `signers`?");
  });
});

test.for([
  ["Market.Sould", "`Market.Sold`"],
  ["A.01.Market.Sold", "`A.0000000000000006.Market.Sold`"],
  ["Market.Purchased", "`A.0000000000000006.Market.Sold`"],
  ["FlowToken.TokenMinted", "`FlowToken.TokensMinted`"],
  ["Market.Sold", undefined],
  ["AccountKeyRemoved", undefined],
])("a query for the event %s suggests %s", ([type, meant]) => {
  const chain = createChain();
  chain.deploy("access(all) contract Market { access(all) event Sold() }", { address: "0x06" });
  const warnings = warningsOf(() => expect(chain.events(type)).toEqual([]));
  expect(warnings).toEqual(meant ? [expect.stringContaining(`did you mean ${meant}?`)] : []);
});

test("a path in place of source is named as one", () => {
  const { hint } = errorOf(() => createChain().deploy("./Cards.cdc", { address: "0x06" }));
  expect(hint).toContain("this is the name of a file");
});

test("a hint is also the cause, which test runners print, and leaves the message alone", () => {
  const source = "access(all) fun main() { getAccount(0x06).capabilities.borrow<&Int>(/public/n)! }";
  const { message, hint, cause } = errorOf(() => createChain().script(source));
  expect(message).toBe("unexpectedly found nil while forcing an Optional value");
  expect(hint).toContain("/public/n");
  expect(cause).toMatchObject({ name: "Hint", message: hint });
});

test("the chain's own work is free of the limits", () => {
  const chain = createChain({ computeLimit: 1, depthLimit: 1 });
  const address = chain.createAccount();
  chain.mintFlow(address, "2.5");
  expect(chain.flowBalance(address)).toBe("2.50000000");
  expect(errorOf(() => chain.script(script)).code).toBe("computation-limit");
});

test.for([
  ["0xee82856bf20e2aa6", expect.stringContaining('`network: "emulator"`')],
  ["0xf233dcee88fe0abe", expect.stringContaining('`network: "mainnet"`')],
  ["0x07", undefined],
])("an import of a standard contract from %s", ([address, hint]) => {
  const source = `import FungibleToken from ${address} access(all) fun main() {}`;
  expect(errorOf(() => createChain().script(source))).toMatchObject({ code: "not-exported", hint });
});
