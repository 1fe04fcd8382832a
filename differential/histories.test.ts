import { createChain } from "cadence-js";
import { expect, test } from "vitest";
import { resultOf } from "./base/steps.ts";
import { run } from "./comparison/cases.ts";
import { knownDifference } from "./comparison/known-differences.ts";
import { reduceSteps } from "./comparison/reduce.ts";
import { generateHistory } from "./histories/history.ts";
import { isReadBack } from "./histories/read-back.ts";
import { BOUND_TYPE } from "./histories/writers/containers.ts";

const seeds = Array.from({ length: 40 }, (_, index) => index + 1);

test("histories never end in an internal error, and most of their steps succeed", () => {
  const endings = seeds.flatMap((seed) => {
    const { steps, results } = run({ steps: generateHistory(seed), isHistory: true });
    for (const { error } of results) expect(error?.code, `seed ${seed}: ${error?.message}`).not.toBe("internal");
    return results.filter((_, index) => !isReadBack(steps[index]));
  });
  expect(endings.length).toBeGreaterThanOrEqual(10 * seeds.length);
  expect(endings.filter(({ error, diagnostics }) => !error && !diagnostics).length / endings.length).toBeGreaterThan(
    0.65,
  );
  expect(endings.filter(({ diagnostics }) => diagnostics).length / endings.length).toBeLessThan(0.05);
});

test("a seed gives the same history again", () => {
  expect(generateHistory(7)).toEqual(generateHistory(7));
  expect(generateHistory(7)).not.toEqual(generateHistory(8));
});

const signed = (statements) => ({
  transaction: `transaction { prepare(account: auth(Storage, Contracts) &Account) { ${statements} } }`,
  signers: ["0x01"],
});

test("a broken value does not hide the values after it", () => {
  const deploy = `access(all) contract A {
    access(all) struct S {}
    init() { self.account.storage.save(S(), to: /storage/s0) }
  }`;
  const steps = [
    { deploy, name: "A", signers: ["0x01"] },
    signed('account.contracts.remove(name: "A"); account.storage.save("later", to: /storage/s1)'),
  ];
  const [broken, rest] = run({ steps, isHistory: true }).results.slice(-2);
  expect(broken.error.code).toBe("type-loading");
  expect(rest.error).toBeUndefined();
  expect(rest.logs).toContain('"later"');
});

test("a history is reduced to the steps and lines that matter", async () => {
  const steps = ["log(1)", "\naccount.storage.save(2, to: /storage/s0)\nlog(3)\n", "log(4)"].map(signed);
  const stores = async (candidate) => {
    const chain = createChain({ bare: true });
    for (const step of candidate) resultOf(chain, step);
    return (
      chain.script("access(all) fun main(): Int { return getAccount(0x01).storage.storagePaths.length }").value === 1n
    );
  };
  expect(await reduceSteps(steps, stores)).toEqual([signed("\naccount.storage.save(2, to: /storage/s0)\n")]);
});

const bound = `"${BOUND_TYPE}"`;

test.for([
  [[bound, "a"], { logs: [bound, "b"] }, true],
  [[bound, "a"], { logs: [bound], error: { code: "member-access-type" } }, true],
  [[bound, "a"], { logs: [bound], error: { code: "panic" } }, false],
  [[bound, "a", "b"], { logs: [bound, "a", "c"] }, false],
  [["1", bound, "a"], { logs: ["2", bound, "b"] }, false],
])("only the type of a built-in function is a known difference %#", ([logs, theirs, isKnown]) => {
  expect(knownDifference({ logs }, theirs) !== undefined).toBe(isKnown);
});

test.for([
  [["1"], "type-loading", true],
  [["2"], "type-loading", false],
  [["1", "2"], "type-loading", false],
  [["1"], "panic", false],
])("a refusal stands for a missing type only at the same point %#", ([logs, code, isKnown]) => {
  const refusal = { logs: ["1"], diagnostics: [{ code: "not-declared" }] };
  expect(knownDifference(refusal, { logs, error: { code } }) !== undefined).toBe(isKnown);
});
