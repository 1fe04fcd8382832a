import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
import { schema } from "mutation-testing-report-schema";
import { expect, test } from "vitest";
import { hasChromium, newPage } from "../test-support/chromium.ts";
import { contract, folderWith } from "../test-support/folder.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

const gate = contract(
  "Gate",
  `  access(all) fun admits(age: Int): Bool {
    return age >= 18
  }`,
);

const suite = (path = "Gate.cdc", expected = true) => `import Test
import "Gate"
access(all) fun setup() { Test.deployContract(name: "Gate", path: "${path}", arguments: []) }
access(all) fun testAdult() { Test.assertEqual(${expected}, Gate.admits(age: 30)) }
access(all) fun testChild() { Test.assert(!Gate.admits(age: 3)) }`;

const listing = (...names) => ({
  contracts: Object.fromEntries(names.map((name) => [name, { source: `${name}.cdc`, aliases: { testing: "07" } }])),
});

const project = { "flow.json": listing("Gate"), "Gate.cdc": gate, "gate_test.cdc": suite() };

test("prints each survivor and the score, and leaves the source as it is", async () => {
  const { cdc, root } = folderWith(project);
  const { code, stdout, stderr } = await cdc("mutate");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout.replace(/\(.* s\)/, "(…)")).toBe(`Gate.cdc:4:16: survived: a boundary moved
  4 - return age >= 18
  4 + return age > 18

Gate.cdc:4:19: survived: another constant
  4 - return age >= 18
  4 + return age >= 19

Killed  Out of fuel  Survived  Not reached   Score  File
     4            0         2            0   66.6%  Gate.cdc

Score: 66.6%, 4 of 6 mutants detected (…)
`);
  expect(readFileSync(join(root, "Gate.cdc"), "utf8")).toBe(gate);
});

test.for([
  ["66.6", 0],
  ["66.7%", 1],
])("`--threshold %s` gives the exit code %i", async ([threshold, code]) => {
  expect(await folderWith(project).cdc("mutate", "--threshold", threshold)).toMatchObject({ code });
});

test("a call that counts no mutant meets no threshold", async () => {
  const files = { "flow.json": listing("Gate"), "Gate.cdc": contract("Gate"), "a_test.cdc": "" };
  expect(await folderWith(files).cdc("mutate", "--threshold", "1")).toMatchObject({ code: 1 });
});

test("the JSON follows Stryker's schema", async () => {
  const report = await folderWith(project).json("mutate", "--threshold", "90.5");
  const ajv = new Ajv({ validateFormats: false, strict: false });
  expect(ajv.validate(schema, report), ajv.errorsText()).toBe(true);
  expect(report.files["Gate.cdc"].mutants).toContainEqual({
    id: "4",
    mutatorName: "Comparison",
    description: "a comparison negated",
    location: { start: { line: 4, column: 16 }, end: { line: 4, column: 18 } },
    replacement: "<",
    status: "Killed",
    statusReason: expect.stringContaining("not equal"),
    coveredBy: ["gate_test.cdc#testAdult", "gate_test.cdc#testChild"],
    killedBy: ["gate_test.cdc#testAdult"],
  });
  expect(report.testFiles["gate_test.cdc"].tests.map(({ name }) => name)).toEqual(["testAdult", "testChild"]);
});

test("the report is the same from several threads", async () => {
  const { node } = installationWith({}, "token");
  const [alone, together] = await Promise.all(["1", "3"].map((jobs) => node(CDC, "mutate", "--json", "--jobs", jobs)));
  expect(alone.output).toContain('"Killed"');
  expect(together).toEqual(alone);
});

test("stops if the tests fail unmutated", async () => {
  const { cdc, json, root } = folderWith({ ...project, "gate_test.cdc": suite("Gate.cdc", false) });
  const { code, stdout, stderr } = await cdc("mutate", "--html", "page.html");
  expect([code, stdout, existsSync(join(root, "page.html"))]).toEqual([1, "", false]);
  expect(stderr).toMatch(/FAIL: testAdult in gate_test.cdc\n.*the tests fail without any mutant/s);
  expect(await json("mutate")).toMatchObject({ ok: false, error: { failures: [{ name: "testAdult" }] } });
});

test("counts a contract that no test uses, but no broken one, and no idle copy of a standard one", async () => {
  const { cdc, json } = folderWith({
    ...project,
    "flow.json": listing("Gate", "Idle", "Broken", "Burner", "Absent"),
    "Idle.cdc": gate.replace("Gate", "Idle"),
    "Burner.cdc": gate.replace("Gate", "Burner"),
    "Broken.cdc": contract("Broken", "access(all) let unset: Int"),
  });
  const { stdout, stderr } = await cdc("mutate");
  expect(stdout).toMatch(/ 6 +0.0% +Idle.cdc \(no test uses it\)\n\nScore: 33.3%/);
  expect(stderr).toContain("Broken.cdc does not type-check, so it is not mutated");
  expect(Object.keys((await json("mutate", "--contract", "Idle.cdc")).files)).toEqual(["Idle.cdc"]);
  expect(await cdc("mutate", "--contract", "Broken.cdc")).toMatchObject({ code: 2 });
});

test("follows a symbolic link to the contract", async () => {
  const { cdc, root } = folderWith({
    ...project,
    "gate_test.cdc": suite("linked/Gate.cdc").replace('import "Gate"', "import Gate from 0x07"),
  });
  symlinkSync(root, join(root, "linked"), "junction");
  expect((await cdc("mutate")).stdout).toContain("4 of 6 mutants detected");
});

test.for([
  [["--threshold", "101"], "must be a percentage from 0 to 100"],
  [["--jobs", "0"], "must be a whole number from 1 up"],
  [["--html", "Gate.cdc"], "would write a page over Gate.cdc"],
  [["--html", "Gate.cdc/page.html"], "cannot write Gate.cdc/page.html"],
  [["--contract", "Gate"], "did you mean Gate.cdc?"],
  [["--contract", "gate_test.cdc"], "there is no contract in gate_test.cdc"],
  [["Gate.cdc"], "`--contract Gate.cdc`"],
  [["missing"], "there is no file or folder missing"],
])("refuses %j", async ([words, message]) => {
  const { code, stderr } = await folderWith(project).cdc("mutate", ...words);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.skipIf(!hasChromium)("the page opens without a network, and shows the user's text as text", async () => {
  const markup = "</script><!--<script><img src=x onerror=document.title=1>";
  const hostile = gate.replace("return", `let text = "${markup}"\n    assert(age > 0, message: text)\n    return`);
  const { cdc, root } = folderWith({ ...project, "Gate.cdc": hostile });
  await cdc("mutate", "--html", "reports/page.html");
  const page = await newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && requests.push(message.text()));
  const url = pathToFileURL(join(root, "reports/page.html")).href;
  await page.goto(url);
  await page.getByRole("link", { name: "Gate.cdc" }).click();
  await page.locator(".mutant-dot.Survived").first().click();
  await page.locator("tr.diff-new").first().waitFor();
  expect(await page.locator("code").first().textContent()).toContain(markup);
  expect(await page.locator("tr.diff-new").first().textContent()).toContain('let text = ""');
  await page.locator("input[value=Killed]").check();
  await page.locator(".mutant-dot.Killed").first().click();
  await page.locator("mte-drawer-mutant").getByText(markup).waitFor({ state: "attached" });
  expect([await page.locator("img").count(), requests]).toEqual([0, [url]]);
});
