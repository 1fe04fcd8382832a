// The figures of gas and the codes here are those that Flow's virtual machine gives.

import { describe, expect, test } from "vitest";
import { assemble, deploying, op, writing } from "../../differential/evm/assembler.ts";
import { evmChain, FIRST_LINE, word } from "./test-support.ts";

/** Adds its argument to slot 0, and logs and returns the sum. */
const COUNTER = deploying(
  assemble([op("SSTORE", 0, op("ADD", op("SLOAD", 0), op("CALLDATALOAD", 0))), op("MSTORE", 0, op("SLOAD", 0))]) +
    assemble([op("LOG0", 0, 32), op("RETURN", 0, 32)]),
);
const LOOP = assemble([":loop", op("JUMP", "@loop")]);
const WALLET = `at("${"ab".repeat(20)}")`;

function withCounter(options) {
  const evm = evmChain(options);
  const address = evm.send(`deploy("${COUNTER}")`).events[0].fields.contractAddress;
  const add = (amount) => `call(at("${address}"), EVM.encodeABI([${amount}]))`;
  const read = `import "EVM" access(all) fun main(): UInt8 { return EVM.load(target: EVM.addressFromString("${address}"), slot: "${word(0)}")[31] }`;
  return { ...evm, address, add, count: () => evm.chain.script(read).value };
}

const reverting = (data) => assemble([writing(0, data), op("REVERT", 0, data.length / 2)]);

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

describe("one state", () => {
  test("a failed transaction, a script and a dry run leave nothing", () => {
    const { chain, send, add, count, address } = withCounter();
    send(add(5));
    expect(() => send(`${add(1)}; if true { panic("no") }`)).toThrow("no");
    const terms = `to: EVM.addressFromString("${address}"), data: EVM.encodeABI([2]), gasLimit: 99999, value: EVM.Balance(attoflow: 0)`;
    expect(send(`log(coa.dryCall(${terms}).data[31])`)).toMatchObject({ logs: ["7"], events: [] });
    const script = `import "EVM" access(all) fun main(): UInt8 { return EVM.runTxAs(from: EVM.addressFromString("${address}"), ${terms}).data[31] }`;
    expect([chain.script(script).value, count()]).toEqual([7, 5]);
  });

  test("a snapshot goes back and forth, with the blocks", () => {
    const { chain, send, logs, add, count } = withCounter();
    const state = () => [count(), ...logs("log(EVM.getLatestBlock()); log(coa.address().nonce())")];
    const before = chain.snapshot();
    const early = state();
    send(add(3));
    const after = chain.snapshot();
    const late = state();
    expect(late[0]).toBe(3);
    chain.restore(before);
    expect(state()).toEqual(early);
    chain.restore(after);
    expect(state()).toEqual(late);
  });

  test("a revert undoes its own call, but not the nonce", () => {
    const { logs } = evmChain();
    const code = deploying(assemble([op("SSTORE", 0, 1), op("REVERT", 0, 0)]));
    const statements = `let it = deploy("${code}").deployedContract!; show(call(it, []))
      log(EVM.load(target: it, slot: "${word(0)}")[31]); log(coa.address().nonce())`;
    expect(logs(statements)).toEqual(["306 43112 execution reverted", "0", "3"]);
  });
});

