import fc from "fast-check";
import { expect, test } from "vitest";
import { createCompilingWorld } from "../../emulator/world.ts";
import { createAccount, deploy } from "../chain/actions.ts";
import { Chain } from "../chain/chain.ts";
import { getTransactionIndex } from "../library/blocks.ts";

const store = (version) => `access(all) contract Store {
  access(all) event Stepped(step: Int)
  access(all) attachment Label for Box {}
  access(all) resource Box {
    access(all) var inner: @[Box]
    access(all) let marks: {Int: [Int]}
    init() { self.inner <- []; self.marks = {} }
    access(all) fun mark(_ n: Int) { self.marks[n % 3] = (self.marks[n % 3] ?? []).concat([n]) }
    access(all) fun unmark(_ n: Int) { self.marks.remove(key: n % 3) }
    access(all) fun put(_ box: @Box) { self.inner.insert(at: 0, <-box) }
    access(all) fun take(): @Box { return <-self.inner.removeLast() }
    access(all) fun describe(): [AnyStruct] {
      let parts: [AnyStruct] = [${version}, self.uuid, self.owner?.address, self.marks, self[Label] != nil]
      var index = 0
      while index < self.inner.length { parts.append(self.inner[index].describe()); index = index + 1 }
      return parts
    }
  }
  access(all) var steps: Int
  access(all) fun box(): @Box { return <-create Box() }
  access(all) fun count(_ step: Int) { self.steps = self.steps + 1; emit Stepped(step: step) }
  init() { self.steps = 0 }
}`;

const steps = `import "Store"
transaction(steps: [Int], fails: Bool, code: String) {
  prepare(a: auth(Storage, Capabilities, Contracts) &Account, b: auth(Storage) &Account) {
    for step in steps {
      Store.count(step)
      if a.storage.type(at: /storage/box) == nil { a.storage.save(<-Store.box(), to: /storage/box) }
      let box = a.storage.borrow<&Store.Box>(from: /storage/box)!
      switch step % 10 {
      case 0: box.mark(step)
      case 1: box.unmark(step)
      case 2: box.put(<-Store.box())
      case 3: if box.inner.length > 0 { box.inner[0].mark(step); box.put(<-box.take()) }
      case 4:
        if let other <- b.storage.load<@Store.Box>(from: /storage/box) { box.put(<-other) }
        else { b.storage.save(<-a.storage.load<@Store.Box>(from: /storage/box)!, to: /storage/box) }
      case 5: if box.inner.length > 0 { destroy box.take() }
      case 6:
        let taken <- a.storage.load<@Store.Box>(from: /storage/box)!
        if taken[Store.Label] == nil { a.storage.save(<-attach Store.Label() to <-taken, to: /storage/box) }
        else { remove Store.Label from taken; a.storage.save(<-taken, to: /storage/box) }
      case 7: a.capabilities.storage.issue<&Store.Box>(/storage/box)
      case 8: Account(payer: a)
      case 9: if !fails { box.mark(Int(revertibleRandom<UInt8>())) }
      }
    }
    if code != "" { a.contracts.update(name: "Store", code: code.utf8) }
    assert(!fails)
  }
}`;

const look = `import "Store"
access(all) fun main(): [AnyStruct] {
  let a = getAuthAccount<auth(Storage, Capabilities) &Account>(0x6)
  let fresh <- Store.box()
  let uuid = fresh.uuid
  destroy fresh
  return [
    a.storage.borrow<&Store.Box>(from: /storage/box)?.describe(),
    getAuthAccount<auth(Storage) &Account>(0x7).storage.borrow<&Store.Box>(from: /storage/box)?.describe(),
    Store.steps, uuid, revertibleRandom<UInt64>(), a.storage.used, Account(payer: a).address,
    a.capabilities.storage.issue<&Int>(/storage/none).id, getCurrentBlock().height, getCurrentBlock().timestamp
  ]
}`;

