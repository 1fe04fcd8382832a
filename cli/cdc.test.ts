// The built command, as a process.

import { spawnSync } from "node:child_process";
import { closeSync, cpSync, existsSync, mkdirSync, openSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { commands } from "./commands/table.ts";
import { folderWith, script } from "./test-support/folder.ts";

const packageRoot = fileURLToPath(new URL("../", import.meta.url));
const cdc = join(packageRoot, "dist/cdc.cjs");
const slow = { timeout: 60_000 };

function installed(files = {}) {
  const { root } = folderWith({ "package.json": { type: "module" }, ...files });
  cpSync(join(packageRoot, "examples/hello"), root, { recursive: true });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(packageRoot, join(root, "node_modules/cadence-js"), "junction");
  return (...argv) => spawnSync(process.execPath, argv, { cwd: root, encoding: "utf8" });
}

test("greets with no set-up", slow, () => {
  const { status, stdout, stderr } = installed()(cdc, "run", "HelloWorld.cdc", "CallHello.cdc");
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/^( +cost of .*\n){2}$/) });
  expect(stdout).toContain('log: "Hello, World!"');
});

test("builds modules that a plain program runs, and whose failures name the Cadence line", slow, () => {
  const node = installed({
    "panic.cdc": script('panic("no")'),
    "panic.js": `import { createChain } from "cadence-js/runtime";
      import program from "./dist/panic.js";
      createChain().script(program);`,
  });
  expect(node(cdc, "build", "-o", "dist").status).toBe(0);
  expect(node("main.js")).toMatchObject({ status: 0, stdout: '"Hello, World!"\nHello, JavaScript!\n' });
  expect(node("--enable-source-maps", "main.js", "").stderr).toMatch(
    /at HelloWorld\.greet \(.*HelloWorld\.cdc:12:13\)/,
  );
  expect(node("--enable-source-maps", "panic.js").stderr).toMatch(/at main \(.*panic\.cdc:3:10\)/);
});

test("ends with the exit code of its outcome", slow, () => {
  const node = installed();
  expect(node(cdc, "run", "Greet.cdc", "")).toMatchObject({ status: 1, stderr: expect.stringContaining("nobody") });
  expect(node(cdc, "run", "Greet.cdc").status).toBe(2);
});

test("loads hashes when a program needs them", slow, () => {
  const node = installed({ "hash.cdc": script("String.encodeHex(HashAlgorithm.SHA2_256.hash([]))") });
  expect(node(cdc, "run", "hash.cdc").stdout).toMatch(/^"e3b0c44298fc1c14/);
});

test("a command that is bundled apart has no other command in its script", () => {
  const countIn = (script) =>
    readFileSync(join(packageRoot, "dist", script), "utf8").match(/[{,]\s*usage:\s*["`]/g).length;
  expect(countIn("commands.cjs")).toBe(commands.length);
  for (const { name, launch } of commands) if (launch?.isBundledApart) expect(countIn(`command-${name}.cjs`)).toBe(1);
});

test.skipIf(!existsSync("/dev/full")).for(["run s.cdc --metering off", "run s.cdc --json", "check", "--help"])(
  "`cdc %s` says in one line that the disk is full",
  (call) => {
    const { root } = folderWith({ "s.cdc": script("1") });
    const full = openSync("/dev/full", "w");
    const options = { cwd: root, encoding: "utf8", stdio: ["ignore", full, "pipe"] };
    const result = spawnSync(process.execPath, [cdc, ...call.split(" ")], options);
    closeSync(full);
    expect(result).toMatchObject({ status: 2, stderr: "error: cannot write the output: no space left on device\n" });
  },
);
