import { createChain } from "cadence-js";
import { expect, test } from "vitest";
import { outcomeOf, programs } from "./programs.js";

const QUICK = 2_000_000;

test.each(Object.entries(programs))(
  "%s ends at a limit",
  (_, program) => {
    const computeLimit = program.codes[0] === "computation-limit" ? QUICK : undefined;
    expect(program.codes).toContain(outcomeOf(createChain({ bare: true, computeLimit }), program));
  },
  60_000,
);

test("a run can store no more in an account that it has made than in an older one", () => {
  const source = `access(all) fun main() {
    let account = getAuthAccount<auth(Storage) &Account>(0x1)
    var i = 0
    while true {
      account.storage.save(i, to: StoragePath(identifier: i.toString())!)
      i = i + 1
      if i % 1000 == 0 { log(i) }
    }
  }`;
  const thousandsStored = (isOlder) => {
    const chain = createChain({ bare: true, computeLimit: QUICK });
    if (isOlder) chain.transaction("transaction { prepare(signer: &Account) {} }", { signers: ["0x1"] });
    try {
      return chain.script(source);
    } catch ({ logs }) {
      return logs.length;
    }
  };
  expect(thousandsStored(true)).toBeGreaterThan(10);
  expect(thousandsStored(false)).toBe(thousandsStored(true));
});
