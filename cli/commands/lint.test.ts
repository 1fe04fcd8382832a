import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contract, folderWith, script } from "../test-support/folder.ts";

const places = ({ diagnostics }) => diagnostics.map(({ path, start, code }) => `${path}:${start.line} ${code}`);
const forcing = "access(all) fun f(n: Int): Int { return n! }";

test("a warning is a finding for `lint`, and none for `check`", async () => {
  const { cdc, json } = folderWith({ "a.cdc": script("true!"), "b.cdc": script("1") });
  expect(await json("lint")).toMatchObject({
    ok: false,
    files: ["a.cdc", "b.cdc"],
    diagnostics: [{ severity: "warning", code: "unnecessary-force", path: "a.cdc", start: { line: 3, column: 10 } }],
  });
  expect(await cdc("lint")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("1 warning, of which `--fix` mends 1"),
  });
  expect(await cdc("lint", "b.cdc")).toEqual({ code: 0, stdout: "Linted 1 file: no warnings\n", stderr: "" });
  expect(await cdc("check")).toMatchObject({ code: 0, stdout: "Checked 2 files: no errors\n" });
});

test("lints tests and reports errors, but leaves other people's code unless it is named", async () => {
  const { json } = folderWith({
    "flow.json": { contracts: { A: "imports/01/A.cdc" } },
    ".gitmodules": '[submodule "lib"]\n\tpath = lib',
    "imports/01/A.cdc": contract("A", forcing),
    "lib/B.cdc": contract("B", forcing),
    "a.cdc": script("A.f(n: 1)", 'import "A"'),
    "a_test.cdc":
      'import Test\naccess(all) fun testA() {\n  Test.deployContract(name: "A", path: "A.cdc", arguments: [])\n}',
    "broken.cdc": script("missing"),
  });
  expect(places(await json("lint"))).toEqual(["broken.cdc:3 not-declared", "a_test.cdc:3 unused-result"]);
  expect(places(await json("lint", "imports", "lib"))).toEqual([
    "imports/01/A.cdc:3 unnecessary-force",
    "lib/B.cdc:3 unnecessary-force",
  ]);
});

test("the framework's functions have effects, though their code is not at hand", async () => {
  const source =
    "import Test\nimport BlockchainHelpers\naccess(all) fun testA() { mintFlow(to: Test.createAccount(), amount: 1.0) }";
  expect(await folderWith({ "a_test.cdc": source }).json("lint")).toMatchObject({ ok: true });
});

test("chooses rules by code or category", async () => {
  const { cdc, json } = folderWith({ "a.cdc": script("getAccount(0x01)!") });
  expect(places(await json("lint", "--only", "security"))).toEqual(["a.cdc:3 hardcoded-address"]);
  expect(await json("lint", "--skip", "hardcoded-address,unnecessary-force")).toMatchObject({ ok: true });
  expect(await cdc("lint", "--skip", "if-lett")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("`if-let`"),
  });
});

test("--fix goes on until nothing is left, keeps how a file is saved, and leaves a file with errors", async () => {
  const saved = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const broken = script("missing(true!)");
  const { root, cdc, json } = folderWith({
    "a.cdc": saved(script('"😀".concat((n! as Int).toString())', "", "n: Int")),
    "a_test.cdc": "import Test\naccess(all) fun testA() { Test.assert(true!) }",
    "broken.cdc": broken,
  });
  const read = (name) => readFileSync(join(root, name), "utf8");
  expect(await json("lint", "--fix")).toMatchObject({ ok: false, changed: ["a.cdc", "a_test.cdc"] });
  expect(read("a.cdc")).toBe(saved(script('"😀\\(n)"', "", "n: Int")));
  expect(read("broken.cdc")).toBe(broken);
  expect(await cdc("lint", "--fix", "a_test.cdc")).toMatchObject({
    code: 0,
    stdout: "Linted 1 file: none changed, no warnings\n",
  });
});
