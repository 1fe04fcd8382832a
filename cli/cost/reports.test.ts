import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { costlyProject, slowerWorker, suiteOf } from "../test-support/costly-project.ts";

const suites = {
  "a_test.cdc": suiteOf({ testSmall: "spin(100); spin(200)" }),
  "b_test.cdc": suiteOf({ testLarge: 'spin(4000); Test.executeScript("access(all) fun main() {}", [])' }),
};

const read = (root, path) => readFileSync(join(root, path), "utf8");

test("the report adds up the calls of all files", async () => {
  const { cdc, json } = costlyProject(suites);
  const costOf = async (turns) => (await json("run", "spin.cdc", turns)).steps[1].computation;
  const [min, median, max] = [await costOf("100"), await costOf("200"), await costOf("4000")];
  const { report } = (await json("test", "--gas-report")).meta.gas;
  expect(report).toMatchObject([
    { kind: "deployment", name: "Worker.cdc", calls: 2 },
    { kind: "transaction", name: "spin.cdc", calls: 3, min, median, max },
    { kind: "script", name: "b_test.cdc > testLarge > script.cdc", calls: 1 },
    { kind: "function", name: "Worker.spin", path: "Worker.cdc", line: 3, calls: 3 },
  ]);
  expect(report[3].max / max).toBeCloseTo(1, 1);
  expect((await cdc("test", "--gas-report")).stderr).toMatch(new RegExp(`3 +${min} +${median} +${max}  spin.cdc\n`));
  expect((await json("run", "spin.cdc", "100", "--gas-report")).gas.report[1]).toMatchObject({ calls: 1, max: min });
});

test("a snapshot is the same wherever it is written from, and in whatever order the files run", async () => {
  const [top, below] = [costlyProject(suites), costlyProject({ ...suites, "docs/notes": "" }, { cwd: "docs" })];
  await top.cdc("test", "--gas-snapshot", "gas.json");
  await below.cdc("test", "../b_test.cdc", "../a_test.cdc", "--gas-snapshot", "../gas.json");
  expect(read(below.root, "gas.json")).toBe(read(top.root, "gas.json"));
  expect(Object.keys(JSON.parse(read(top.root, "gas.json")).costs)).toEqual([
    "a_test.cdc > setup > Worker.cdc",
    "a_test.cdc > testSmall > spin.cdc",
    "b_test.cdc > setup > Worker.cdc",
    "b_test.cdc > testLarge > script.cdc",
    "b_test.cdc > testLarge > spin.cdc",
  ]);
});

test.for([["test"], ["run", "spin.cdc", "4000"]])("the check of %s fails once a cost has grown", async (command) => {
  const { cdc, json, write } = costlyProject(suites);
  const check = [...command, "--gas-check", "gas.json"];
  await cdc(...command, "--gas-snapshot", "gas.json");
  expect(await cdc(...check)).toMatchObject({ code: 0, stderr: expect.stringContaining("none grew by more than 5%") });
  write("Worker.cdc", slowerWorker);
  expect(await cdc(...check)).toMatchObject({ code: 1, stderr: expect.stringMatching(/spin.cdc: \d+ -> \d+ \(\+/) });
  const document = await json(...check);
  expect((document.meta ?? document).gas.check.ok).toBe(false);
  expect((await cdc(...check, "--gas-tolerance", "100000")).code).toBe(0);
});

test("a check warns of costs that the snapshot lacks, and fails if it lacks all", async () => {
  const { cdc } = costlyProject(suites);
  await cdc("test", "a_test.cdc", "--gas-snapshot", "gas.json");
  const [some, all] = [
    await cdc("test", "--gas-check=gas.json"),
    await cdc("test", "b_test.cdc", "--gas-check=gas.json"),
  ];
  expect([some.code, some.stderr]).toEqual([0, expect.stringContaining("gas.json lacks 3 costs")]);
  expect([all.code, all.stderr]).toEqual([1, expect.stringContaining("gas.json has none of the costs")]);
});

test("a failed run writes no snapshot", async () => {
  const { cdc, root } = costlyProject({ "a_test.cdc": suiteOf({ testFails: "Test.fail()" }) });
  expect((await cdc("test", "--gas-snapshot", "gas.json")).stderr).toContain("gas.json was not written");
  expect(existsSync(join(root, "gas.json"))).toBe(false);
});

test.for([
  [undefined, "there is no snapshot gas.json"],
  ["<<<<<<< HEAD", "gas.json:1:1: not valid JSON"],
  ["null", "gas.json is no snapshot of costs"],
  [{ version: 2, costs: {} }, "a snapshot of version 2"],
  [{ version: 1, costs: { a: "12" } }, "the cost of `a` must be a whole number"],
])("the snapshot %j ends the call before anything runs", async ([content, message]) => {
  const { cdc } = costlyProject(content ? { ...suites, "gas.json": content } : suites);
  const expected = { code: 2, stdout: "", stderr: expect.stringContaining(message) };
  expect(await cdc("test", "--gas-check", "gas.json")).toEqual(expected);
});

test("the profile gives each line its cost under its stack, and adds up to the whole", async () => {
  const { json, root } = costlyProject();
  const { steps } = await json("run", "spin.cdc", "4000", "--gas-profile", "out/gas.json");
  const { shared, profiles } = JSON.parse(read(root, "out/gas.json"));
  const { samples, weights, endValue } = profiles[0];
  const dearest = samples[weights.indexOf(Math.max(...weights))].map((index) => shared.frames[index].name);
  expect(dearest).toEqual(["transaction spin.cdc", expect.any(String), "Worker.spin", "Worker.cdc:5"]);
  expect(Math.abs(endValue - steps[0].computation - steps[1].computation)).toBeLessThan(2);
});

test("the HTML report has each line's cost beside it", async () => {
  const { cdc, root } = costlyProject(suites);
  await cdc("test", "--cover", "--coverhtml", "html");
  const [, cell] = /<td class="[^"]*line-cost[^>]*>(.*?)<\/td>/s.exec(read(root, "html/Worker.cdc.html"));
  const costs = cell.split("\n").map((line) => Number(/([\d.]+) gas/.exec(line)?.[1] ?? 0));
  expect(costs.indexOf(Math.max(...costs)) + 1).toBe(5);
  await cdc("test", "--cover", "--coverhtml", "html", "--metering", "off");
  expect(read(root, "html/Worker.cdc.html")).not.toContain("line-cost");
});

test("a file's name cannot steer the terminal", async () => {
  const name = "a\x1b[2J\n.cdc";
  const { cdc } = costlyProject({ [name]: "access(all) fun main() { while true {} }" });
  const { stderr } = await cdc("run", name, "--gas-report", "--gas-limit", "50");
  expect(stderr.match(/a%1B\[2J%0A\.cdc/g).length).toBeGreaterThan(2);
  expect(stderr).not.toContain("\x1b");
});
