import { describe, expect, test } from "vitest";
import { CadenceError, createChain } from "../../emulator/index.ts";

const greeter = `access(all) contract interface Polite {
  access(all) fun thank(_ name: String): UInt8? { return UInt8(name.length) }
}`;

const counter = `import "Polite"
access(all) contract Counter: Polite {
  access(all) event Raised(to: UInt8)
  access(all) resource Token {}
  access(all) var count: UInt8
  access(all) let steps: [UInt8]
  access(all) let token: @Token
  access(contract) let secret: Int
  access(all) fun raise(by step: UInt8): UInt8 {
    self.steps.append(step)
    self.count = self.count + step
    emit Raised(to: self.count)
    return self.count
  }
  access(all) view fun double(): UInt8 { return self.count * 2 }
  access(all) fun mint(): @Token { return <-create Token() }
  access(account) fun reset() { self.count = 0 }
  init() { self.count = 0; self.steps = []; self.token <- create Token(); self.secret = 1 }
}`;

function withCounter(options = {}) {
  const chain = createChain(options);
  chain.deploy(greeter, { address: "0x6" });
  chain.deploy(counter, { address: "0x6" });
  return { chain, contract: chain.contract("Counter") };
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(CadenceError);
    return error;
  }
  throw new Error("it did not fail");
}

describe("contract", () => {
  test("reads fields and calls functions, inherited ones too", () => {
    const { contract } = withCounter();
    expect(contract.raise(2)).toBe(2);
    expect([contract.count, contract.double(), contract.thank("Ann")]).toEqual([2, 4, 3]);
    expect(Object.keys(contract).sort()).toEqual(["count", "double", "raise", "steps", "thank"]);
  });

  test("gives copies, and a failed call changes nothing", () => {
    const { contract } = withCounter();
    contract.raise(200);
    contract.steps.push(1);
    expect(failureOf(() => contract.raise(200)).frames[0].name).toBe("Counter.raise");
    expect(contract.steps).toEqual([200]);
  });

  test("only a call that may write makes a block", () => {
    const { chain, contract } = withCounter();
    const { height } = chain.block;
    contract.double();
    contract.raise(contract.count);
    expect(chain.block.height).toBe(height + 1);
  });

  test.for(["token", "secret", "mint", "reset"])("keeps `%s` from JavaScript", (name) => {
    expect(failureOf(() => withCounter().contract[name]).code).toBe("member-not-accessible");
  });

  test("names the parameter of a wrong argument", () => {
    expect(failureOf(() => withCounter().contract.raise("many")).message).toMatch("`step`");
  });

  test("follows the contract through a restore", () => {
    const chain = createChain();
    const empty = chain.snapshot();
    chain.deploy("access(all) contract A { access(all) let n: Int8; init() { self.n = 1 } }", { address: "0x6" });
    const [contract, deployed] = [chain.contract("A"), chain.snapshot()];
    chain.restore(empty);
    expect(failureOf(() => contract.n).code).toBe("contract-not-found");
    chain.deploy("access(all) contract A { access(self) let n: Int8; init() { self.n = 2 } }", { address: "0x6" });
    expect(failureOf(() => contract.n).code).toBe("member-not-accessible");
    chain.restore(deployed);
    expect(contract.n).toBe(1);
  });

  test("takes an address where two accounts hold the name", () => {
    const { chain, contract } = withCounter();
    chain.deploy(counter, { address: "0x7" });
    contract.raise(1);
    expect(failureOf(() => chain.contract("Counter")).code).toBe("ambiguous-import");
    expect(chain.contract("Counter", { address: "0x7" }).count).toBe(0);
  });
});

describe("FLOW", () => {
  test("minting raises a balance and the supply, on that chain alone", () => {
    const [chain, other] = [createChain(), createChain()];
    const address = chain.createAccount();
    chain.mintFlow(address, "1.5");
    expect([address, chain.flowBalance(address)]).toEqual(["0x000000000000001a", "1.50000000"]);
    expect(chain.contract("FlowToken").totalSupply).toBe("1000000001.50000000");
    expect(other.flowBalance(other.createAccount())).toBe("0.00000000");
  });
});

