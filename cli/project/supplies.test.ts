// The contracts that Flow pre-deploys, apart from the bridge. All are made up, with the names and parameters of Flow's.

import { describe, expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const beacon = contract(
  "NodeVersionBeacon",
  `access(all) var period: UInt64
  access(all) let height: UInt64
  access(all) fun set(_ period: UInt64) { self.period = period }
  init(freeze: UInt64) { self.period = freeze; self.height = getCurrentBlock().height }`,
);
const installed = { "imports/e467b9dd11fa00df/NodeVersionBeacon.cdc": beacon };

const preamble = `import Test
import BlockchainHelpers
access(all) fun ask(_ imports: String, _ result: String): AnyStruct {
  let done = Test.executeScript("\\(imports) access(all) fun main(): AnyStruct { return \\(result) }", [])
  Test.expect(done, Test.beSucceeded())
  return done.returnValue!
}
access(all) fun send(_ imports: String, _ body: String): Test.TransactionResult {
  let code = "\\(imports) transaction { prepare(account: auth(Storage, Capabilities) &Account) { \\(body) } }"
  return Test.executeTransaction(Test.Transaction(code: code, authorizers: [0x01], signers: [], arguments: []))
}`;

async function outputOf(files, body, imports = "") {
  const text = `${imports}\n${preamble}\naccess(all) fun test() {\n${body}\n}`;
  return (await folderWith({ ...files, "a_test.cdc": text }).cdc("test")).stdout;
}

describe("under `cdc test`", () => {
  test("a contract under imports/ is deployed as Flow deploys it, in the first block", async () => {
    const body = "Test.assertEqual([1000, 0] as [UInt64], [NodeVersionBeacon.period, NodeVersionBeacon.height])";
    expect(await outputOf(installed, body, 'import "NodeVersionBeacon"')).toContain("1 passed (");
  });

  test("it outlives a failure or a reset around its first use, and later changes do not", async () => {
    const body = `let beacon = "import NodeVersionBeacon from 0x01"
      let start = getCurrentBlockHeight()
      Test.expect(send(beacon, "NodeVersionBeacon.set(1); assert(false)"), Test.beFailed())
      Test.assertEqual(1000 as UInt64, ask(beacon, "NodeVersionBeacon.period"))
      Test.expect(send(beacon, "NodeVersionBeacon.set(2)"), Test.beSucceeded())
      Test.assertEqual(2 as UInt64, ask(beacon, "NodeVersionBeacon.period"))
      Test.reset(to: start)
      Test.assertEqual(1000 as UInt64, ask(beacon, "NodeVersionBeacon.period"))`;
    expect(await outputOf(installed, body)).toContain("1 passed (");
  });

  test("it takes no uuid or capability ID from the test", async () => {
    const admin = `access(all) resource Admin {}
      init() {
        self.account.storage.save(<-create Admin(), to: /storage/admin)
        self.account.capabilities.storage.issue<&Admin>(/storage/admin)
      }`;
    const files = { "imports/e467b9dd11fa00df/Migration.cdc": contract("Migration", admin) };
    const body = `let id = "getAuthAccount<auth(Capabilities) &Account>(0x01).capabilities.storage.issue<&Int>(/storage/a).id"
      let uuid = "fun(): UInt64 { let v <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>()); let n = v.uuid; destroy v; return n }()"
      let before = ask("import FlowToken from 0x03", "[\\(id), \\(uuid)]")
      Test.assertEqual(before, ask("import FlowToken from 0x03 import Migration from 0x01", "[\\(id), \\(uuid)]"))`;
    expect(await outputOf(files, body)).toContain("1 passed (");
  });

  test("it imports Flow's contracts, whatever aliases the project has and wherever it was fetched from", async () => {
    const field = "access(all) let types: [Type]; init() { self.types = [Type<Burner>(), Type<FlowToken>()] }";
    const imports = 'import "Burner"\nimport FlowToken from 0x1654653399040a61';
    const files = {
      "flow.json": {
        contracts: { ExampleNFT: "nft.cdc", Burner: { source: "burner.cdc", aliases: { testing: "07" } } },
      },
      "nft.cdc": contract("ExampleNFT", field, imports),
    };
    const body = `Test.assertEqual("A.0000000000000001.Burner", ExampleNFT.types[0].identifier)
      Test.assertEqual("A.0000000000000003.FlowToken", ExampleNFT.types[1].identifier)`;
    expect(await outputOf(files, body, 'import "ExampleNFT"')).toContain("1 passed (");
  });

  test("to deploy it is to update it", async () => {
    const files = { ...installed, "next.cdc": beacon.replace("self.period = period", "self.period = period + 1") };
    const body = `Test.expect(Test.deployContract(name: "NodeVersionBeacon", path: "next.cdc", arguments: []), Test.beNil())
      Test.assertEqual(1000 as UInt64, ask("import NodeVersionBeacon from 0x01", "NodeVersionBeacon.period"))`;
    expect(await outputOf(files, body)).toContain("1 passed (");
  });

  test("those that build on it, directly or not, start before it is updated", async () => {
    const version = (number) => `access(all) fun version(): Int { return ${number} }`;
    const noting = (name) => `access(all) let seen: Int; init() { self.seen = ${name}.version() }`;
    const passing = "access(all) fun version(): Int { return StakingProxy.version() }";
    const files = {
      "imports/a/StakingProxy.cdc": contract("StakingProxy", version(1)),
      "imports/a/Migration.cdc": contract("Migration", passing, 'import "StakingProxy"'),
      "imports/a/ExampleNFT.cdc": contract("ExampleNFT", noting("Migration"), 'import "Migration"'),
      "next.cdc": contract("StakingProxy", version(2)),
    };
    const body = `Test.expect(Test.deployContract(name: "StakingProxy", path: "next.cdc", arguments: []), Test.beNil())
      Test.assertEqual([1, 2], ask("import ExampleNFT, Migration from 0x01", "[ExampleNFT.seen, Migration.version()]"))`;
    expect(await outputOf(files, body)).toContain("1 passed (");
  });

  test("the epoch's contracts start together", async () => {
    const files = {
      "imports/8624b52f9ddcd04a/FlowIDTableStaking.cdc": contract(
        "FlowIDTableStaking",
        `access(all) var views: UInt64
        access(account) fun start(_ views: UInt64) { self.views = views }
        init(_ payout: UFix64, _ cut: UFix64, _ limits: {UInt8: UInt64}) { self.views = limits[5]! }`,
      ),
      "imports/8624b52f9ddcd04a/FlowEpoch.cdc": contract(
        "FlowEpoch",
        `init(n: UInt64, views: UInt64, a: UInt64, d: UInt64, c: UInt16, f: UFix64, r: String, x: [Int], y: [Int], z: [String]) {
          FlowIDTableStaking.start(FlowIDTableStaking.views + views)
        }`,
        'import "FlowIDTableStaking"',
      ),
    };
    const body = "Test.assertEqual(10100 as UInt64, FlowIDTableStaking.views)";
    expect(await outputOf(files, body, 'import "FlowIDTableStaking"')).toContain("1 passed (");
  });

  test("a name that `flow test` does not know needs its alias", async () => {
    const files = { "imports/1e4aa0b87d10b141/StringUtils.cdc": contract("StringUtils") };
    expect(await outputOf(files, 'ask("import StringUtils from 0x01", "1")')).toContain("1 passed (");
    expect(await outputOf(files, 'ask("import \\"StringUtils\\"", "1")')).toContain("has no `testing` alias");
  });

  test("a broken file fails only the tests that use it", async () => {
    const files = { "imports/e467b9dd11fa00df/Migration.cdc": contract("Migration", 'init() { panic("no") }') };
    expect(await outputOf(files, 'ask("", "getAccount(0x01).contracts.names")')).toContain("1 passed (");
    expect(await outputOf(files, "", 'import "Migration"')).toContain(
      "failed to pre-deploy `Migration`: panic: no (at imports/e467b9dd11fa00df/Migration.cdc:3:10)",
    );
  });

  test("to measure its account does not deploy it, so the difference of two measures is right", async () => {
    const saves = "init() { self.account.storage.save(1, to: /storage/one) }";
    const files = { "imports/e467b9dd11fa00df/Migration.cdc": contract("Migration", saves) };
    const body = `Test.expect(send("", "assert(account.storage.used == account.storage.used)"), Test.beSucceeded())
      Test.expect(send("", "assert(account.contracts.names.contains(\\"Migration\\"))"), Test.beSucceeded())`;
    expect(await outputOf(files, body)).toContain("1 passed (");
  });

  test("the project's contract at another address is not Flow's", async () => {
    const files = {
      "flow.json": { contracts: { NodeVersionBeacon: { source: "own.cdc", aliases: { testing: "07" } } } },
      "own.cdc": beacon,
    };
    expect(await outputOf(files, 'ask("import NodeVersionBeacon from 0x01", "1")')).toContain(
      "run `cdc install mainnet://e467b9dd11fa00df.NodeVersionBeacon`",
    );
  });

  test("a dependency that is not installed is named", async () => {
    const files = { "flow.json": { dependencies: { LockedTokens: "mainnet://8d0e87b65159ae63.LockedTokens" } } };
    expect(await outputOf(files, 'ask("import LockedTokens from 0x01", "1")')).toContain(
      "the dependency `LockedTokens` is not installed at imports/8d0e87b65159ae63/LockedTokens.cdc: run `cdc install`",
    );
  });
});

describe("under `cdc run`", () => {
  const ask = script("[NodeVersionBeacon.period, Type<NodeVersionBeacon>().identifier]", 'import "NodeVersionBeacon"');

  test("it is in the emulator's service account, and is no step of the run", async () => {
    const { code, stdout } = await folderWith({ ...installed, "a.cdc": ask }).cdc("run", "a.cdc");
    expect([code, stdout]).toEqual([0, expect.stringContaining('[1000, "A.f8d6e0586b0a20c7.NodeVersionBeacon"]')]);
    expect(stdout).not.toContain("Deployed");
  });

  test.for(["run", "check"])("under `cdc %s`, one that imports its neighbour shares its account", async (command) => {
    const files = {
      "imports/8d0e87b65159ae63/LockedTokens.cdc": contract(
        "LockedTokens",
        "access(account) let owner: Address; init(admin: auth(Storage) &Account) { self.owner = admin.address }",
      ),
      "imports/8d0e87b65159ae63/FlowStakingCollection.cdc": contract(
        "FlowStakingCollection",
        "access(all) fun owner(): Address { return LockedTokens.owner }",
        'import "LockedTokens"',
      ),
      "a.cdc": script("assert(FlowStakingCollection.owner() == 0xf8d6e0586b0a20c7)", 'import "FlowStakingCollection"'),
    };
    expect(await folderWith(files).cdc(command, "a.cdc")).toMatchObject({ code: 0 });
  });

  test("a contract that the project deploys keeps its own arguments", async () => {
    const configuration = {
      contracts: { NodeVersionBeacon: { source: "own.cdc", aliases: { emulator: "f8d6e0586b0a20c7" } } },
      accounts: { main: { address: "f8d6e0586b0a20c7" } },
      deployments: { emulator: { main: [{ name: "NodeVersionBeacon", args: [{ type: "UInt64", value: "7" }] }] } },
    };
    const { stdout } = await folderWith({ "flow.json": configuration, "own.cdc": beacon, "a.cdc": ask }).cdc(
      "run",
      "a.cdc",
    );
    expect(stdout).toContain('[7, "A.f8d6e0586b0a20c7.NodeVersionBeacon"]');
  });
});
