// The package, as package managers and module loaders meet it.

import { execSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./test-support/folder.ts";
import { installationWith, JEST, packageRoot, TSC } from "./test-support/installation.ts";

const read = (path) => readFileSync(join(packageRoot, path), "utf8");

/** Each reaches a part that is loaded on demand, or that another realm could break. */
const suite = `
  const run = (result, imports = "", options = {}) =>
    createChain(options).script(imports + "\\naccess(all) fun main(): AnyStruct { return " + result + " }").value;
  const failureOf = (action) => { try { action() } catch (error) { return error } };

  test("standard contracts", () => expect(run("FlowToken.totalSupply", 'import "FlowToken"')).toBe("1000000000.00000000"));
  test("hashes", () => expect(run("String.encodeHex(HashAlgorithm.SHA2_256.hash([]))")).toMatch(/^e3b0c442/));
  test("a standard contract that hashes", () =>
    expect(run("Crypto.hash([], algorithm: HashAlgorithm.SHA2_256)[0]", "import Crypto")).toBe(0xe3));
  test("ABI data", () => expect(run("EVM.encodeABI([true]).length", 'import "EVM"')).toBe(32n));
  test("EVM bytecode", () => {
    const sha256 = 'EVM.addressFromString("${"2".padStart(40, "0")}")';
    const call = "EVM.dryCall(from: " + sha256 + ", to: " + sha256 + ", data: [], gasLimit: 30000, value: EVM.Balance(attoflow: 0))";
    expect(run(call + ".data[0]", 'import "EVM"')).toBe(0xe3);
  });
  test("plain values", () => expect(run('{"a": [1]}')).toStrictEqual(new Map([["a", [1n]]])));
  test("bytes that are no text", () => expect(run("String.fromUTF8([255])")).toBe(null));
  test("a failure in the cryptography", () =>
    expect(failureOf(() => run('HashAlgorithm.SHA2_256.hashWithTag([], tag: "${"x".repeat(33)}")')).code).toBe("invalid-domain-tag"));
  test("frames, also in a standard contract", () => {
    const withdrawal = "fun (): Int { let v <- FlowToken.createEmptyVault(vaultType: Type<@FlowToken.Vault>()); destroy v.withdraw(amount: 1.0); destroy v; return 1 }()";
    const error = failureOf(() => run(withdrawal, 'import "FlowToken"'));
    expect(error).toBeInstanceOf(CadenceError);
    expect(error.frames[0].path).toMatch(/standard\\/F\\w+Token\\.cdc$/);
    expect(error.frames.at(-1)).toMatchObject({ name: "main", line: 2 });
  });
  test("one runtime", () => expect(runtime.CadenceError).toBe(CadenceError));`;

test.for([
  [
    "ES modules",
    ["--experimental-vm-modules"],
    "a.test.mjs",
    'import { CadenceError, createChain } from "cadence-js"; import * as runtime from "cadence-js/runtime";',
  ],
  [
    "CommonJS",
    [],
    "a.test.js",
    'const { CadenceError, createChain } = require("cadence-js"); const runtime = require("cadence-js/runtime");',
  ],
])("runs under Jest, as %s", async ([, flags, file, imports]) => {
  const { node } = installationWith({ "package.json": {}, [file]: imports + suite });
  expect((await node(...flags, JEST, "--no-cache", "--no-watchman")).output).toMatch(/Tests: +10 passed, 10 total/);
});

test("Node has one runtime for `require` and `import`", async () => {
  const main =
    'import("cadence-js").then((imported) => console.log(imported.createChain === require("cadence-js").createChain));';
  expect((await installationWith({ "main.cjs": main }).node("main.cjs")).output).toMatch(/^true\n/);
});

test("the editor's entry needs only what the package brings", async () => {
  const { node } = installationWith({
    "main.js": `import { LanguageService } from "cadence-js/editor";
      const service = new LanguageService({ files: () => ["a"], textOf: () => "access(all) let n:Int = true" });
      console.log(service.problems("a")[0].code, service.format("a").edits[0].text.trim());`,
  });
  expect(await node("main.js")).toEqual({ code: 0, output: "type-mismatch access(all) let n: Int = true\n" });
});

test("has types for CommonJS", async () => {
  const main =
    'import { createChain } from "cadence-js"; export const address: string = createChain().createAccount();';
  const { node } = installationWith({ "main.cts": main });
  expect(await node(TSC, "--strict", "--noEmit", "--module", "node16", "main.cts")).toEqual({ code: 0, output: "" });
});

test("brings no package with an install script, at which pnpm would stop", () => {
  const { packages } = JSON.parse(read("package-lock.json"));
  const installed = Object.keys(packages).filter((path) => path !== "" && !packages[path].dev);
  expect(installed).toContain("node_modules/@noble/hashes");
  expect(installed.filter((path) => packages[path].hasInstallScript)).toEqual([]);
});

test("holds whatever its pages link to", () => {
  // `npm pack` builds the package, which other tests are using. So it gets a copy without scripts.
  const { root } = folderWith({});
  const isSource = (path) => !/^(node_modules|dist|\.git)$/.test(basename(path));
  cpSync(packageRoot, root, { recursive: true, filter: isSource });
  writeFileSync(join(root, "package.json"), JSON.stringify({ ...JSON.parse(read("package.json")), scripts: {} }));
  const [{ files }] = JSON.parse(execSync("npm pack --dry-run --json", { cwd: root, encoding: "utf8" }));
  const packed = files.map(({ path }) => path);
  const links = packed
    .filter((path) => path.endsWith(".md"))
    .flatMap((page) =>
      Array.from(read(page).matchAll(/\]\((?!\w+:)([\w./-]+)(?:#[^)]*)?\)/g), ([, link]) =>
        posix.join(page, "..", link),
      ),
    );
  expect(links).toContain("docs/api.md");
  expect(links.filter((link) => !packed.some((path) => `${path}/`.startsWith(posix.join(link, "/"))))).toEqual([]);
});
