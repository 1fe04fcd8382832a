import { expect, test } from "vitest";
import { costlyProject, suiteOf } from "../test-support/costly-project.ts";

const succeeds = (turns) => `Test.expect(spin(${turns}), Test.beSucceeded())`;

/** The turns of the loop that cost about this much. */
async function turnsFor(computation) {
  const { steps } = await costlyProject().json("run", "spin.cdc", "10000");
  return Math.round((computation * 10000) / steps.at(-1).computation);
}

test("run shows each step's cost on the standard error, unless metering is off", async () => {
  const { cdc, json } = costlyProject();
  const [metered, plain] = [await cdc("run", "spin.cdc", "100"), await cdc("run", "spin.cdc", "100", "--metering=off")];
  const { steps } = await json("run", "spin.cdc", "100");
  expect(steps[1].computation).toBeGreaterThan(0);
  expect(metered.stderr).toContain(`cost of spin.cdc: ${steps[1].computation} computation`);
  expect(Number(steps[1].fee)).toBeCloseTo(0.0001 + 0.00004 * steps[1].computation, 8);
  expect(metered.stderr).toContain(`about ${Number(steps[1].fee)} FLOW on mainnet`);
  expect((await cdc("run", "ask.cdc", "1")).stderr).toMatch(/cost of ask.cdc: \d+ computation, no fee/);
  expect(plain).toEqual({ code: 0, stdout: metered.stdout, stderr: "" });
  expect((await json("run", "spin.cdc", "100", "--metering=off")).steps[1]).not.toHaveProperty("computation");
});

test("a transaction that Flow would stop gets a warning with its dearest line, and still succeeds", async () => {
  const { cdc, json } = costlyProject();
  const turns = String(await turnsFor(20_000));
  const { code, stderr } = await cdc("run", "spin.cdc", turns);
  expect(code).toBe(0);
  expect(stderr).toMatch(/warning: the transaction spin.cdc costs \d{5}, so Flow would stop it at the .* of 9999\n/);
  expect(stderr).toMatch(/dearest lines:\n +\d{5} {2}Worker.cdc:5\n/);
  expect(await json("run", "spin.cdc", turns)).toMatchObject({ ok: true, gas: { warnings: [{ limit: 9999 }] } });
  expect((await cdc("run", "ask.cdc", turns)).stderr).not.toContain("warning");
});

test.for([
  [8500, /^(?!.*warning)/s],
  [9500, /close to the computation limit of 9999: this is an estimate/],
  [10_500, /just over the computation limit of 9999: this is an estimate/],
])("a cost of about %i is called an estimate only near the limit", async ([cost, text]) => {
  expect((await costlyProject().cdc("run", "spin.cdc", String(await turnsFor(cost)))).stderr).toMatch(text);
});

test("--gas-limit stops transactions and scripts", async () => {
  const { cdc } = costlyProject();
  const turns = String(await turnsFor(1000));
  for (const file of ["spin.cdc", "ask.cdc"]) {
    const { code, stderr } = await cdc("run", file, turns, "--gas-limit", "500");
    expect(code).toBe(1);
    expect(stderr).toMatch(/computation limit exceeded.*limit: 500.*was stopped.*Worker.cdc:5/s);
    expect((await cdc("run", file, turns, "--gas-limit", "2000")).code).toBe(0);
  }
});

test("a suite hears of a costly transaction once, and fails only under enforce", async () => {
  const turns = await turnsFor(15_000);
  const { cdc } = costlyProject({
    "a_test.cdc": suiteOf({ testLong: succeeds(turns), testLonger: succeeds(turns * 2) }),
    "b_test.cdc": suiteOf({ testLong: succeeds(turns) }),
  });
  const { code, stderr } = await cdc("test");
  expect(code).toBe(0);
  expect(stderr.match(/warning/g)).toHaveLength(1);
  expect(stderr).toContain("sent by testLonger in a_test.cdc\n  the dearest of 3 such runs");
  expect(await cdc("test", "--metering", "off")).toMatchObject({ code: 0, stderr: "" });
  expect(await cdc("test", "--metering", "enforce")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("3 failed"),
  });
});

