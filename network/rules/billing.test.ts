import { describe, expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";
import { mainnetFee } from "../fees.ts";

const transaction = (body, imports = "") =>
  `${imports} transaction { prepare(a: auth(Storage, Capabilities) &Account) { ${body} } }`;
const script = (result) => `access(all) fun main(): AnyStruct { return ${result} }`;
const bySix = { signers: ["0x06"], payer: "0x06" };
const units = (amount) => BigInt(amount.replace(".", ""));

function funded(options) {
  const chain = createChain(options);
  chain.mintFlow("0x06", "1.0");
  return chain;
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing failed");
}

describe("fees", () => {
  test("the payer pays, and the events of the fee come last", () => {
    const chain = funded({ fees: "flat" });
    const { events } = chain.transaction(transaction(""), bySix);
    expect(events).toHaveLength(5);
    expect(events.at(-1)).toMatchObject({
      type: expect.stringMatching(/FeesDeducted$/),
      fields: { amount: "0.00001000" },
    });
    expect(chain.flowBalance("0x06")).toBe("0.99999000");
  });

  test("the service account pays by default, and nobody for a script or the chain's own work", () => {
    const chain = funded({ fees: "flat" });
    chain.createAccount();
    chain.script(script("1"));
    chain.deploy("access(all) contract C {}", { address: "0x06" });
    expect(["0x01", "0x06"].map((each) => chain.flowBalance(each))).toEqual(["999999999.99999000", "1.00000000"]);
  });

  test("mainnet's fee follows the computation, which it leaves alone", () => {
    const source = transaction("var n = 0; while n < 500 { n = n + 1 }");
    const chain = funded({ fees: "mainnet" });
    const { computation } = chain.transaction(source, bySix);
    expect(computation).toBe(funded({ metering: "report" }).transaction(source, bySix).computation);
    expect(units(chain.flowBalance("0x06"))).toBe(100_000_000n - mainnetFee(computation));
    expect(mainnetFee(91)).toBe(374_000n);
  });

  test("a failure leaves its fee and nothing else, and a snapshot undoes that too", () => {
    const chain = funded({ fees: "mainnet", metering: "enforce" });
    const snapshot = chain.snapshot();
    const source = transaction("a.storage.save(1, to: /storage/n); while true {}");
    expect(() => chain.transaction(source, { ...bySix, gasLimit: 100 })).toThrow("1110");
    expect(chain.flowBalance("0x06")).toBe("0.99590000");
    expect(chain.events("FlowFees.FeesDeducted")).toMatchObject([{ fields: { executionEffort: "0.00000100" } }]);
    expect(chain.script(script("getAccount(0x06).storage.check<Int>(from: /storage/n)")).value).toBe(false);
    chain.restore(snapshot);
    expect(chain.flowBalance("0x06")).toBe("1.00000000");
  });

  test("a wrong call costs nothing", () => {
    const chain = funded({ fees: "flat" });
    const codeOf = (options) => errorOf(() => chain.transaction(transaction(""), { ...bySix, ...options })).code;
    expect([{ signers: "0x06" }, { payer: "bob" }, { payer: "0x99" }].map(codeOf)).toEqual([
      "invalid-option",
      "invalid-option",
      "account-not-found",
    ]);
    expect(chain.events("FlowFees.FeesDeducted")).toEqual([]);
  });

  test.for([
    [{ fees: true }, "`fees` must be one of"],
    [{ fees: "mainnet", metering: "off" }, "`metering` cannot be"],
    [{ fees: "flat", bare: true }, "a bare chain has no FLOW"],
    [{ storageLimit: 100 }, "`storageLimit` must be true or false"],
  ])("%o is refused", ([options, message]) => {
    expect(() => createChain(options)).toThrow(message);
  });
});

describe("the limit on storage", () => {
  const text = 'var text = "0123456789"; while text.length < 40_000 { text = text.concat(text) }';
  const overfull = /\[Error Code: 1103\] The account with address \(0+6\) uses \d+ bytes .* capacity \(100000 bytes\)/;

  test("a new account has 0.001 FLOW, and capacity follows the balance", () => {
    const chain = funded({ storageLimit: true });
    const address = chain.createAccount();
    expect(chain.flowBalance(address)).toBe("0.00100000");
    const capacities = script(`[getAccount(${address}).storage.capacity, getAccount(0x06).storage.capacity]`);
    expect(chain.script(capacities).value).toEqual([100_000n, 100_100_000n]);
  });

  test.for([
    ["a path", "a.storage.save(text, to: StoragePath(identifier: a.storage.used.toString())!)"],
    ["a stored array", "a.storage.borrow<auth(Mutate) &[[String]]>(from: /storage/list)!.append([text])"],
    ["a contract's field", "C.add(text)"],
  ])("growth through %s fails until the account has more FLOW", ([, growth]) => {
    const chain = createChain({ storageLimit: true });
    const contract = `access(all) contract C {
      access(all) let texts: {Int: [String]}
      access(all) fun add(_ text: String) { self.texts[0]!.append(text) }
      init() { self.texts = {0: []}; self.account.storage.save<[[String]]>([], to: /storage/list) }
    }`;
    chain.deploy(contract, { address: "0x06" });
    const grow = () => chain.transaction(transaction(`${text}; ${growth}`, 'import "C"'), bySix);
    grow();
    grow();
    const snapshot = chain.snapshot();
    expect(grow).toThrow(overfull);
    expect(grow).toThrow(overfull);
    chain.mintFlow("0x06", "0.001");
    grow();
    chain.restore(snapshot);
    expect(grow).toThrow(overfull);
  });

  test("the check costs computation, as on Flow", () => {
    const save = (options, gasLimit) =>
      createChain({ metering: "enforce", ...options }).transaction(transaction("a.storage.save(1, to: /storage/n)"), {
        signers: ["0x06"],
        gasLimit,
      }).computation;
    expect(save({ storageLimit: true }) - save({})).toBe(23);
    expect(save({ storageLimit: true, fees: "mainnet" }) - save({})).toBe(46);
    expect(() => save({ storageLimit: true }, 20)).toThrow("[Error Code: 1110]");
  });

  test("code counts", () => {
    const source = `access(all) contract C { /* ${"x".repeat(100_000)} */ }`;
    expect(() => createChain({ storageLimit: true }).deploy(source, { address: "0x06" })).toThrow(overfull);
  });

  test("an account that the transaction creates is checked, and its creator too", () => {
    const chain = createChain({ storageLimit: true });
    const fill = transaction(`${text}; Account(payer: a).storage.save([text, text, text], to: /storage/texts)`);
    expect(() => chain.transaction(fill, { signers: ["0x01"] })).toThrow("(000000000000001a) uses");
    expect(() => chain.transaction(transaction("Account(payer: a)"), bySix)).toThrow("capacity (0 bytes)");
  });

  test("a payer must keep its reservation, and holds up only its own transactions", () => {
    const chain = createChain({ storageLimit: true, fees: "flat" });
    expect(() => chain.transaction(transaction(""), bySix)).toThrow("[Error Code: 1103]");
    expect(() => chain.transaction(transaction(""), bySix)).toThrow("[Error Code: 1118]");
    expect(chain.flowBalance("0x06")).toBe("0.00098000");
    chain.transaction(transaction("log(a.balance); log(getAccount(0x99).balance)"), { signers: ["0x06"] });
  });
});

test.for([
  ["enforce", 100, 0n],
  ["enforce", 2000, 1n],
  ["report", 100, 1n],
])("under %s, a scheduled transaction with the effort %i ends %i times", ([metering, effort, runs]) => {
  const chain = funded({ metering, fees: "flat" });
  const imports = 'import "FlowTransactionScheduler" import "FlowToken" import "FungibleToken"';
  const contract = `${imports} access(all) contract Job {
    access(all) var runs: Int
    access(all) resource Handler: FlowTransactionScheduler.TransactionHandler {
      access(FlowTransactionScheduler.Execute) fun executeTransaction(id: UInt64, data: AnyStruct?) {
        var n = 0; while n < 2000 { n = n + 1 }
        Job.runs = Job.runs + 1
      }
    }
    init() {
      self.runs = 0
      let storage = self.account.storage
      storage.save(<-create Handler(), to: /storage/handler)
      let handler = self.account.capabilities.storage
        .issue<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>(/storage/handler)
      let vault = storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
      destroy FlowTransactionScheduler.schedule(
        handlerCap: handler, data: nil, timestamp: getCurrentBlock().timestamp + 10.0,
        priority: FlowTransactionScheduler.Priority.High, executionEffort: ${effort},
        fees: <-vault.withdraw(amount: 0.5) as! @FlowToken.Vault
      )
    }
  }`;
  chain.deploy(contract, { address: "0x06" });
  chain.moveTime(20);
  expect(chain.contract("Job").runs).toBe(runs);
  expect(chain.events("FlowFees.FeesDeducted")).toHaveLength(1);
});
