import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, createChain } from "../emulator/index.ts";
import { standardContracts } from "./genesis.ts";

const SERVICE = "0x0000000000000001";

function evaluate(chain, expression, ...imports) {
  const header = imports.map((name) => `import "${name}"\n`).join("");
  return chain.script(`${header}access(all) fun main(): AnyStruct { return ${expression} }`).value;
}

function send(chain, signer, body, ...imports) {
  const header = imports.map((name) => `import "${name}"\n`).join("");
  const account = "auth(Storage, Capabilities, Contracts) &Account";
  return chain.transaction(`${header}transaction { prepare(signer: ${account}) { ${body} } }`, { signers: [signer] });
}

describe("loading", () => {
  const names = [...standardContracts.keys()];

  test("a contract that imports an updated one, directly or not, outlives the undoing of that update", () => {
    const chain = createChain();
    const start = chain.snapshot();
    send(chain, SERVICE, 'signer.contracts.update(name: "Burner", code: signer.contracts.get(name: "Burner")!.code)');
    const isBurnable = "Type<@FlowToken.Vault>().isSubtype(of: Type<@{Burner.Burnable}>())";
    expect(evaluate(chain, isBurnable, "Burner", "FlowToken")).toBe(true);
    chain.restore(start);
    expect(evaluate(chain, isBurnable, "Burner", "FlowToken")).toBe(true);
  });

  test("the table names every contract", () => {
    const files = readdirSync(new URL("contracts", import.meta.url)).filter((file) => file.endsWith(".cdc"));
    expect(names.map((name) => `${name}.cdc`).sort()).toEqual(files.sort());
  });

  test.for(names)("%s loads alone, and without events", (name) => {
    const chain = createChain();
    expect(send(chain, "0x6", "", name).events).toEqual([]);
    expect(chain.events()).toEqual([]);
  });

  test("what the contracts set up depends neither on the order of loading nor on a user's work", () => {
    const state = `access(all) fun main(): [String] {
      let found: [String] = []
      for address in [0x1, 0x3, 0x5, 0x6, 0x19] as [Address] {
        let account = getAuthAccount<auth(Storage, Capabilities) &Account>(address)
        for path in account.storage.storagePaths {
          found.append("\\(address) \\(path) \\(account.storage.type(at: path)!.identifier)")
          for controller in account.capabilities.storage.getControllers(forPath: path) {
            found.append("\\(address) \\(path) \\(controller.capabilityID)")
          }
        }
      }
      return found
    }`;
    const issue = "log(signer.capabilities.storage.issue<&Int>(/storage/other).id)";
    const [listed, forwards, backwards] = [createChain(), createChain(), createChain()];
    for (const name of names) send(forwards, SERVICE, "", name);
    expect(send(forwards, SERVICE, issue).logs).toEqual(["5"]);
    expect(send(backwards, SERVICE, issue).logs).toEqual(["5"]);
    for (const name of names.toReversed()) send(backwards, SERVICE, "", name);
    const expected = forwards.script(state).value.sort();
    expect(expected).toContain(`${SERVICE} /storage/sharedScheduler 4`);
    expect(backwards.script(state).value.sort()).toEqual(expected);
    expect(listed.script(state).value.sort()).toEqual(expected);
  });

  test("uuids do not depend on when a contract is loaded", () => {
    const uuids = (...first) => {
      const chain = createChain();
      send(chain, "0x6", "", ...first);
      const body = `let vault <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>())
        log(vault.uuid); destroy vault
        log(signer.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)!.uuid)`;
      return send(chain, "0x6", body, "FlowToken").logs;
    };
    expect(uuids("RandomBeaconHistory", "FlowTransactionSchedulerUtils")).toEqual(uuids());
  });

  test("a path of the start-up state is taken before its contract is imported", () => {
    const save = () => send(createChain(), "0x7", "signer.storage.save(1, to: /storage/flowTokenVault)");
    expect(save).toThrow("already stores an object");
    const receiver = "getAccount(0x7).capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver).id";
    expect(evaluate(createChain(), receiver, "FungibleToken")).toBe(1n);
  });

  test("the start-up state outlives the failure and the restore of the run that loaded it", () => {
    const chain = createChain();
    const start = chain.snapshot();
    const drain = `signer.storage.save(1, to: /storage/one)
      destroy signer.storage.load<@AnyResource>(from: /storage/flowTokenVault)`;
    expect(() => send(chain, SERVICE, `${drain}\n panic("no")`)).toThrow("no");
    send(chain, "0x6", "destroy signer.storage.load<@AnyResource>(from: /storage/flowTokenVault)", "FlowFees");
    chain.restore(start);
    expect(chain.flowBalance(SERVICE)).toBe("1000000000.00000000");
    expect(evaluate(chain, "getAccount(0x1).storage.type(at: /storage/flowFeesAdmin) != nil")).toBe(true);
    expect(evaluate(chain, "getAccount(0x6).storage.storagePaths")).toEqual(["/storage/flowTokenVault"]);
  });

  test("loading is not charged to the program", () => {
    expect(createChain({ computeLimit: 500 }).flowBalance("0x6")).toBe("0.00000000");
  });

  test("a user's contract of the same name leaves the standard ones bound to each other", () => {
    const chain = createChain();
    chain.deploy("access(all) contract FungibleToken { access(all) struct Mine {} }", { address: "0x7" });
    expect(evaluate(chain, "Type<FungibleToken.Mine>()", "FungibleToken")).toMatch("07.FungibleToken.Mine");
    expect(evaluate(chain, "FlowToken.totalSupply", "FlowToken")).toBe("1000000000.00000000");
  });

  test("an account lists its standard contracts, and one can be removed", () => {
    const chain = createChain();
    expect(evaluate(chain, "getAccount(0x3).contracts.names")).toEqual(["FlowToken"]);
    send(chain, SERVICE, 'signer.contracts.remove(name: "Crypto")');
    expect(evaluate(chain, 'getAccount(0x1).contracts.names.contains("Crypto")')).toBe(false);
    expect(() => evaluate(chain, "1", "Crypto")).toThrow("no contract `Crypto`");
  });

  test("an argument may name a type of `Crypto` without its address", () => {
    const fields = [
      { name: "keyIndex", value: { type: "Int", value: "7" } },
      { name: "signature", value: { type: "Array", value: [] } },
    ];
    const jsonArgs = [{ type: "Struct", value: { id: "I.Crypto.Crypto.KeyListSignature", fields } }];
    const source = "import Crypto\naccess(all) fun main(given: Crypto.KeyListSignature): Int { return given.keyIndex }";
    expect(createChain().script(source, { jsonArgs }).value).toBe(7n);
  });

  test.for([
    ["emulator", "0ae53cb6e3f42a79", "f8d6e0586b0a20c7"],
    ["testnet", "7e60df042a9c0868", "8c5303eaa26202d6"],
    ["mainnet", "1654653399040a61", "e467b9dd11fa00df"],
  ])("%s has its own addresses", ([network, token, service]) => {
    const chain = createChain({ network });
    expect(evaluate(chain, "Type<@FlowToken.Vault>()", "FlowToken")).toBe(`A.${token}.FlowToken.Vault`);
    expect(chain.flowBalance(service)).toBe("1000000000.00000000");
    expect(chain.flowBalance(chain.createAccount())).toBe("0.00000000");
    expect(() => send(chain, "0x6", "", "FlowTransactionSchedulerUtils")).not.toThrow();
  });

  test.for(["FlowIDTableStaking", "FlowEpoch", "FlowEVMBridge"])("%s is said to be absent", (name) => {
    expect(() => evaluate(createChain(), "1", name)).toThrow("does not include");
    expect(check(`import "${name}"`)[0].message).toMatch("does not include");
  });

  test("`check` falls back to the standard contracts", () => {
    const source = "import FlowToken from 0x1654653399040a61\naccess(all) let supply: Bool = FlowToken.totalSupply";
    expect(check(source).map(({ code }) => code)).toEqual(["type-mismatch"]);
    const resolve = () => ({ path: "Mine.cdc", source: "access(all) contract FlowToken {}" });
    expect(check(source, { resolve })[0].message).toMatch("totalSupply");
  });
});

