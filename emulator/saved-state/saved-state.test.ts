import { expect, test } from "vitest";
import { Chain } from "../../runtime-js/chain/chain.ts";
import { predeploy } from "../predeployed/predeployer.ts";
import { createCompilingWorld } from "../world.ts";
import { loadState } from "./load-state.ts";
import { saveState } from "./save-state.ts";

const ACCOUNT = "auth(Storage, Capabilities, Contracts, Inbox, Keys) &Account";

function transactionOf(statements, imports, parameters = "") {
  return `${imports}\ntransaction(${parameters}) { prepare(account: ${ACCOUNT}) { ${statements} } }`;
}

/** A chain that `reload` replaces with what its saved state loads as. */
function open(options = { bare: true }, prepare = (_world) => {}) {
  let world = createCompilingWorld(options);
  prepare(world);
  const chain = () => new Chain(world);
  return {
    chain,
    saved: () => JSON.parse(JSON.stringify(saveState(world))),
    deploy: (source, address = "0x06") => chain().deploy(source, { address }),
    run: (statements, imports = "", signer = "0x06", args = []) =>
      chain().transaction(transactionOf(statements, imports, args.length > 0 ? "code: String" : ""), {
        signers: [signer],
        args,
      }).logs,
    update(name, code, signer = "0x06") {
      this.run(`account.contracts.update(name: "${name}", code: code.utf8)`, "", signer, [code]);
    },
    reload(edit = (_saved) => {}) {
      const saved = this.saved();
      edit(saved);
      world = createCompilingWorld(options);
      prepare(world);
      loadState(world, saved);
    },
  };
}

test("`init` does not run again, and a contract's resources know their owner", () => {
  const net = open();
  net.deploy(`access(all) contract A {
    access(all) resource R {}
    access(all) let kept: @[R]
    init() { self.kept <- [<-create R()]; self.account.storage.save(1, to: /storage/once) }
  }`);
  net.reload();
  const statements = "log(A.kept[0].owner?.address); log(A.kept[0].uuid); log(account.storage.storagePaths)";
  expect(net.run(statements, 'import "A"')).toEqual(["0x0000000000000006", "1", "[/storage/once]"]);
});

test.for([
  ["() as AnyStruct", "()"],
  ['[1 as UInt8, -2.5, 0x01 as Address, /public/p, "é" as Character] as [AnyStruct]', undefined],
  ['[Word64.max, UInt256.max, Int.fromString("-123456789012345678901234567890")!] as [Integer]', undefined],
  ["[nil, {1: nil as Int?}[1], 1] as [Int??]", undefined],
  ['{"b": 1, "a": 2, "__proto__": 3}', '{"b": 1, "a": 2, "__proto__": 3}'],
  ["{1 as UInt8: 1, /storage/a: 2, Type<Int>(): 3, true: 4, HashAlgorithm.SHA3_256: 5} as {HashableStruct: Int}"],
  ['[Type<auth(Mutate | Insert) &[Int; 2]>(), Type<Capability>(), CompositeType("flow.AccountCreated")!]'],
  ["[Type<{StructStringer}>(), Type<InclusiveRange<Int>>(), Type<Never?>(), Type<Account.Keys>()]"],
])("%s stays as it is", ([expression, text]) => {
  const net = open();
  net.run(`account.storage.save(${expression}, to: /storage/value)`);
  const read = () =>
    net.run(
      "log(account.storage.copy<AnyStruct>(from: /storage/value)); log(account.storage.type(at: /storage/value))",
    );
  const before = read();
  net.reload();
  expect(read()).toEqual(before);
  if (text) expect(before[0]).toBe(text);
});

test("an element that was never converted stays so", () => {
  const net = open();
  net.run("let list: [AnyStruct] = [nil] as [Int?]; list[0] = 1; account.storage.save(list, to: /storage/list)");
  net.reload();
  expect(net.run("log(account.storage.copy<[AnyStruct]>(from: /storage/list)![0].getType())")).toEqual(["Type<Int>()"]);
});

