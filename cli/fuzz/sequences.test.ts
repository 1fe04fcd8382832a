import { expect, test } from "vitest";
import { names, projectNamed } from "../../bench/fuzz/projects.js";
import { bankFiles, fuzzedProject, TEST_FILE } from "../test-support/fuzzed-project.ts";

const counter = `
  access(all) var count: Int
  access(all) fun raise() { self.count = self.count + 1 }
  access(all) fun double(_ n: UInt8): UInt8 { post { result >= n: "it shrank" } return UInt8(UInt16(n) * 2 % 256) }
  init() { self.count = 0 }`;

const raise = { raise: ["", "Bank.raise()"] };
const belowThree = 'access(all) fun invariantLow(): Bool { return ask("Bank.count") as! Int < 3 }\n';
const holds = "access(all) fun invariantHolds() {}\n";
const otherTest = 'access(all) fun testOther() { for n in [1, 2, 3, 4, 5] { send("raise", []) }; Bank.count }\n';

test("the steps are the project's transactions, and the test is plain Cadence that starts anew", async () => {
  const exact = 'access(all) fun invariantLow(): Bool { return ask("Bank.count") as! Int != 2 }\n';
  const [finding, ...others] = await fuzzedProject(bankFiles(counter, exact + otherTest, raise)).findings(50);
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ file: TEST_FILE, name: "invariantLow", message: "invariantLow returned false" });
  expect(finding.steps).toEqual(Array(2).fill("transactions/raise.cdc() signed by 0x0000000000000007"));
  expect(finding.test).toMatch(/^access\(all\) fun testInvariantLow\(\) \{\n {4}Test.reset/);
});

test("an invariant must hold right after `setup`", async () => {
  const project = fuzzedProject(bankFiles(counter, 'access(all) fun invariantNever() { panic("no") }', raise));
  expect(await project.findings(5)).toMatchObject([{ message: "panic: no", steps: [] }]);
});

test.for([
  ["a field", "Bank.count != 2", raise],
  [
    "storage",
    "getAccount(alice.address).storage.check<Int>(from: /storage/n) == false",
    { keep: ["", "signer.storage.save(1, to: /storage/n)"] },
  ],
  ["the block", "getCurrentBlock().timestamp < 1767225600.0 + 5000.0", raise],
])("an invariant that reads %s without a script sees the chain as it is", async ([, claim, transactions]) => {
  const tests = `access(all) fun invariantDirect(): Bool { return ${claim} }\n${transactions.raise ? otherTest : ""}`;
  const [finding] = await fuzzedProject(bankFiles(counter, tests, transactions)).findings(100);
  expect(finding.steps.length).toBeGreaterThan(0);
  expect(finding.test).toContain("/// cdc-fuzz: replay");
});

test("what an action does to a contract directly is seen, and is undone between runs", async () => {
  const tests =
    "access(all) fun actionRaise() { Bank.raise() } access(all) fun invariantLow(): Bool { return Bank.count < 4 }";
  const [{ steps }] = await fuzzedProject(bankFiles(counter, tests)).findings(50);
  expect(steps).toEqual(Array(4).fill("actionRaise()"));
});

test("warns where actions change only a copy, and the invariants ask the chain", async () => {
  const tests = `access(all) fun actionRaise() { Bank.raise() }\n${belowThree}`;
  const { warnings } = await fuzzedProject(bankFiles(counter, tests)).fuzz(2);
  expect(warnings).toEqual([expect.stringContaining("no action has sent a transaction")]);
});

test.for([
  ["Test.getAccount(0x09)", "0x0000000000000009"],
  ['"getAccount(0x0a)"', "0x000000000000000a"],
  ["nil", "0x0000000000000017"],
])("in a file that has `%s`, the first user is %s", async ([mention, address]) => {
  const tests = `import Test
    access(all) fun setup() { let mention: AnyStruct? = ${mention} }
    access(all) fun fuzzNone(user: Address): Bool { return false }
    access(all) fun fuzzOthers(user: Address): Bool { return user.toBytes()[7] == ${Number(address)} || ${mention === "nil"} }`;
  const { findings } = await fuzzedProject({ "a_test.cdc": tests }).fuzz(200);
  expect(findings.map(({ steps }) => steps)).toEqual([[`fuzzNone(user: ${address})`]]);
});

test("warns of a reference into a copy, through which an invariant would see no change", async () => {
  const tests = `access(all) let storage = getAccount(0x07).storage\n${holds}`;
  const { warnings } = await fuzzedProject(bankFiles(counter, tests, raise)).fuzz(2);
  expect(warnings).toEqual([expect.stringContaining("`storage` refers to a copy")]);
});

