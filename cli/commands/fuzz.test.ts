import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { projectNamed } from "../../bench/fuzz/projects.js";
import { bankFiles, fuzzedProject, SEEDED, TEST_FILE } from "../test-support/fuzzed-project.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

const bank = `access(all) var debt: UInt8
access(all) fun lend(_ amount: UInt8) { if amount > 0 { self.debt = self.debt + amount } }
init() { self.debt = 0 }`;
const lend = { lend: ["amount: UInt8", "Bank.lend(amount)"] };
const claiming = (limit) =>
  `access(all) fun invariantDebt(): Bool {\n  return ask("Bank.debt") as! UInt8 <= ${limit}\n}\n`;

const [FINDINGS, INPUTS] = ["findings", "inputs"].map((part) => `.cdc-fuzz/${TEST_FILE}/${part}.jsonl`);

test("shows a finding with its steps, its place, its seed and its test", async () => {
  const { code, stdout, stderr } = await fuzzedProject(bankFiles(bank, claiming(99), lend)).cdc("fuzz", ...SEEDED);
  expect([code, stderr]).toEqual([1, ""]);
  expect(stdout.replace(/^\d+ runs.*$/m, "…")).toMatchInlineSnapshot(`
    "- FOUND: invariantDebt in tests/bank_test.cdc
        steps:
          1. transactions/lend.cdc(amount: 100) signed by 0x0000000000000007
        error[assertion]: invariantDebt returned false
           --> tests/bank_test.cdc:14:10
            |
         14 |   return ask("Bank.debt") as! UInt8 <= 99
            |          ^^^
          hint: the left side was 100, and the right side 99
        stack:
          at invariantDebt (tests/bank_test.cdc:14:10)
        the last step ran:
          at prepare (transactions/lend.cdc:2:30)
          at Bank.lend (Bank.cdc:4:1)
        seed: 1
        a test to paste into tests/bank_test.cdc:

    access(all) fun testInvariantDebt() {
        Test.reset(to: 46)
        Test.executeTransaction(Test.Transaction(
            code: Test.readFile("../transactions/lend.cdc"),
            authorizers: [0x0000000000000007],
            signers: [Test.getAccount(0x0000000000000007)],
            arguments: [100 as UInt8]
        ))
        assert(invariantDebt(), message: "invariantDebt returned false")
    }

    Branches reached: 2 of 2
    …
    1 finding (seed 1)
    "
  `);
});

test("shows progress on a terminal, and stops when the time is up", async () => {
  const { cdc } = fuzzedProject(bankFiles(bank, claiming(255), lend), { isTTY: true, env: { NO_COLOR: "1" } });
  const { code, stdout, stderr } = await cdc("fuzz", ...SEEDED, "--time", "0.3");
  expect(code).toBe(0);
  expect(stderr).toMatch(/\d+ runs? \(\d+\/s\), \d of 2 branches, 0 findings/);
  expect(stdout).toContain("No findings");
});

test("`cdc test` runs none of its functions", async () => {
  const { json } = fuzzedProject(
    bankFiles(bank, 'access(all) fun invariantA() { panic("") } access(all) fun test() {}'),
  );
  expect((await json("test"))[TEST_FILE]).toEqual({ test: "PASS" });
});

test("tries old findings first, and keeps them once they are mended", async () => {
  const { fuzz, write, read } = fuzzedProject(bankFiles(bank, claiming(99), lend));
  const { findings } = await fuzz(100);
  expect(await fuzz(100, "--seed", "2")).toEqual({ ok: false, seed: 2, runs: 0, findings });
  const stored = read(FINDINGS);
  write(TEST_FILE, read(TEST_FILE).replace("<= 99", "<= 255"));
  expect((await fuzz(5)).ok).toBe(true);
  expect(read(FINDINGS)).toBe(stored);
});

test("goes on from the corpus, unless it is told not to", async () => {
  const { cdc, root } = fuzzedProject(bankFiles(bank, claiming(255), lend));
  const branches = async (...options) => /reached: (\d)/.exec((await cdc("fuzz", ...SEEDED, ...options)).stdout)[1];
  expect([await branches("--runs", "20", "--no-corpus"), existsSync(join(root, ".cdc-fuzz"))]).toEqual(["2", false]);
  expect([await branches("--runs", "0"), await branches("--runs", "20"), await branches("--runs", "0")]).toEqual([
    "0",
    "2",
    "2",
  ]);
});

// What users have stored must open in every later release: never change this line.
const VERSION_1 =
  '{"version":1,"target":"(sequences)","steps":[{"name":"Test.moveTime","inputs":[{"kind":"number","type":"Int","value":"5"}]},{"name":"transactions/lend.cdc","inputs":[{"kind":"account","value":"0x000000000000001a"},{"kind":"number","type":"UInt8","value":"200"}]}]}';