describe("results", () => {
  test.for([
    ["running out of gas", LOOP, "301 200000 out of gas"],
    ["running out while storing code", op("RETURN", 0, 1000), "302 200000 contract creation code storage out of gas"],
    ["code that is too long", op("RETURN", 0, 24_577), "308 200000 max code size exceeded"],
    ["a bad jump", op("JUMP", 0), "309 200000 invalid jump destination"],
    ["copying what was not returned", op("RETURNDATACOPY", 0, 0, 1), "311 200000 return data out of bounds"],
    ["memory past 64 bits", op("MLOAD", 2n ** 64n), "312 200000 gas uint64 overflow"],
    ["memory that cannot be priced", op("MLOAD", 2n ** 40n), "400 200000 out of gas: gas uint64 overflow"],
    ["code that starts with 0xef", deploying("ef"), "313 200000 invalid code: must not begin with 0xef ef"],
    ["an unknown opcode", "0c", "400 200000 invalid opcode: opcode 0xc not defined"],
  ])("of %s", ([, code, result]) => {
    expect(
      evmChain()
        .logs(`show(deploy("${assemble([code])}"))`)[0]
        .slice(0, result.length),
    ).toBe(result);
  });

  test.for([
    ["20_999, value: zero", "209 1000 intrinsic gas too low: have 20999, want 21000"],
    ["16_777_217, value: zero", "100 1000 transaction gas limit too high (cap: 16777216, tx: 16777217)"],
    ["21_000, value: EVM.Balance(attoflow: 1)", "207 1000 insufficient funds for gas * price + value"],
  ])("a call with the gas limit %s is invalid, and has no event", ([terms, result]) => {
    const { logs, events } = evmChain().send(`show(coa.call(to: ${WALLET}, data: [], gasLimit: ${terms}))`);
    expect([logs, events]).toEqual([[expect.stringContaining(result)], []]);
  });

  test("gas that runs out while a store or a call is being priced has another code", () => {
    const codeWith = (gas, instruction) =>
      `log(coa.call(to: deploy("${deploying(assemble([instruction]))}").deployedContract!, data: [], gasLimit: ${21_000 + gas}, value: zero).errorCode)`;
    const [store, call] = [op("SSTORE", 0, 1), op("CALL", 0, 99, 1, 0, 0, 0, 0)];
    const statements = [codeWith(2306, store), codeWith(2307, store), codeWith(2620, call), codeWith(2621, call)];
    expect(evmChain().logs(statements.join(";"))).toEqual(["400", "301", "400", "301"]);
  });

  test("a call by signature decodes what succeeds, and leaves other bytes as they are", () => {
    const { logs, address } = withCounter();
    const results = (types, gas = 99_999) =>
      `log(coa.callWithSigAndArgs(to: at("${address}"), signature: "f()", args: [], gasLimit: ${gas}, value: 0, resultTypes: ${types}).results`;
    const statements = [`${results("[Type<UInt256>()]")} [0] as! UInt256 >> 224)`, `${results("nil")}.length)`];
    expect(logs([...statements, `${results("[Type<UInt256>()]", 22_000)})`].join("\n"))).toEqual([
      String(0x26121ff0),
      "32",
      "[]",
    ]);
  });

  test("the engine prices a transfer to an owned account as we do without it", () => {
    const forward = deploying(
      assemble([op("MSTORE", 0, op("GAS")), op("POP", op("CALL", 9999, op("CALLDATALOAD", 0), 0, 0, 0, 0, 0))]),
    );
    const [toOwned, toWallet, direct] = evmChain().logs(`let it = deploy("${forward}").deployedContract!
      let other <- EVM.createCadenceOwnedAccount()
      let twin = at("\\(other.address().toString().slice(from: 0, upTo: 22))03\\(other.address().toString().slice(from: 24, upTo: 40))")
      for to in [other.address(), twin] { log(call(it, EVM.encodeABI([to])).gasUsed) }
      log(call(other.address(), []).gasUsed); destroy other`);
    expect([toOwned - toWallet, Number(direct)]).toEqual([55, 21_055]);
  });

  test("an ordinary call costs under Amsterdam what it does on Flow", () => {
    const { logs, add } = withCounter({ evmFork: "osaka" });
    expect(logs(`log(${add(5)}.gasUsed)`)).toEqual(["44010"]);
    const later = evmChain({ evmFork: "amsterdam" });
    const statements = `let it = coa.deploy(code: "${COUNTER}".decodeHex(), gasLimit: 20_000_000, value: zero)
      log(it.gasUsed); log(call(it.deployedContract!, EVM.encodeABI([5])).gasUsed)`;
    expect(later.logs(statements)).toEqual(["253988", "124830"]);
  });

  test("an unknown fork is refused", () => {
    expect(() => evmChain({ evmFork: "prague" })).toThrow(/`evmFork`.*"osaka"/);
  });
});