test("values may nest deeper than the stack allows", () => {
  const net = open();
  net.deploy(`access(all) contract A {
    access(all) resource Link { access(all) let next: @Link?; init(_ next: @Link?) { self.next <- next } }
    access(all) var first: @Link?
    init() { self.first <- nil; self.grow() }
    access(all) fun grow() {
      for _ in InclusiveRange(1, 30000) { let rest <- self.first <- nil; self.first <-! create Link(<-rest) }
    }
  }`);
  net.reload();
  const count = "var count = 0; var link = A.first; while link != nil { count = count + 1; link = link!.next }";
  expect(net.run(`${count}; log(count)`, 'import "A"')).toEqual(["30000"]);
});

test("an import keeps its meaning when another contract has taken the name", () => {
  const net = open();
  net.deploy("access(all) contract A { access(all) fun f(): Int { return 6 } }");
  net.deploy('import "A"\naccess(all) contract B { access(all) fun f(): Int { return A.f() } }');
  net.deploy("access(all) contract A { access(all) fun f(): Int { return 7 } }", "0x07");
  net.reload();
  net.reload();
  expect(net.run("log(B.f())", 'import "B"')).toEqual(["6"]);
  expect(() => net.run("", 'import "A"')).toThrow(/at each of 0x0+6 and 0x0+7/);
});

const cards = (body) => `access(all) contract Cards {
  access(all) enum Suit: UInt8 { access(all) case hearts; access(all) case spades }
  access(all) resource Card { access(all) let suit: Suit; init() { self.suit = Suit.spades } }
  access(all) var count: Int
  access(all) fun f() { ${body} }
  init() { self.count = 3; self.account.storage.save(<-create Card(), to: /storage/card) }
}`;

test("a contract that a later release refuses keeps its data, and an update mends it", () => {
  const net = open();
  net.deploy(cards(""));
  net.reload(({ contracts }) => {
    contracts[0].code.source = cards("noLongerAllowed()");
  });
  expect(() => net.run("account.storage.borrow<&AnyResource>(from: /storage/card)")).toThrow(/noLongerAllowed/);
  net.reload();
  net.update("Cards", cards(""));
  const statements = "log(Cards.count); log(account.storage.borrow<&Cards.Card>(from: /storage/card)!.suit.rawValue)";
  expect(net.run(statements, 'import "Cards"')).toEqual(["3", "1"]);
});

test("a contract that an earlier release refused is usable where it checks", () => {
  const net = open();
  net.deploy(cards(""));
  for (const body of ["notYetAllowed()", ""]) {
    net.reload(({ contracts }) => {
      contracts[0].code.source = cards(body);
    });
  }
  expect(net.run("log(Cards.count)", 'import "Cards"')).toEqual(["3"]);
});

test("a standard contract that was not in use yet still comes at its first use", () => {
  const net = open({});
  net.chain().mintFlow("0x06", "2.5");
  expect(net.saved().standardContracts).not.toContain("EVM");
  net.reload();
  expect(net.chain().flowBalance("0x06")).toBe("2.50000000");
  const encode = "log(EVM.encodeABI([true])[31])";
  expect(net.run(encode, 'import "EVM"')).toEqual(["1"]);
  net.reload();
  expect(net.run(encode, 'import "EVM"')).toEqual(["1"]);
});

test("what has been taken from a standard contract's account does not come back", () => {
  const net = open({});
  net.run("destroy account.storage.load<@AnyResource>(from: /storage/flowFeesAdmin)", "", "0x01");
  net.reload();
  expect(net.run("log(account.storage.type(at: /storage/flowFeesAdmin))", "", "0x01")).toEqual(["nil"]);
});

