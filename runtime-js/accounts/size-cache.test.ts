import { createChain } from "cadence-js";
import fc from "fast-check";
import { expect, test } from "vitest";

const depot = `access(all) contract Depot {
  access(all) struct Crate {
    access(all) var label: String
    access(all) let weights: [Int]
    init() { self.label = ""; self.weights = [] }
    access(all) fun grow(_ count: Int) {
      self.label = self.label.concat("x")
      while self.weights.length < count { self.weights.append(count * 100) }
    }
  }
  access(all) let byNumber: {Int: Crate}
  access(all) let queue: [Crate]
  access(all) fun act(_ step: Int) {
    let n = step / 8
    switch step % 8 {
    case 0: for key in InclusiveRange(n, n + 20) { self.byNumber[key] = Crate() }
    case 1: self.byNumber.remove(key: n)
    case 2: self.byNumber[n]?.grow(n * 10)
    case 3: for turn in InclusiveRange(0, n) { self.queue.append(Crate()) }
    case 4: if n < self.queue.length { self.byNumber[n] = self.queue.remove(at: n) }
    case 5: if n < self.queue.length { self.queue[n].grow(n * 10) }
    case 6: if n < self.queue.length { self.queue[n] = Crate() }
    case 7: self.account.storage.load<[Crate]>(from: /storage/copy); self.account.storage.save(self.queue, to: /storage/copy)
    }
  }
  init() { self.byNumber = {}; self.queue = [] }
}`;

const act = `import "Depot"
transaction(steps: [Int], measures: Bool, fails: Bool) {
  execute {
    for step in steps { Depot.act(step); if measures { getAccount(0x6).storage.used } }
    assert(!fails)
  }
}`;

const used = (chain) => chain.script("access(all) fun main(): UInt64 { return getAccount(0x6).storage.used }").value;

function depotChain(options) {
  const chain = createChain({ bare: true, ...options });
  chain.deploy(depot, { address: "0x6" });
  return chain;
}

test("`storage.used` is the same whether it was read after every step, or never before", () => {
  const transaction = fc.record({ steps: fc.array(fc.nat(239), { minLength: 4 }), fails: fc.boolean() });
  const property = fc.property(fc.array(transaction, { minLength: 4 }), (transactions) => {
    const [measured, untouched] = [depotChain(), depotChain()];
    for (const { steps, fails } of transactions) {
      const send = () => measured.transaction(act, { args: [steps, true, fails] });
      if (fails) expect(send).toThrow("assertion failed");
      else send();
      if (!fails) untouched.transaction(act, { args: [steps, false, false] });
    }
    expect(used(measured)).toBe(used(untouched));
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test("reading `storage.used` again takes work for what has changed, not for all that is stored", () => {
  const chain = depotChain({ computeLimit: 2_000_000 });
  const fill = Array.from({ length: 500 }, (_, turn) => turn * 20 * 8);
  chain.transaction(act, { args: [fill, false, false] });
  const before = used(chain);
  chain.transaction(act, { args: [Array(500).fill(2), true, false] });
  expect(used(chain)).toBeGreaterThan(before);
});