describe("events", () => {
  test.for([true, false])("are found by type and height (bare: %s)", (bare) => {
    const { chain, contract } = withCounter({ bare });
    contract.raise(1);
    const { height } = chain.commitBlock();
    contract.raise(2);
    failureOf(() => contract.raise(255));
    expect(chain.events("Counter.Raised").map(({ fields }) => fields.to)).toEqual([1, 3]);
    expect(chain.events("A.0000000000000006.Counter.Raised", { fromHeight: height })).toHaveLength(1);
    expect(chain.events("ounter.Raised")).toEqual([]);
    expect(chain.events()).toHaveLength(4);
  });

  test("that were dropped are never left out in silence", () => {
    const { chain, contract } = withCounter({ eventLimit: 3 });
    for (let count = 0; count < 10; count++) contract.raise(1);
    expect(failureOf(() => chain.events()).code).toBe("events-dropped");
    const last = chain.events("Raised", { fromHeight: chain.block.height - 2 });
    expect(last.map(({ fields }) => fields.to)).toEqual([8, 9, 10]);
    chain.createAccount();
    expect(chain.events("flow.AccountCreated")).toHaveLength(1);
  });
});

describe("blocks", () => {
  const height = "access(all) fun main(): UInt64 { return getCurrentBlock().height }";

  test("a transaction sees the block that it commits, and a failed one commits none", () => {
    const chain = createChain();
    expect(chain.script(height).value).toBe(41n);
    expect(chain.transaction("transaction { execute { log(getCurrentBlock().height) } }").logs).toEqual(["42"]);
    failureOf(() => chain.transaction('transaction { execute { panic("") } }'));
    expect(chain.script(height).value).toBe(42n);
  });

  test("moved time stays with the later blocks, and not with the earlier", () => {
    const chain = createChain();
    const start = chain.block.timestamp;
    const moved = chain.moveTime(1000).timestamp;
    expect(moved - start).toBeGreaterThanOrEqual(1000);
    expect(chain.commitBlock().timestamp).toBeGreaterThanOrEqual(moved);
    const times =
      "access(all) fun main(): [UFix64] { return [getBlock(at: 41)!.timestamp, getBlock(at: 42)!.timestamp] }";
    expect(chain.script(times).value.map(Number)).toEqual([start, moved]);
  });
});

test("the seed decides the random numbers", () => {
  const draw = (seed) =>
    createChain({ seed }).script("access(all) fun main(): UInt64 { return revertibleRandom<UInt64>() }");
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});

test.for<[string, (chain) => unknown]>([
  ["`network` must be one of", () => createChain({ network: "previewnet" })],
  ["`seed` must be a whole number", () => createChain({ seed: 0.5 })],
  ["options must be an object", () => createChain(null)],
  ["options must be an object", (chain) => chain.script("access(all) fun main() {}", [1])],
  ["`path` must be a string", (chain) => chain.script("access(all) fun main() {}", { path: 1 })],
  ["`address` must be", (chain) => chain.flowBalance("alice")],
  ["`amount`", (chain) => chain.mintFlow("0x6", -1)],
  ["has no FLOW vault", (chain) => chain.mintFlow("0x99", 1)],
  ["a bare chain has no FLOW", () => createChain({ bare: true }).mintFlow("0x6", 1)],
  ["event type must be a string", (chain) => chain.events({})],
  ["`seconds` must be a whole number", (chain) => chain.moveTime("1")],
  ["no block can have the time", (chain) => chain.moveTime(-1e12)],
  ["of the same chain", (chain) => chain.restore(createChain().snapshot())],
  ["of the same chain", (chain) => chain.restore()],
  ["no contract `Nothing`", (chain) => chain.contract("Nothing")],
  ["is a contract interface", (chain) => chain.contract("FungibleToken")],
  ["only the contract can set", (chain) => Object.assign(chain.contract("FlowToken"), { totalSupply: 1 })],
])("misuse says %s, at the caller", ([message, misuse]) => {
  const error = failureOf(() => misuse(createChain()));
  expect(error.message).toMatch(message);
  const frames = error.stack.split("\n").filter((line) => /^ +at /.test(line) && !/\.cdc:|<anonymous>\)/.test(line));
  expect(frames[0]).toMatch("chain.test.ts");
});
