import { spawnSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { rewriteSources } from "../files/rewrite.ts";
import { Sources } from "../files/sources.ts";
import { folderWith } from "../test-support/folder.ts";

const untidy = "// é\nlet a=1\n";
const tidy = "// é\nlet a = 1\n";
const broken = "let a=\n";

function project(files) {
  const folder = folderWith({ "flow.json": {}, ...files });
  const bytes = (path) => readFileSync(join(folder.root, path));
  return { ...folder, bytes, read: (path) => bytes(path).toString() };
}

test("the project is formatted, and its dependencies only where they are named", async () => {
  const others = ["imports/01/B.cdc", "node_modules/c/C.cdc"];
  const { cdc, read } = project({ "a/A.cdc": untidy, "D.cdc": tidy, [others[0]]: untidy, [others[1]]: untidy });
  expect(await cdc("fmt")).toEqual({ code: 0, stdout: "a/A.cdc\nFormatted 2 files: 1 changed\n", stderr: "" });
  expect(["a/A.cdc", ...others].map(read)).toEqual([tidy, untidy, untidy]);
  await cdc("fmt", "imports", others[1]);
  expect(others.map(read)).toEqual([tidy, tidy]);
});

test("--check lists what would change, and writes nothing", async () => {
  const { cdc, json, read } = project({ "A.cdc": untidy, "B.cdc": tidy });
  expect(await cdc("fmt", "--check")).toMatchObject({ code: 1, stdout: "A.cdc\nChecked 2 files: 1 would change\n" });
  const report = { ok: false, files: ["A.cdc", "B.cdc"], changed: ["A.cdc"], diagnostics: [] };
  expect(await json("fmt", "--check")).toEqual(report);
  expect(read("A.cdc")).toBe(untidy);
  expect((await cdc("fmt", "--check", "B.cdc")).code).toBe(0);
});

test("a file that does not parse or is not Unicode stays as it is, and the others are formatted", async () => {
  const latin1 = Buffer.from(untidy, "latin1");
  const { cdc, bytes, read } = project({ "A.cdc": broken, "B.cdc": latin1, "C.cdc": untidy });
  const { code, stdout } = await cdc("fmt");
  expect(code).toBe(1);
  expect(stdout).toMatch(/expected an expression.*A\.cdc:1.*is not UTF-8.*1 changed, 2 could not be formatted/s);
  expect([read("A.cdc"), bytes("B.cdc"), read("C.cdc")]).toEqual([broken, latin1, tidy]);
});

test.for([
  ["a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("a file keeps %s", async ([, save]) => {
  const { cdc, bytes } = project({ "A.cdc": save(untidy) });
  await cdc("fmt");
  expect(bytes("A.cdc")).toEqual(save(tidy));
  expect((await cdc("fmt", "--check")).code).toBe(0);
});

test.skipIf(process.platform === "win32")("a link stays a link, and a file keeps its mode", async () => {
  const { cdc, root, read } = project({ "B.cdc": untidy });
  symlinkSync("B.cdc", join(root, "A.cdc"));
  chmodSync(join(root, "B.cdc"), 0o750);
  expect((await cdc("fmt")).code).toBe(0);
  expect(lstatSync(join(root, "A.cdc")).isSymbolicLink()).toBe(true);
  expect([read("B.cdc"), statSync(join(root, "B.cdc")).mode & 0o777]).toEqual([tidy, 0o750]);
});

test.skipIf(process.getuid?.() === 0)("no file is written if one cannot be", async () => {
  const { cdc, root, read } = project({ "A.cdc": untidy, "B.cdc": untidy });
  chmodSync(join(root, "B.cdc"), 0o444);
  expect(await cdc("fmt")).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot write B.cdc") });
  expect([read("A.cdc"), readdirSync(root)]).toEqual([untidy, ["A.cdc", "B.cdc", "flow.json"]]);
});

test("an edit that is saved in the meantime is not overwritten", () => {
  const { root, write, read } = project({ "A.cdc": untidy });
  const source = new Sources(root).read("A.cdc");
  write("A.cdc", broken);
  expect(() => rewriteSources([{ source, text: tidy }])).toThrow("A.cdc has changed");
  expect(read("A.cdc")).toBe(broken);
});

describe("standard input", () => {
  const command = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));
  const pipe = (input, ...words) =>
    spawnSync(process.execPath, [command, "fmt", "-", ...words], { input, encoding: "utf8" });

  test("is formatted to standard output", { timeout: 60_000 }, () => {
    expect(pipe("let a=1\r\n")).toMatchObject({ status: 0, stdout: "let a = 1\r\n" });
    expect(pipe(untidy, "--check")).toMatchObject({ status: 1, stdout: "" });
    expect(pipe(broken)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("standard input:1") });
  });

  test.for(["A.cdc", "--json"])("does not go with %s", async (word) => {
    expect((await project({ "A.cdc": untidy }).cdc("fmt", "-", word)).code).toBe(2);
  });
});
