import { expect, test } from "vitest";
import { folderWith } from "../test-support/folder.ts";

const fork = '#test_fork(network: "mainnet", height: nil)';
const files = {
  "far_test.cdc": `${fork}\nimport Test\nimport "Remote"\naccess(all) fun testA() {}\naccess(all) fun testB() {}`,
  "near_test.cdc": `import Test\n// ${fork}\naccess(all) fun testC() {}`,
};

test("without the flag a file that forks fails, and names the flag", async () => {
  const { code, stdout } = await folderWith(files).cdc("test");
  expect(code).toBe(1);
  expect(stdout).toContain("hint: `cdc test --skip-forks` skips such files");
});

test("the text names the file and its tests", async () => {
  const { code, stdout } = await folderWith(files).cdc("test", "--skip-forks");
  expect(code).toBe(0);
  expect(stdout).toContain('"far_test.cdc"\n- SKIP: testA\n- SKIP: testB\n    the file forks a network\n');
  expect(stdout).toContain("1 passed, 2 skipped (");
});

test("the exit code is that of the other files", async () => {
  const failing = { ...files, "bad_test.cdc": 'access(all) fun testD() { panic("no") }' };
  expect((await folderWith(failing).cdc("test", "--skip-forks")).code).toBe(1);
});

test("JSON has a status for each test, and lists the files", async () => {
  expect(await folderWith(files).json("test", "--skip-forks")).toEqual({
    "far_test.cdc": { testA: "SKIP", testB: "SKIP" },
    "near_test.cdc": { testC: "PASS" },
    meta: { skipped: ["far_test.cdc"] },
  });
});

test("JUnit has skipped cases", async () => {
  const { stdout } = await folderWith(files).cdc("test", "--skip-forks", "--reporter", "junit");
  expect(stdout).toContain('<testsuites name="cdc test" tests="3" failures="0" errors="0" skipped="2"');
  expect(stdout).toMatch(/<testcase name="testB" [^>]*>\n<skipped message="the file forks a network"\/>/);
});

test.for([
  ["testB", { "far_test.cdc": { testB: "SKIP" }, meta: { skipped: ["far_test.cdc"] } }],
  ["testC", { "near_test.cdc": { testC: "PASS" }, meta: {} }],
])("`--name %s` reports only that test", async ([name, report]) => {
  expect(await folderWith(files).json("test", "--skip-forks", "--name", name)).toEqual(report);
});
