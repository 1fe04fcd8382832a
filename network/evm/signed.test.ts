import fc from "fast-check";
import { Hash } from "ox";
import { expect, test } from "vitest";
import { assemble, deploying, op } from "../../differential/evm/assembler.ts";
import { CHAIN_ID, signAuthorization, signTransaction, wallets } from "../../differential/evm/signing.ts";
import { evmChain, word } from "./test-support.ts";

const [sender, receiver, collector] = wallets;
const terms = { type: 2, chainId: CHAIN_ID, nonce: 0n, tip: 2n, price: 5n, gasLimit: 100_000n, to: receiver.address };
const signed = (changes, wallet = sender) =>
  signTransaction({ ...terms, value: 7n, data: "", accessList: [], authorizations: [], ...changes }, wallet);
const run = (bytes) => `show(EVM.run(tx: "${bytes}".decodeHex(), coinbase: at("${collector.address}")))`;
const balances = `for each in ["${wallets.map(({ address }) => address).join('", "')}"] { log(at(each).balance().attoflow) }`;

function funded() {
  const evm = evmChain();
  evm.send(`fund(at("${sender.address}"))`);
  return evm;
}

test.for([
  ["legacy", { type: 0 }, 21_000n, 5n],
  ["legacy with no chain", { type: 0, chainId: undefined }, 21_000n, 5n],
  ["with an access list", { type: 1, accessList: [[receiver.address, [word(1)]]] }, 25_300n, 5n],
  ["with a tip", {}, 21_000n, 2n],
  ["with data, which pays the floor", { data: "0001" }, 21_050n, 2n],
])("a transaction, %s, moves its value and pays the collector", ([, changes, gas, price]) => {
  const bytes = signed(changes);
  const { logs, events } = funded().send(`${run(bytes)}; ${balances}`);
  expect(logs).toEqual([`"0 ${gas}  "`, ...[10n ** 18n - 7n - gas * price, 7n, gas * price].map(String)]);
  expect(events.map(({ fields }) => fields.type)).toEqual([changes.type ?? 2, 255]);
  expect(`0x${Buffer.from(events[0].fields.hash).toString("hex")}`).toBe(Hash.keccak256(`0x${bytes}`));
});

test.for([
  [signed({ nonce: 1n }), "202 1000 nonce too high"],
  [signed({ chainId: 1n }), "100 1000 invalid chain id for signer: have 1 want 646"],
  [`${signed({}).slice(0, -64)}${"f".repeat(64)}`, "100 1000 invalid transaction v, r, s values"],
  [signed({ tip: 6n }), "211 1000 max priority fee per gas higher than max fee per gas"],
  [signed({}, receiver), "207 1000 insufficient funds"],
  [signed({ type: 4 }), "100 1000 EIP-7702 transaction with empty auth list"],
])("%#: an invalid one changes nothing", ([bytes, result]) => {
  const { logs, events } = funded().send(`${run(bytes)}; ${balances}`);
  expect([logs, events]).toEqual([[expect.stringContaining(result), String(10n ** 18n), "0", "0"], []]);
});

test("a batch goes on after an invalid one, and `mustRun` does not", () => {
  const { logs, send } = funded();
  const batch = [0n, 0n, 1n].map((nonce) => `"${signed({ nonce })}".decodeHex()`).join(", ");
  expect(
    logs(`for result in EVM.batchRun(txs: [${batch}], coinbase: coa.address()) { log(result.errorCode) }`),
  ).toEqual(["0", "201", "0"]);
  expect(() => send(`EVM.mustRun(tx: "${signed({})}".decodeHex(), coinbase: coa.address())`)).toThrow(
    "not valid for execution",
  );
});

test("a dry run takes no signature, and keeps nothing", () => {
  const { logs, send } = funded();
  const dry = (bytes) => `show(EVM.dryRun(tx: "${bytes}".decodeHex(), from: at("${sender.address}")))`;
  const unsigned = signTransaction({
    ...terms,
    type: 0,
    nonce: 9n,
    value: 7n,
    data: "",
    accessList: [],
    authorizations: [],
  });
  expect(logs(`${dry(unsigned)}; ${balances}`)).toEqual(["0 21000", String(10n ** 18n), "0", "0"]);
  expect(() => send(dry(signed({})))).toThrow("a transaction that is not signed");
});

test("a wallet that delegates runs the other's code as itself", () => {
  const { logs, send } = funded();
  const code = deploying(assemble([op("MSTORE", 0, op("ADDRESS")), op("RETURN", 12, 20)]));
  const delegate = send(`deploy("${code}")`).events[0].fields.contractAddress.slice(2);
  const bytes = signed({ type: 4, authorizations: [signAuthorization(0n, delegate, 0n, receiver)] });
  expect(logs(`${run(bytes)}; log(String.encodeHex(at("${receiver.address}").code()))`)).toEqual([
    `0 46017  ${receiver.address}`,
    `ef0100${delegate.toLowerCase()}`,
  ]);
});

test("damaged bytes give a result or a clear error", () => {
  const { chain } = funded();
  const transaction = `import "EVM" transaction(bytes: [UInt8]) { execute { EVM.run(tx: bytes, coinbase: EVM.addressFromString("${collector.address}")) } }`;
  const samples = [0, 1, 2, 4].map((type) =>
    signed({
      type,
      accessList: [[receiver.address, [word(1)]]],
      authorizations: [signAuthorization(0n, receiver.address, 0n, receiver)],
    }),
  );
  const endings = new Set();
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.nat(300),
    fc.nat(1),
    fc.array(fc.nat(255), { maxLength: 1 }),
    (sample, place, count, inserted) => {
      const bytes = [...Buffer.from(sample, "hex")].toSpliced(place % (sample.length / 2), count, ...inserted);
      try {
        chain.transaction(transaction, { args: [bytes] });
        endings.add("result");
      } catch (error) {
        endings.add(error.code);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect([...endings].sort()).toEqual(["evm", "result"]);
});