describe("limits", () => {
  test("gas is fuel, however much a dry run asks for", () => {
    const { send } = evmChain({ computeLimit: 1_000_000 });
    const statements = `let it = deploy("${deploying(assemble([":loop", op("POP", op("BALANCE", op("GAS"))), op("JUMP", "@loop")]))}").deployedContract!
      coa.dryCall(to: it, data: [], gasLimit: UInt64.max, value: zero)`;
    expect(failureOf(() => send(statements))).toMatchObject({ code: "computation-limit" });
  });

  test("gas is computation, and the whole gas limit must fit", () => {
    const { send } = evmChain({ metering: "enforce" });
    const burn = (gas, limit) => send(`coa.deploy(code: [0xfe], gasLimit: ${gas}, value: zero)`, limit).computation;
    expect(burn(65_536 * 101) - burn(65_536)).toBe(700);
    expect(failureOf(() => burn(65_536 * 101, 700))).toMatchObject({
      code: "evm",
      message: /insufficient computation/,
    });
  });

  test("nothing is written while the EVM is paused", () => {
    const { send } = evmChain();
    send("service.storage.save(true, to: /storage/evmOperationsPaused)");
    for (const statement of ['deploy("00")', "fund(coa.address())", "destroy EVM.createCadenceOwnedAccount()"]) {
      expect(() => send(statement)).toThrow("EVM operations are temporarily paused");
    }
  });

  test("the helpers for tests exist on no other network", () => {
    const { send } = evmChain({ network: "emulator" });
    expect(() => send(`EVM.load(target: coa.address(), slot: "${word(0)}")`)).toThrow("exists only under test");
  });

  test("`store` writes a slot of an account that exists", () => {
    const { logs, send } = evmChain();
    const store = (target, slot = word(1)) => `EVM.store(target: ${target}, slot: "${slot}", value: "0x${word(9)}")`;
    expect(logs(`${store("coa.address()")}; log(EVM.load(target: coa.address(), slot: "0x${word(1)}")[31])`)).toEqual([
      "9",
    ]);
    expect(() => send(store(WALLET))).toThrow("non-existing account");
    expect(() => send(store("coa.address()", "01"))).toThrow("Invalid hex string length for EVM slot");
  });
});

describe("a failure after a failed call has a hint", () => {
  const hintAfter = (statements) => failureOf(() => evmChain().send(`${statements}\nassert(false)`)).hint;
  const text = `08c379a0${word(32)}${word(3)}${"6e0a6f".padEnd(64, "0")}`;

  test.for([
    [text, 'reverted with the reason "n\\no"'],
    [`4e487b71${word(0x12)}`, "reverted with the panic 0x12: division or modulo by zero"],
    [`7e273289${word(7)}`, "reverted with the custom error ERC721NonexistentToken(7)"],
    [`12345678${word(2n ** 159n)}`, `reverted with the custom error 0x12345678(0x8${"0".repeat(39)})`],
    [`08c379a0${word(999)}`, "reverted with the custom error 0x08c379a0(999)"],
    ["01", "reverted with the data 0x01"],
    ["", "reverted with no reason"],
  ])("%s", ([data, hint]) => {
    const statement = `coa.deploy(code: "${reverting(data)}".decodeHex(), gasLimit: 99999, value: zero)`;
    expect(hintAfter(statement)).toBe(`the EVM call at send.cdc:${FIRST_LINE}:5 ${hint}`);
  });

  test("unless a later call has succeeded", () => {
    expect(hintAfter('deploy("fe")')).toMatch(/failed: invalid opcode: INVALID$/);
    expect(hintAfter('deploy("fe"); deploy("00")')).toBeUndefined();
  });

  test("the event has the reason, and the result has not", () => {
    const { logs, events } = evmChain().send(`log(deploy("${reverting(text)}").errorMessage)`);
    expect([logs[0], events[0].fields.errorMessage]).toEqual(['"execution reverted"', "execution reverted: n\no"]);
  });
});

describe("blocks", () => {
  test("each Flow block commits one, from the first EVM transaction on", () => {
    const { chain, send, add } = withCounter();
    const sent = send(`fund(coa.address()); ${add(1)}`).events.filter(({ type }) =>
      type.endsWith("TransactionExecuted"),
    );
    chain.commitBlock();
    const blocks = chain.events("EVM.BlockExecuted").map((event) => event.fields);
    expect(blocks.map((block) => block.height)).toEqual([42n, 43n, 44n, 45n]);
    expect(blocks.slice(1).map((block) => block.parentHash)).toEqual(blocks.slice(0, -1).map((block) => block.hash));
    expect(sent.map(({ fields }) => [fields.index, fields.blockHeight])).toEqual([
      [0, 44n],
      [1, 44n],
    ]);
    expect(blocks[2]).toMatchObject({
      totalGasUsed: sent[0].fields.gasConsumed + sent[1].fields.gasConsumed,
      totalSupply: 10n ** 18n,
    });
    expect(Buffer.from(blocks[3].receiptRoot).toString("hex")).toMatch(/^56e81f171bcc55a6/);
  });

  test("bytecode sees the open block, and the hashes before it", () => {
    const seen = [op("NUMBER"), op("CHAINID"), `${op("SUB", op("NUMBER"), 1)} 40`].map((each, index) =>
      op("MSTORE", 32 * index, each),
    );
    const [data, hash] =
      evmChain().logs(`log(String.encodeHex(deploy("${assemble([...seen, op("REVERT", 0, 96)])}").data))
      log(EVM.getLatestBlock().hash)`);
    expect(data).toBe(word(43) + word(646) + hash.slice(2));
  });
});