test("an updated standard contract keeps the user's code, and the others build on it", () => {
  const net = open({});
  const [code] = net.run('log(String.fromUTF8(getAccount(0x01).contracts.get(name: "Burner")!.code)!)');
  net.chain().mintFlow("0x06", "1.0");
  net.update("Burner", JSON.parse(code).replace(/\}\s*$/, "access(all) fun added(): Int { return 9 } }"), "0x01");
  net.reload();
  const burn = `let vault = account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
    Burner.burn(<-vault.withdraw(amount: 0.25)); log(vault.balance); log(Burner.added())`;
  expect(net.run(burn, 'import "Burner"\nimport "FlowToken"\nimport "FungibleToken"')).toEqual(["0.75000000", "9"]);
  expect(net.saved().containers.filter(({ isIrregular }) => isIrregular)).toEqual([]);
});

test("a contract that was pre-deployed from the project's files is not deployed again", () => {
  const text = `access(all) contract ArrayUtils {
    access(all) var count: Int
    access(all) fun next(): Int { self.count = self.count + 1; return self.count }
    init() { self.count = 0 }
  }`;
  const supplies = { has: (name) => name === "ArrayUtils", sourceOf: () => ({ path: "ArrayUtils.cdc", text }) };
  const net = open({ network: "emulator" }, (world) => predeploy(world, "emulator", supplies));
  const next = () => net.run("log(ArrayUtils.next())", 'import "ArrayUtils"');
  net.reload();
  expect(next()).toEqual(["1"]);
  net.reload();
  expect(next()).toEqual(["2"]);
});

test("the EVM keeps its accounts, code, slots and blocks", () => {
  const net = open({});
  // Its code raises slot 0, and returns that and the hash of the block before.
  const code = "601a600a5f39601a5ff360016000540180600055600052600143034060205260405ff300";
  const imports = 'import "EVM"\nimport "FlowToken"\nimport "FungibleToken"';
  const setUp = `let owned <- EVM.createCadenceOwnedAccount()
    let vault = account.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)!
    owned.deposit(from: <-(vault.withdraw(amount: 2.0) as! @FlowToken.Vault))
    let result = owned.deploy(code: "${code}".decodeHex(), gasLimit: 1000000, value: EVM.Balance(attoflow: 0))
    account.storage.save(result.deployedContract!, to: /storage/counter)
    account.storage.save(<-owned, to: /storage/owned)`;
  const call = `let owned = account.storage.borrow<auth(EVM.Call) &EVM.CadenceOwnedAccount>(from: /storage/owned)!
    let counter = account.storage.copy<EVM.EVMAddress>(from: /storage/counter)!
    let data = owned.call(to: counter, data: [], gasLimit: 1000000, value: EVM.Balance(attoflow: 0)).data
    log(data[31]); log(owned.balance().inFLOW()); log(owned.address().nonce()); log(data); log(EVM.getLatestBlock())`;
  net.run(setUp, imports, "0x01");
  net.run(call, imports, "0x01");
  const original = net.chain();
  net.reload();
  const logs = net.run(call, imports, "0x01");
  expect(logs.slice(0, 2)).toEqual(["2", "2.00000000"]);
  expect(logs).toEqual(original.transaction(transactionOf(call, imports), { signers: ["0x01"] }).logs);
});

test("blocks, randomness and new addresses go on where they were", () => {
  const options = { network: "emulator", metering: "enforce", seed: 5 };
  const [net, untouched] = [open(options), open(options)];
  const signer = "0xf8d6e0586b0a20c7";
  const statements = `log(revertibleRandom<UInt64>()); log(Account(payer: account).address); log(getCurrentBlock().height)
    log(getCurrentBlock().timestamp - getBlock(at: 1)!.timestamp >= 1000.0)
    log(RandomBeaconHistory.sourceOfRandomness(atBlockHeight: 41).value)`;
  const step = (each) => each.run(statements, 'import "RandomBeaconHistory"', signer);
  for (const each of [net, untouched]) {
    each.chain().moveTime(1000);
    step(each);
  }
  net.reload();
  expect(step(net)).toEqual(step(untouched));
  expect(() => net.run("account.storage.save(1, to: /storage/a)", "", "0x99")).toThrow(/account not found/);
});

test("a newer state is refused", () => {
  const raise = (saved) => saved.version++;
  expect(() => open().reload(raise)).toThrow("the saved state has version 2, but this cadence-js reads 1");
});
