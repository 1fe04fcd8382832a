// The set-up of the bridge, with a small bridge of our own that has the real one's names and no more than it needs.

import { describe, expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

/** Keeps the address that `f(address)` or `f(string,address)` is given, and answers every call with the latest. */
const KEEPER = "366024146004350236608414602435020180155f540201805f555f5260205ff3";
const CREATE_KEEPER = `7f${KEEPER}5f5260205ff3`;

const contracts = {
  FlowEVMBridgeHandlerInterfaces: contract("FlowEVMBridgeHandlerInterfaces", "access(all) entitlement Admin"),
  FlowEVMBridgeConfig: contract(
    "FlowEVMBridgeConfig",
    `access(all) entitlement Fee
    access(all) entitlement Pause
    access(all) let adminStoragePath: StoragePath
    access(all) let notes: [String]
    access(account) fun note(_ text: String) { self.notes.append(text) }
    access(all) resource Admin {
      access(Fee) fun updateOnboardingFee(_ fee: UFix64) { FlowEVMBridgeConfig.note("onboarding \\(fee)") }
      access(Fee) fun updateBaseFee(_ fee: UFix64) { FlowEVMBridgeConfig.note("base \\(fee)") }
      access(Pause) fun unpauseBridge() { FlowEVMBridgeConfig.note("open") }
      access(all) fun enableHandler(targetType: Type) { FlowEVMBridgeConfig.note("enabled") }
    }
    init() {
      self.notes = []
      self.adminStoragePath = /storage/configAdmin
      self.account.storage.save(<-create Admin(), to: self.adminStoragePath)
    }`,
  ),
  FlowEVMBridgeUtils: contract(
    "FlowEVMBridgeUtils",
    "access(all) let factory: String; init(factory: String) { self.factory = factory }",
  ),
  FlowEVMBridgeHandlers: contract(
    "FlowEVMBridgeHandlers",
    `access(all) let ConfiguratorStoragePath: StoragePath
    access(all) resource WFLOWTokenHandler {}
    access(all) resource HandlerConfigurator {
      access(all) fun createTokenHandler(handlerType: Type, targetType: Type, targetEVMAddress: EVM.EVMAddress, expectedMinterType: Type?) {
        FlowEVMBridgeConfig.note("WFLOW \\(targetEVMAddress.toString())")
      }
    }
    init() {
      self.ConfiguratorStoragePath = /storage/configurator
      self.account.storage.save(<-create HandlerConfigurator(), to: self.ConfiguratorStoragePath)
    }`,
    'import "EVM"\nimport "FlowEVMBridgeConfig"',
  ),
  FlowEVMBridgeTemplates: contract(
    "FlowEVMBridgeTemplates",
    `access(all) let AdminStoragePath: StoragePath
    access(all) resource Admin {
      access(all) fun upsertContractCodeChunks(forTemplate: String, chunks: [String]) {
        FlowEVMBridgeConfig.note("\\(forTemplate) \\(chunks[0])")
      }
    }
    init() {
      self.AdminStoragePath = /storage/templatesAdmin
      self.account.storage.save(<-create Admin(), to: self.AdminStoragePath)
    }`,
    'import "FlowEVMBridgeConfig"',
  ),
  FlowEVMBridge: contract("FlowEVMBridge"),
  FlowEVMBridgeAccessor: contract(
    "FlowEVMBridgeAccessor",
    `access(all) resource BridgeAccessor: EVM.BridgeAccessor {
      access(EVM.Bridge) fun depositNFT(nft: @{NonFungibleToken.NFT}, to: EVM.EVMAddress, feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}) { destroy nft }
      access(EVM.Bridge) fun withdrawNFT(caller: auth(EVM.Call) &EVM.CadenceOwnedAccount, type: Type, id: UInt256, feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}): @{NonFungibleToken.NFT} { panic("none") }
      access(EVM.Bridge) fun depositTokens(vault: @{FungibleToken.Vault}, to: EVM.EVMAddress, feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}) { destroy vault }
      access(EVM.Bridge) fun withdrawTokens(caller: auth(EVM.Call) &EVM.CadenceOwnedAccount, type: Type, amount: UInt256, feeProvider: auth(FungibleToken.Withdraw) &{FungibleToken.Provider}): @{FungibleToken.Vault} { panic("the bridge has no \\(amount)") }
      access(EVM.Bridge) fun createBridgeRouter(): @Router { return <-create Router() }
    }
    access(all) resource Router: EVM.BridgeRouter {
      access(self) var accessor: Capability<auth(EVM.Bridge) &{EVM.BridgeAccessor}>?
      access(EVM.Bridge) view fun borrowBridgeAccessor(): auth(EVM.Bridge) &{EVM.BridgeAccessor} { return self.accessor!.borrow()! }
      access(EVM.Bridge) fun setBridgeAccessor(_ accessor: Capability<auth(EVM.Bridge) &{EVM.BridgeAccessor}>) { self.accessor = accessor }
      init() { self.accessor = nil }
    }
    init(recipient: Address) {
      self.account.storage.save(<-create BridgeAccessor(), to: /storage/accessor)
      let accessor = self.account.capabilities.storage.issue<auth(EVM.Bridge) &BridgeAccessor>(/storage/accessor)
      self.account.inbox.publish(accessor, name: "FlowEVMBridgeAccessor", recipient: recipient)
    }`,
    'import "EVM"\nimport "FungibleToken"\nimport "NonFungibleToken"',
  ),
};

const string = (value) => ({ type: "String", value });
const chunks = (hex) => [string("name"), { type: "Array", value: [string(hex)] }];

function checkoutAt(folder) {
  const solidity = ["factory", "deployment-registry", "erc20-deployer", "erc721-deployer"];
  const files = [
    ...Object.entries(contracts).map(([name, text]) => [`contracts/bridge/${name}.cdc`, text]),
    ...solidity.map((name) => [`args/deploy-${name}-args.json`, [string(CREATE_KEEPER)]]),
    ["args/bridged-token-code-chunks-args-emulator.json", chunks("aa")],
    ["args/bridged-nft-code-chunks-args-emulator.json", chunks("bb")],
    ["tests/test_helpers.cdc", `access(all) let compiledWFLOWBytecode = "${CREATE_KEEPER}"`],
  ];
  return Object.fromEntries(files.map(([path, content]) => [`${folder}/cadence/${path}`, content]));
}

const submodule = (path) => `[submodule "it"]\n\tpath = ${path}\n`;
const installed = (name, text = contracts[name]) => ({ [`imports/1e4aa0b87d10b141/${name}.cdc`]: text });

// As Flow's virtual machine has them.
const FACTORY = "17162b0b0a7236ec0197cd145002a76fb39256ce";
const WFLOW = "944367a59650fb6cde7131325a5af97b69820232";
const ACCOUNT = "000000000000000000000002a49ea399775532ee";

const FEES = ["onboarding 0.00000001", "base 0.00000000", "open"];
const WHOLE = [FACTORY, ["bridgedToken aa", "bridgedNFT bb", `WFLOW ${WFLOW}`, "enabled", ...FEES]];

const imports = 'import "FlowEVMBridgeConfig"\nimport "FlowEVMBridgeUtils"';
const state = { "a.cdc": script("[FlowEVMBridgeUtils.factory, FlowEVMBridgeConfig.notes]", imports) };

async function stateWith(files, ...options) {
  const { stdout, stderr } = await folderWith({ ...files, ...state }).cdc("run", "a.cdc", ...options);
  return stdout ? JSON.parse(stdout) : stderr;
}

describe("where the bridge comes from", () => {
  test("`--bridge`", async () => {
    expect(await stateWith(checkoutAt("far"), "--bridge", "far")).toEqual(WHOLE);
  });

  test.for([
    ["a submodule", { ".gitmodules": submodule("lib/it"), ...checkoutAt("lib/it") }],
    [
      "a submodule's submodule",
      { ".gitmodules": submodule("a"), "a/.gitmodules": submodule("b"), ...checkoutAt("a/b") },
    ],
    ["a folder under imports/", checkoutAt("imports/it")],
  ])("%s needs no flag", async ([, files]) => {
    expect(await stateWith(files)).toEqual(WHOLE);
  });

  test("an installed contract comes before a submodule's, and after that of `--bridge`", async () => {
    const newer = installed("FlowEVMBridgeUtils", contracts.FlowEVMBridgeUtils.replace("= factory", '= "newer"'));
    const files = { ".gitmodules": submodule("it"), ...checkoutAt("it"), ...newer };
    expect((await stateWith(files))[0]).toBe("newer");
    expect((await stateWith(files, "--bridge", "it"))[0]).toBe(FACTORY);
  });

  test("some installed contracts make a bridge without Solidity, which a failure mentions once", async () => {
    const files = { ...installed("FlowEVMBridgeConfig"), ...installed("FlowEVMBridgeUtils") };
    expect(await stateWith(files)).toEqual(["0".repeat(40), FEES]);
    const suite = (body) => `${imports}\naccess(all) fun test() { ${body} }`;
    const { cdc } = folderWith({
      ...files,
      "a_test.cdc": suite(""),
      "b_test.cdc": suite("assert(false)"),
      "c_test.cdc": suite("assert(false)"),
    });
    expect((await cdc("test", "a_test.cdc")).stderr).toBe("");
    expect((await cdc("test")).stderr.match(/no asset can cross it.*\n.*`--bridge FOLDER`/g)).toHaveLength(1);
  });

  test.for([
    ["no files", {}, [], "pass `--bridge FOLDER`"],
    ["an empty submodule", { ".gitmodules": submodule("lib/flow-evm-bridge") }, [], "git submodule update --init"],
    ["no folder", {}, ["--bridge", "far"], "but there is no folder far"],
    [
      "another folder",
      { "far/x": "" },
      ["--bridge", "far"],
      "but far has no cadence/contracts/bridge/FlowEVMBridge.cdc",
    ],
    ["another network", checkoutAt("far"), ["--bridge", "far", "-n", "mainnet"], "and not that of mainnet"],
  ])("%s is explained", async ([, files, options, message]) => {
    expect(await stateWith(files, ...options)).toContain(message);
  });

  test.for([
    [
      "args/deploy-factory-args.json",
      [string("xyz")],
      "deploy-factory-args.json: `0.value` must be bytes in hexadecimal",
    ],
    ["args/deploy-factory-args.json", "[", "deploy-factory-args.json:1:2"],
    ["args/deploy-factory-args.json", [string("fe")], "failed to pre-deploy the bridge: assertion failed: a Solidity"],
    ["tests/test_helpers.cdc", "", "test_helpers.cdc does not hold the bytecode of WFLOW"],
  ])("a damaged %s is named", async ([path, content, message]) => {
    const files = { ...checkoutAt("far"), [`far/cadence/${path}`]: content };
    expect(await stateWith(files, "--bridge", "far")).toContain(message);
  });
});

describe("its first use in a test", () => {
  const preamble = `import Test
  import "EVM"
  access(all) fun send(_ body: String): Test.TransactionResult {
    let imports = "import EVM from 0x01 import FungibleToken from 0x02 import FlowToken from 0x03"
    let code = "\\(imports) transaction { prepare(account: auth(Storage) &Account) { \\(body) } }"
    return Test.executeTransaction(Test.Transaction(code: code, authorizers: [0x01], signers: [], arguments: []))
  }
  access(all) let look = "let own = account.storage.borrow<&EVM.CadenceOwnedAccount>(from: /storage/evm)!.address();"
  access(all) let open = "destroy EVM.createCadenceOwnedAccount();"`;

  async function outputOf(body, files = checkoutAt("imports/it")) {
    const text = `${preamble}\naccess(all) fun test() {\n${body}\n}`;
    return (await folderWith({ ...files, "a_test.cdc": text }).cdc("test")).stdout;
  }

  test("may be a look at the service account, in a transaction that fails", async () => {
    const body = `Test.assertError(send("\\(open) \\(look) panic(own.toString())"), errorMessage: "${ACCOUNT}")
      Test.expect(send("\\(look) assert(own.nonce() == 18)"), Test.beSucceeded())`;
    expect(await outputOf(body)).toContain("1 passed (");
  });

  test("may be a call that `EVM` hands on", async () => {
    const body = `let vault = "account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!"
      let call = "own.withdrawTokens(type: Type<Int>(), amount: 7, feeProvider: \\(vault))"
      let result = send("let own <- EVM.createCadenceOwnedAccount(); destroy \\(call); destroy own")
      Test.assertError(result, errorMessage: "the bridge has no 7")`;
    expect(await outputOf(body)).toContain("1 passed (");
  });

  test("leaves the EVM's open block alone, and its events come first", async () => {
    const body = `let call = "EVM.runTxAs(from: own, to: own, data: [], gasLimit: 30000, value: EVM.Balance(attoflow: 0))"
      Test.expect(send("\\(open) \\(look) \\(call)"), Test.beSucceeded())
      let events = Test.eventsOfType(Type<EVM.TransactionExecuted>())
      Test.assertEqual(20, events.length)
      let places = [17, 18, 19].map(fun (at: Int): [UInt64] {
        let executed = events[at] as! EVM.TransactionExecuted
        return [executed.blockHeight, UInt64(executed.index)]
      })
      Test.assertEqual([[1, 17], [42, 0], [42, 1]] as [[UInt64]], places)`;
    expect(await outputOf(body)).toContain("1 passed (");
  });

  test("never comes in a file that uses only the EVM", async () => {
    const broken = { ...checkoutAt("imports/it"), ...installed("FlowEVMBridgeConfig", "no Cadence") };
    expect(await outputOf("Test.expect(send(open), Test.beSucceeded())", broken)).toContain("1 passed (");
    expect(await outputOf("Test.expect(send(look), Test.beSucceeded())", broken)).toContain("failed to pre-deploy");
  });
});