describe("accounts", () => {
  test("creation emits the network's events in their order", () => {
    const { events, logs } = send(createChain(), "0x6", "log(Account(payer: signer).address)");
    const withdrawal = ["FlowToken.TokensWithdrawn", "FungibleToken.Withdrawn"];
    const deposit = ["FlowToken.TokensDeposited", "FungibleToken.Deposited"];
    const capability = ["flow.StorageCapabilityControllerIssued", "flow.CapabilityPublished"];
    expect(logs).toEqual(["0x000000000000001a"]);
    expect(events.map(({ type }) => type.replace(/^A\.\w+\./, ""))).toEqual([
      ...[...withdrawal, ...withdrawal, ...deposit, "FlowFees.TokensDeposited"],
      ...[...capability, ...capability, ...deposit, "flow.AccountCreated"],
    ]);
  });

  test("capacity and the available balance follow the price of storage", () => {
    const chain = createChain();
    chain.mintFlow("0x6", 2);
    const figures = "[getAccount(0x6).storage.capacity, getAccount(0x6).availableBalance]";
    expect(evaluate(chain, figures)).toEqual([0n, "2.00000000"]);
    const price = `let admin = signer.storage.borrow<&FlowStorageFees.Administrator>(from: /storage/storageFeesAdmin)!
      admin.setStorageMegaBytesPerReservedFLOW(100.0)
      admin.setMinimumStorageReservation(0.001)`;
    send(chain, SERVICE, price, "FlowStorageFees");
    expect(evaluate(chain, figures)).toEqual([200_000_000n, "1.99900000"]);
  });

  test.for([
    ["1", 23],
    ["100000000", 26],
    ['"test data"', 30],
    ["/storage/scheduledTransactionsStoragePath", 56],
    ["ones(199)", 1075],
    ["ones(10000)", 53371],
  ])("saving %s takes the network's %i bytes", ([value, bytes]) => {
    const script = `access(all) fun ones(_ count: Int): [Int] {
        let items: [Int] = []
        while items.length < count { items.append(1) }
        return items
      }
      access(all) fun main(): UInt64 {
        let storage = getAuthAccount<auth(Storage) &Account>(0x7).storage
        let before = storage.used
        storage.save(${value}, to: /storage/dataTemp)
        return storage.used - before
      }`;
    for (const bare of [true, false]) expect(createChain({ bare }).script(script).value).toBe(BigInt(bytes));
  });

  test("a further struct of the same type takes the network's 25 bytes, without its field names", () => {
    const script = `access(all) struct Point {
        access(all) let horizontal: Int
        access(all) let vertical: Int
        init() { self.horizontal = 1; self.vertical = 2 }
      }
      access(all) fun main(): UInt64 {
        let storage = getAuthAccount<auth(Storage) &Account>(0x7).storage
        storage.save([Point()], to: /storage/points)
        let before = storage.used
        storage.borrow<auth(Mutate) &[Point]>(from: /storage/points)!.append(Point())
        return storage.used - before
      }`;
    expect(createChain().script(script).value).toBe(25n);
  });

  test.for([
    ["signer.storage.save([1, 2, 3], to: /storage/dataTemp)", 59],
    ['signer.storage.save({"a": 1}, to: /storage/dataTemp)', 81],
    ["signer.capabilities.storage.issue<&Int>(/storage/flowTokenVault)", 56],
    ["signer.capabilities.storage.issue<&Int>(/storage/abc)", 99],
  ])("%s takes about %i bytes, as on the network", ([step, bytes]) => {
    const source = `transaction { prepare(signer: auth(Storage, Capabilities) &Account) {
      let before = signer.storage.used; ${step}; log(signer.storage.used - before)
    } }`;
    const { logs } = createChain().transaction(source, { signers: ["0x06"] });
    expect(Math.abs(Number(logs[0]) - bytes)).toBeLessThanOrEqual(3);
  });

  test("storage used grows with every kind of value, storable or not", () => {
    const values = ['{"a": [nil, -1.5]}', "Type<Int>()", "fun() {}", "&[1] as &[Int]", "signer", "getCurrentBlock()"];
    const steps = values.map((value, index) => `signer.storage.save(${value} as AnyStruct, to: /storage/p${index})`);
    const body = steps.map((step) => `${step}\nlog(signer.storage.used)\n`).join("");
    let sizes = [];
    try {
      send(createChain(), "0x6", body);
    } catch (error) {
      sizes = error.logs.map(Number);
    }
    expect(sizes).toHaveLength(values.length);
    expect(sizes.every((size, index) => index === 0 || size > sizes[index - 1])).toBe(true);
  });
});

