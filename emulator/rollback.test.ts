// What a failed transaction or a script has changed must be gone, down to the order in which things are listed.

import { createChain } from "cadence-js";
import { expect, test } from "vitest";

const shelf = `access(all) contract Shelf {
  access(all) resource Book { access(all) var reads: Int; init() { self.reads = 0 } access(all) fun read() { self.reads = 1 } }
  access(all) attachment Note for Book {}
  access(all) struct Card { access(all) var pages: [Int]; init() { self.pages = [1, 2] } }
  init() {
    self.account.storage.save(<-create Book(), to: /storage/book)
    self.account.storage.save({"a": 1, "b": 2, "c": 3}, to: /storage/index)
    self.account.storage.save([Card()], to: /storage/cards)
    for turn in [1, 2, 3] { self.account.capabilities.storage.issue<&Book>(/storage/book) }
  }
}`;

const ACCOUNT = "auth(Storage, Capabilities, Contracts) &Account";

const look = `import "Shelf"
access(all) fun main(): [AnyStruct] {
  let me = getAuthAccount<${ACCOUNT}>(0x6)
  let book = me.storage.borrow<&Shelf.Book>(from: /storage/book)!
  let controllers = me.capabilities.storage.getControllers(forPath: /storage/book)
  return [
    book.reads, book[Shelf.Note] == nil, book.owner?.address, me.storage.storagePaths, me.storage.used,
    me.storage.copy<{String: Int}>(from: /storage/index)!.keys, me.storage.copy<[Shelf.Card]>(from: /storage/cards),
    controllers.map(fun(each: &StorageCapabilityController): UInt64 { return each.capabilityID }),
    getAccount(0x1).storage.storagePaths
  ]
}`;

function shelfChain() {
  const chain = createChain();
  chain.deploy(shelf, { address: "0x6" });
  return chain;
}

test.for([
  "let book <- me.storage.load<@Shelf.Book>(from: /storage/book)!; book.read(); me.storage.save(<-attach Shelf.Note() to <-book, to: /storage/book)",
  'let index = me.storage.borrow<auth(Mutate) &{String: Int}>(from: /storage/index)!; index.remove(key: "a"); index["a"] = 1',
  "me.storage.save(me.storage.load<AnyStruct>(from: /storage/index)!, to: /storage/index)",
  "me.capabilities.storage.getControllers(forPath: /storage/book)[0].delete()",
  "let cards = me.storage.borrow<auth(Mutate) &[Shelf.Card]>(from: /storage/cards)!; let first = cards[0]; cards[0] = Shelf.Card()",
  'getAccount(0x1).contracts.get(name: "FlowTransactionScheduler")',
])("nothing is left of %s", (statements) => {
  const chain = shelfChain();
  const failing = `import "Shelf"\ntransaction { prepare(me: ${ACCOUNT}) { ${statements}; assert(false) } }`;
  expect(() => chain.transaction(failing, { signers: ["0x6"] })).toThrow("assertion failed");
  chain.script(`import "Shelf"\naccess(all) fun main() { let me = getAuthAccount<${ACCOUNT}>(0x6); ${statements} }`);
  expect(chain.script(look).value).toEqual(shelfChain().script(look).value);
});

test("a standard contract that is first used after an update of its import outlives that update", () => {
  const chain = createChain();
  const start = chain.snapshot();
  const update = `transaction { prepare(me: ${ACCOUNT}) {
    me.contracts.update(name: "FungibleToken", code: me.contracts.get(name: "FungibleToken")!.code)
  } }`;
  chain.transaction(update, { signers: ["0x2"] });
  chain.mintFlow("0x6", "1.0");
  chain.restore(start);
  chain.mintFlow("0x6", "2.0");
  const balance = `import "FungibleToken"
    access(all) fun main(): UFix64 {
      return getAccount(0x6).capabilities.borrow<&{FungibleToken.Balance}>(/public/flowTokenBalance)!.balance
    }`;
  expect(chain.script(balance).value).toBe("2.00000000");
});