test("test code is not metered, nor what it calls directly", async () => {
  const body = "var i = 0; while i < 100000 { i = i + 1 }; Worker.spin(100000)";
  const { cdc } = costlyProject({ "a_test.cdc": suiteOf({ testBusy: body }) });
  expect(await cdc("test", "--gas-limit", "500")).toMatchObject({ code: 0, stderr: "" });
});

test.for([[], ["--cover"]])("computationUsed is the figure that run gives, with options %j", async (options) => {
  const { cdc, json } = costlyProject({ "a_test.cdc": suiteOf({ testCost: "log(spin(1000).computationUsed)" }) });
  const { computation } = (await json("run", "spin.cdc", "1000")).steps[1];
  expect((await cdc("test", ...options)).stderr).toBe(`LOG: ${computation}\n`);
  const rough = Number(/\d+/.exec((await cdc("test", "--metering=off", ...options)).stderr));
  expect(rough).toBeGreaterThan(0);
  expect(rough).not.toBe(computation);
});

test.for([
  ["--metering strict", "unknown mode of metering `strict`"],
  ["--gas-limit 0", "`--gas-limit` must be a whole number from 1 up"],
  ["--gas-limit 10 --metering report", "cannot go with `--metering report`"],
  ["--gas-report --metering off", "`--gas-report` cannot go with `--metering off`"],
  ["--gas-profile p.json --metering off", "`--gas-profile` cannot go with `--metering off`"],
  ["--gas-snapshot spin.cdc", "spin.cdc is Cadence"],
  ["--gas-tolerance 3", "needs `--gas-check`"],
  ["--gas-check gas.json --gas-tolerance some", "must be a percentage"],
])("%s is a wrong call", async ([options, message]) => {
  for (const command of [["run", "spin.cdc", "1"], ["test"]]) {
    const { code, stderr } = await costlyProject().cdc(...command, ...options.split(" "));
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
});

test("under enforce, the default signers and the accounts of flow.json exist, and no others", async () => {
  const { cdc, write } = costlyProject({
    "flow.json": {
      contracts: { Worker: { source: "Worker.cdc", aliases: { emulator: "77", testing: "07" } } },
      accounts: { admin: { address: "01cf0e2f2f715450" }, stale: { address: "$NOT_SET" } },
    },
    "save.cdc": `import "Worker"
      transaction { prepare(account: auth(Storage) &Account) { account.storage.save(1, to: /storage/one) } }`,
    "used.cdc": "access(all) fun main(address: Address): UInt64 { return getAccount(address).storage.used }",
  });
  const save = (...options) => cdc("run", "save.cdc", "--metering", "enforce", ...options);
  expect([(await save()).code, (await save("--signer", "admin")).code]).toEqual([0, 0]);
  expect(await save("--signer", "0x99")).toMatchObject({ code: 1, stderr: expect.stringContaining("not found") });
  const ask = (address) => `Test.executeScript(Test.readFile("used.cdc"), [Address(${address})])`;
  const testAccounts = `Test.expect(${ask("0x01cf0e2f2f715450")}, Test.beSucceeded())
    Test.expect(${ask("0x99")}, Test.beFailed())`;
  write("a_test.cdc", suiteOf({ testAccounts }));
  expect((await cdc("test", "--metering", "enforce")).stdout).toContain("PASS: testAccounts");
});

test.for(["report", "enforce"])("a test's accounts have one key under %s", async (mode) => {
  const { cdc } = costlyProject({
    "keys.cdc": "access(all) fun main(address: Address): UInt64 { return getAccount(address).keys.count }",
    "a_test.cdc": suiteOf({
      testKeys: `for address in [Address(0x07), Test.createAccount().address] {
        Test.assertEqual(1 as UInt64, Test.executeScript(Test.readFile("keys.cdc"), [address]).returnValue! as! UInt64)
      }`,
    }),
  });
  expect((await cdc("test", "--metering", mode)).stdout).toContain("PASS: testKeys");
});