describe("blocks", () => {
  test("the random beacon has a source for each past block, whenever it is loaded", () => {
    const source = (chain, height) =>
      evaluate(chain, `RandomBeaconHistory.sourceOfRandomness(atBlockHeight: ${height}).value`, "RandomBeaconHistory");
    const [early, late, seeded] = [createChain(), createChain(), createChain({ seed: 1 })];
    expect(source(early, 1)).toHaveLength(32);
    expect(() => source(early, 42)).toThrow("not yet recorded");
    for (const chain of [early, late, seeded]) for (let count = 0; count < 3; count++) send(chain, "0x6", "");
    expect(source(late, 43)).toEqual(source(early, 43));
    expect(source(late, 43)).not.toEqual(source(late, 42));
    expect(source(seeded, 43)).not.toEqual(source(early, 43));
  });

  test("a scheduled transaction runs when a block commits after its time, and a failure undoes only itself", () => {
    const chain = createChain();
    const contract = `import "FlowTransactionScheduler"
      access(all) contract Bell {
        access(all) let rung: [UInt64]
        access(all) resource Handler: FlowTransactionScheduler.TransactionHandler {
          access(FlowTransactionScheduler.Execute) fun executeTransaction(id: UInt64, data: AnyStruct?) {
            Bell.rung.append(id)
            assert(id != 1)
          }
        }
        init() {
          self.rung = []
          self.account.storage.save(<-create Handler(), to: /storage/bell)
        }
      }`;
    chain.deploy(contract, { address: "0x6" });
    chain.mintFlow("0x6", 10);
    const schedule = `destroy FlowTransactionScheduler.schedule(
      handlerCap: signer.capabilities.storage
        .issue<auth(FlowTransactionScheduler.Execute) &{FlowTransactionScheduler.TransactionHandler}>(/storage/bell),
      data: nil, timestamp: getCurrentBlock().timestamp + 100.0, priority: FlowTransactionScheduler.Priority.High,
      executionEffort: 1000,
      fees: <-signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
        .withdraw(amount: 1.0) as! @FlowToken.Vault)\n`;
    send(chain, "0x6", schedule.repeat(2), "FlowTransactionScheduler", "FlowToken", "FungibleToken");
    chain.moveTime(10);
    expect(chain.contract("Bell").rung).toEqual([]);
    chain.moveTime(100);
    expect(chain.contract("Bell").rung).toEqual([2n]);
    expect(chain.events("FlowTransactionScheduler.Executed")).toHaveLength(1);
  });
});
