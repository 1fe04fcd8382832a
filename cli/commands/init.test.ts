import { execFileSync, execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../test-support/folder.ts";
import { CDC, installationWith } from "../test-support/installation.ts";

/** What `npm pack` leaves out is then missing from the installed package. Its scripts would build it anew. */
function reinstallFromTarball(root) {
  const installed = join(root, "node_modules/cadence-js");
  const copy = folderWith({}).root;
  cpSync(installed, copy, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(execSync("npm pack --json", { cwd: copy, encoding: "utf8" }));
  for (const name of readdirSync(installed)) rmSync(join(installed, name), { recursive: true });
  execFileSync("tar", ["-xzf", join(copy, filename), "--strip-components", "1", "-C", installed]);
}

test("each command of the new README works, from the packed package", async () => {
  const { root, node, start, read } = installationWith({});
  reinstallFromTarball(root);
  expect((await node(CDC, "init")).code).toBe(0);
  const commands = Array.from(read("README.md").matchAll(/^npx cdc (.+)$/gm), ([, words]) => words.split(" "));
  expect(commands.map(([name]) => name)).toEqual(["test", "fuzz", "check", "lint", "fmt", "run", "run", "serve"]);
  for (const words of commands.slice(0, -1)) {
    const { code, output } = await node(CDC, ...words, ...(words[0] === "fuzz" ? ["--runs", "50", "--jobs", "1"] : []));
    expect({ code, hasWarning: /^warning/m.test(output) }, output).toEqual({ code: 0, hasWarning: false });
  }
  const ports = ["port", "rest-port", "admin-port", "wallet-port"].flatMap((name) => [`--${name}`, "0"]);
  const started = await start(CDC, "serve", ...ports).next(/^.*The network is ready/s);
  expect(started).toContain("Deployed Points to 0xf8d6e0586b0a20c7");
  expect(started).not.toMatch(/warning|[\da-f]{64}/);
});

test("the fuzzer finds the fault that the README suggests", async () => {
  const { root, cdc, json, write } = folderWith({});
  await cdc("init");
  const [, sound, faulty] = /change `(.+?)` to `(.+?)`/.exec(readFileSync(join(root, "README.md"), "utf8"));
  const contract = "cadence/contracts/Points.cdc";
  write(contract, readFileSync(join(root, contract), "utf8").replace(sound, faulty));
  const { findings } = await json(
    "fuzz",
    "--name",
    "invariantNoPointIsMadeOrLost",
    "--runs",
    "30",
    "--seed",
    "1",
    "--jobs",
    "1",
  );
  expect(findings.map(({ name }) => name)).toContain("invariantNoPointIsMadeOrLost");
});

test("each project gets a key of its own, which git ignores and others cannot read", async () => {
  const { root, json } = folderWith({});
  const keys = [];
  for (const folder of ["a", "b/with space"]) {
    expect((await json("init", folder)).files).toContain(`${folder}/flow.json`);
    const file = join(root, folder, "emulator-account.pkey");
    keys.push(readFileSync(file, "utf8"));
    if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readFileSync(join(root, folder, ".gitignore"), "utf8")).toMatch(/^\*\.pkey$/m);
  }
  expect(keys[0]).toMatch(/^[\da-f]{64}$/);
  expect(keys[0]).not.toBe(keys[1]);
});

test("names the files that are in the way, and writes none", async () => {
  const { root, cdc } = folderWith({ "README.md": "mine" });
  symlinkSync("nowhere", join(root, "flow.json"));
  expect(await cdc("init")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("in the way: README.md, flow.json\n"),
  });
  expect(readdirSync(root)).toEqual(["README.md", "flow.json"]);
  expect(readFileSync(join(root, "README.md"), "utf8")).toBe("mine");
});

test.for([
  [["cadence"], "cadence is a file, not a folder"],
  [[], "a part of the path is a file, not a folder"],
  [["a", "b"], "takes one folder"],
])("refuses %j where `cadence` is a file", async ([words, message]) => {
  const { root, cdc } = folderWith({ cadence: "" });
  expect(await cdc("init", ...words)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(root)).toEqual(["cadence"]);
});
