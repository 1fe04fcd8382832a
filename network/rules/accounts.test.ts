import { expect, test } from "vitest";
import { createChain } from "../../emulator/index.ts";
import { addressAt, indexOfAddress } from "./addresses.ts";

const account = "auth(Storage, Capabilities, Contracts, Keys, Inbox) &Account";
const transaction = (body) => `transaction { prepare(a: ${account}) { ${body} } }`;
const script = (result) => `access(all) fun main(): AnyStruct { return ${result} }`;
const strict = (options) => createChain({ metering: "enforce", ...options });
const save = transaction("a.storage.save(1, to: /storage/n)");

test.for([
  "a.storage.save(1, to: /storage/n)",
  "a.storage.used",
  "a.availableBalance",
  "a.keys.count",
  "a.keys.revoke(keyIndex: 0)",
  "a.capabilities.storage.issue<&Int>(/storage/n)",
  'a.contracts.add(name: "C", code: "access(all) contract C {}".utf8)',
  'a.inbox.publish(a.capabilities.get<&Int>(/public/n), name: "n", recipient: 0x07)',
])("`%s` needs an account that exists", (body) => {
  const run = (chain, signer) => () => chain.transaction(transaction(body), { signers: [signer] });
  expect(run(strict(), "0x99")).toThrow("[Error Code: 1201] account not found for address 0000000000000099");
  expect(run(strict(), "0x06")).not.toThrow();
  expect(run(createChain({ metering: "report" }), "0x99")).not.toThrow();
});

test("an address that is no account can be read", () => {
  const source = script("[getAccount(0x99).balance, getAccount(0x99).contracts.names]");
  expect(strict().script(source).value).toEqual(["0.00000000", []]);
});

test("a bare chain enforces only the limit on computation", () => {
  expect(() => strict({ bare: true }).transaction(save, { signers: ["0x99"] })).not.toThrow();
});

test("an account whose creation is undone does not exist", () => {
  const chain = strict();
  const snapshot = chain.snapshot();
  const signers = [chain.createAccount()];
  chain.transaction(save, { signers });
  chain.restore(snapshot);
  expect(() => chain.transaction(transaction('Account(payer: a); panic("no")'), { signers: ["0x01"] })).toThrow("no");
  expect(() => chain.transaction(save, { signers })).toThrow("1201");
  expect([chain.createAccount()]).toEqual(signers);
});

test("the host's accounts have a key, and a program's have none", () => {
  const chain = strict();
  const counts = ["0x01", "0x06", chain.createAccount()].map((address) => `getAccount(${address}).keys.count`);
  expect(chain.script(script(`[${counts}]`)).value).toEqual([1n, 1n, 1n]);
  const source = transaction("log(Account(payer: a).keys.count)");
  expect(chain.transaction(source, { signers: ["0x01"] }).logs).toEqual(["0"]);
});

test("new accounts have the network's addresses", () => {
  const chain = strict({ network: "emulator" });
  expect([chain.createAccount(), chain.createAccount()]).toEqual(["0x179b6b1cb6755e31", "0xf3fcd2c1a78f5eee"]);
  expect(() => chain.transaction(save, { signers: ["0x06"] })).toThrow("1201");
  expect([addressAt("mainnet", 3), addressAt("testnet", 3)]).toEqual(["0x1654653399040a61", "0x7e60df042a9c0868"]);
  expect(createChain({ network: "emulator" }).createAccount()).toBe("0x000000000000001a");
});

test("removing a contract takes the service account", () => {
  const chain = strict();
  chain.deploy("access(all) contract C {}", { address: "0x06" });
  const remove = 'a.contracts.remove(name: "C")';
  expect(() => chain.transaction(transaction(remove), { signers: ["0x06"] })).toThrow("[Error Code: 1056]");
  chain.transaction(`transaction { prepare(a: ${account}, b: &Account) { ${remove} } }`, { signers: ["0x06", "0x01"] });
  expect(chain.script(script("getAccount(0x06).contracts.names")).value).toEqual([]);
});

test("an address tells its index on its own network, and on no other", () => {
  const networks = ["emulator", "testnet", "mainnet"];
  for (const index of [1, 6, 255, 1000, 2 ** 24 - 1]) {
    for (const network of networks) {
      const indices = networks.map((other) => indexOfAddress(other, addressAt(network, index)));
      expect(indices).toEqual(networks.map((other) => (other === network ? index : undefined)));
    }
  }
  expect(indexOfAddress("emulator", "0xf8d6e0586b0a20c6")).toBeUndefined();
});