test("a rollback, and a restore in any direction, give back the state", () => {
  const command = fc.oneof(
    fc.record({ steps: fc.array(fc.nat(99), { maxLength: 8 }), fails: fc.boolean(), version: fc.nat(5) }),
    fc.record({ steps: fc.array(fc.nat(99), { minLength: 3 }), fails: fc.constant(false), version: fc.constant(9) }),
    fc.record({ restore: fc.nat() }),
  );
  const property = fc.property(fc.array(command, { minLength: 10, maxLength: 25 }), (commands) => {
    const chain = new Chain(createCompilingWorld({}));
    chain.deploy(store(0), { address: "0x6" });
    const stateOf = () => [chain.script(look).value, chain.events().length];
    const saved = [{ snapshot: chain.snapshot(), state: stateOf() }];
    for (const { restore, ...given } of commands) {
      if (restore !== undefined) {
        const { snapshot, state } = saved[restore % saved.length];
        chain.restore(snapshot);
        expect(stateOf()).toEqual(state);
        continue;
      }
      const before = stateOf();
      const args = [given.steps, given.fails, given.version < 2 ? store(given.version) : ""];
      const send = () => chain.transaction(steps, { signers: ["0x6", "0x7"], args });
      if (given.fails) {
        expect(send).toThrow("assertion failed");
        expect(stateOf()).toEqual(before);
      } else {
        send();
        saved.push({ snapshot: chain.snapshot(), state: stateOf() });
      }
    }
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
}, 60_000);

test("a failed transaction uses up its random numbers, and a restore gives them back", () => {
  const chain = new Chain(createCompilingWorld({}));
  const failure = () => {
    try {
      chain.transaction("transaction { execute { panic(revertibleRandom<UInt64>().toString()) } }");
    } catch ({ message }) {
      return message;
    }
  };
  const start = chain.snapshot();
  const messages = [failure(), failure(), failure()];
  expect(new Set(messages).size).toBe(3);
  chain.restore(start);
  expect(failure()).toBe(messages[0]);
});

test("transactions share a block until it is committed, and only then show their events and logs", () => {
  const { ledger, blocks } = createCompilingWorld({});
  ledger.keepEverything();
  const send = () =>
    ledger.transaction(({ logs }) => {
      logs.push(`${blocks.currentHeight} ${getTransactionIndex()}`);
      createAccount();
    });
  send();
  send();
  expect([ledger.events(), ledger.logs()]).toEqual([[], []]);
  ledger.commitBlock();
  send();
  ledger.commitBlock();
  expect(ledger.logs()).toEqual(["42 0", "42 1", "43 0"]);
});

test("`reset` goes to a height of the present branch, with its clock", () => {
  const { ledger, blocks } = createCompilingWorld({});
  blocks.freezeTime();
  ledger.keepEverything();
  const start = blocks.now;
  const create = () => ledger.transaction(() => createAccount()).result;
  create();
  ledger.moveTime(10);
  const second = create();
  ledger.moveTime(10);
  const later = ledger.snapshot();
  ledger.reset(42);
  expect([blocks.height, blocks.now - start, create()]).toEqual([42, 10, second]);
  expect(() => ledger.reset(43)).toThrow("the last block is 42");
  ledger.restore(later);
  ledger.reset(43);
  expect(blocks.now - start).toBe(20);
  ledger.reset(0);
  expect([blocks.height, ledger.events()]).toEqual([41, []]);
});

test("a deployment may update, which keeps the fields", () => {
  const world = createCompilingWorld({});
  const installation = { address: "0x0000000000000006", arguments: () => [], mayUpdate: true };
  const source = (n) => `access(all) contract A {
    access(all) let n: Int8
    access(all) fun next(): Int8 { return self.n + ${n} }
    init() { self.n = ${n} }
  }`;
  for (const n of [1, 10]) world.ledger.transaction(() => deploy(source(n), installation));
  expect(new Chain(world).contract("A").next()).toBe(11);
});