test("skips a damaged, outdated or newer entry with a note, and loses none that may be of use", async () => {
  const [outdated, newer] = [VERSION_1.replace("UInt8", "Int"), VERSION_1.replace(":1,", ":2,")];
  const lines = [VERSION_1.slice(0, 60), "null", outdated, newer, VERSION_1];
  const { fuzz, read } = fuzzedProject({
    ...bankFiles(bank, claiming(99), lend),
    [FINDINGS]: lines.join("\r\n"),
    [INPUTS]: "\0",
  });
  const { findings, warnings } = await fuzz(0);
  expect(findings).toHaveLength(1);
  expect(warnings).toEqual([
    `skipped the corpus entry at ${FINDINGS}:1 (and 1 more like it): it is damaged`,
    `skipped the corpus entry at ${FINDINGS}:3: its functions, transactions or parameters have changed`,
    `skipped the corpus entry at ${FINDINGS}:4: a later version of cdc wrote it`,
    `skipped the corpus entry at ${INPUTS}:1: it is damaged`,
  ]);
  expect(read(FINDINGS).split("\n").slice(0, 3)).toEqual([outdated, newer, VERSION_1]);
});

test("a corpus that cannot be written does not cost the finding", async () => {
  const { findings, warnings } = await fuzzedProject({ ...bankFiles(bank, claiming(99), lend), ".cdc-fuzz": "" }).fuzz(
    100,
  );
  expect([findings.length, warnings[0]]).toEqual([1, expect.stringContaining("the corpus is not kept")]);
});

test("the result does not depend on the time of day", async () => {
  const { fuzz } = fuzzedProject(projectNamed("double-refund").faulty);
  const early = await fuzz(4000, "--no-corpus");
  vi.setSystemTime("2031-07-09T23:59:00Z");
  onTestFinished(() => void vi.useRealTimers());
  expect(await fuzz(4000, "--no-corpus")).toEqual(early);
});

test("the result and the corpus do not depend on the number of threads", async () => {
  const { node, read, root } = installationWith(projectNamed("removed-signer").sound);
  const search = async (jobs) => {
    rmSync(join(root, ".cdc-fuzz"), { recursive: true, force: true });
    const { output } = await node(CDC, "fuzz", "--seed", "3", "--runs", "500", "--json", "--jobs", jobs);
    return [output, read(".cdc-fuzz/tests/main_test.cdc/inputs.jsonl")];
  };
  expect(await search("2")).toEqual(await search("1"));
});

test.skipIf(process.platform === "win32")("Ctrl-C reports what was found", async () => {
  const tests = `${claiming(99)}access(all) fun fuzzForever(n: Int) {}`;
  const search = installationWith(bankFiles(bank, tests, lend)).start(CDC, "fuzz", "--time", "600", "--jobs", "2");
  await search.next(/FOUND/);
  search.interrupt();
  const { code, output } = await search.ended;
  expect([code, output]).toEqual([1, expect.stringMatching(/interrupted\n1 finding/)]);
});

test("the example project holds", async () => {
  const { code, output } = await installationWith({}, "token").node(CDC, "fuzz", "--runs", "200", ...SEEDED);
  expect([code, output]).toEqual([0, expect.stringMatching(/^Branches[^!]*No findings \(seed 1\)\n$/)]);
});

test("every option is described", async () => {
  const page = readFileSync(new URL("../../docs/fuzz.md", import.meta.url), "utf8");
  const options = (await fuzzedProject({}).cdc("fuzz", "--help")).stdout.match(/--[a-z-]+/g);
  expect(options.filter((option) => !page.includes(`\`${option}`))).toEqual(["--help"]);
});

test("a file with an error of syntax is not passed over", async () => {
  const { fuzz } = fuzzedProject({ "a_test.cdc": "access(all) fun fuzzA(n: Int { return }" });
  expect(await fuzz(1)).toMatchObject({ ok: false, errors: [{ name: "load" }] });
});

test("a file whose `setup` fails is an error", async () => {
  const { fuzz } = fuzzedProject({
    "a_test.cdc": 'access(all) fun setup() { panic("no") } access(all) fun fuzzA() {}',
  });
  expect(await fuzz(1)).toMatchObject({
    ok: false,
    errors: [{ file: "a_test.cdc", name: "setup", message: "panic: no" }],
  });
});

test.for([
  [["--time", "soon"], "`--time` must be a number of seconds"],
  [["--depth", "0"], "`--depth` must be a whole number from 1 up"],
  [["--name", "invariantDept"], "did you mean `invariantDebt`?"],
  [["--transactions", "nowhere"], "there is no file or folder nowhere"],
  [["Bank.cdc"], "there is no function `fuzz…`"],
])("refuses %j", async ([options, message]) => {
  const { code, stderr } = await fuzzedProject(bankFiles(bank, claiming(99), lend)).cdc("fuzz", ...options);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