test("a discarded action leaves nothing behind, and the test puts the file's variables back", async () => {
  const tests = `
    access(all) var raised = 0
    access(all) let notes: {Int: Bool} = {0: true}
    access(all) fun testOther() { actionRaise(n: 2); actionRaise(n: 4) }
    access(all) fun actionRaise(n: Int): Bool {
      pre { n > 0 }
      send("raise", [])
      if n % 2 == 1 { return false }
      raised = raised + 1
      notes[n] = true
      return true
    }
    access(all) fun invariantCounted(): Bool { return ask("Bank.count") as! Int == raised }
    access(all) fun invariantFew(): Bool { return notes.length != 3 || raised != 2 }`;
  const findings = await fuzzedProject(bankFiles(counter, tests, raise)).findings(16);
  expect(findings.map(({ name, steps }) => [name, steps.toSorted()])).toEqual([
    ["invariantFew", ["actionRaise(n: 2)", "actionRaise(n: 4)"]],
  ]);
  expect(findings[0].test).toContain(
    "raised = 0\n    for key in notes.keys { notes.remove(key: key) }\n    notes[0] = true",
  );
});

test.for([
  ["transaction", holds, "transactions/double.cdc(n: 128) signed by 0x0000000000000007"],
  ["action that ignores it", 'access(all) fun actionDouble(n: UInt8) { send("double", [n]) }', "actionDouble(n: 128)"],
])("a contract's false post-condition is a finding, in a %s", async ([, tests, step]) => {
  const project = fuzzedProject(bankFiles(counter, tests, { double: ["n: UInt8", "Bank.double(n)"] }));
  expect(await project.findings(8)).toMatchObject([
    { name: "Bank.double", message: "post-condition failed: it shrank", steps: [step] },
  ]);
});

test("a transaction that fails, by its own post-condition or a limit too, is only refused and named", async () => {
  const files = bankFiles(counter, holds, { ...raise, panics: ["", 'panic("closed")'], spins: ["", "while true {}"] });
  const { ok, warnings } = await fuzzedProject({
    ...files,
    "transactions/own.cdc": "transaction { execute {} post { 1 > 2 } }",
    "transactions/stale.cdc": 'import "Gone" transaction {}',
    "transactions/script.cdc": "access(all) fun main() {}",
    "tests/transactions/cheat.cdc": 'transaction { execute { panic("unseen") } }',
  }).fuzz(8, "--compute-limit", "200000");
  expect(ok).toBe(true);
  expect(warnings.join("\n").split("\n")).toEqual([
    `${TEST_FILE}: these transactions cannot be steps`,
    expect.stringMatching(/stale.cdc: .*Gone/),
    `${TEST_FILE}: these steps never succeeded`,
    "  transactions/own.cdc: post-condition failed",
    "  transactions/panics.cdc: panic: closed",
    "  transactions/spins.cdc: computation exceeds limit (200000)",
  ]);
});

test.for([
  ["", ["--exclude", "rai*"]],
  ['#fuzz_exclude("transactions/raise.cdc")\n', []],
  ["", ["--transactions", "transactions/idle.cdc"]],
])("a transaction can be left out with %j", async ([pragma, options]) => {
  const { fuzz } = fuzzedProject(bankFiles(counter, pragma + belowThree, { ...raise, idle: ["", ""] }));
  expect(await fuzz(20, ...options)).toEqual({ ok: true, seed: 1, runs: 20, findings: [] });
});

test("accounts are given FLOW, unless `setup` has seen to that", async () => {
  const rich = { rich: ["", "if signer.balance > 5.0 { Bank.raise() } // FlowToken\n"] };
  const [{ steps }] = await fuzzedProject(bankFiles(counter, belowThree, rich)).findings(50);
  expect(steps[0]).toMatch(/^giveMillionFlow\(to: .*\) signed by 0x0000000000000001$/);
  const files = bankFiles(counter, `access(all) let gift = mintFlow(to: bob, amount: 2.0)\n${belowThree}`, rich);
  const { fuzz } = fuzzedProject({ ...files, [TEST_FILE]: `import BlockchainHelpers\n${files[TEST_FILE]}` });
  expect((await fuzz(20)).ok).toBe(true);
});

test("FLOW can be given in a project with a `FungibleToken` of its own", async () => {
  const files = bankFiles(counter, holds, { idle: ["", "// FlowToken\n"] });
  const own = { source: "FungibleToken.cdc", aliases: { testing: "07" } };
  const { fuzz } = fuzzedProject({
    ...files,
    "flow.json": { contracts: { ...files["flow.json"].contracts, FungibleToken: own } },
  });
  expect((await fuzz(10)).warnings).toBeUndefined();
});

test("no sequence is longer than --depth", async () => {
  const { fuzz } = fuzzedProject(bankFiles(counter, belowThree, raise));
  expect([(await fuzz(40, "--depth", "2")).ok, (await fuzz(40, "--depth", "3")).ok]).toEqual([true, false]);
});

test("every planted fault fits its project", () => {
  expect(names).toHaveLength(20);
  for (const { sound, faulty } of names.map(projectNamed)) expect(faulty).not.toEqual(sound);
});

test.for([
  ["auction-last-second", 4],
  ["double-refund", 5],
  ["magic-number", 2],
  ["share-rounding", 3],
  ["ten-stages", 10],
])("finds the fault of %s in %i steps", async ([name, length]) => {
  const findings = await fuzzedProject(projectNamed(name).faulty).findings(4000);
  expect(findings.map(({ steps }) => steps.length)).toEqual([length]);
});
