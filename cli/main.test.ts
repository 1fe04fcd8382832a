import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { main } from "./main.ts";
import { folderWith, script } from "./test-support/folder.ts";

test("prints the version", async () => {
  expect(await folderWith({}).cdc("--version")).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.for(["run", "check", "build"])("has help for %s", async (name) => {
  const { cdc } = folderWith({});
  expect((await cdc("--help")).stdout).toContain(`\n  ${name} `);
  const help = await cdc(name, "--help");
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: cdc ${name} `) });
  expect(await cdc("help", name)).toEqual(help);
});

test.for([
  [[], "Usage: cdc COMMAND"],
  [["chek"], "unknown command `chek`\n  hint: did you mean `check`?"],
  [["a.cdc"], "did you mean `cdc run a.cdc`?"],
  [["run", "a"], "cannot read a: there is no such file\n  hint: add `.cdc`"],
  [["run", "a.cd"], "did you mean `a.cdc`?"],
  [["run"], "name a file to run"],
  [["run", "gone.cdc"], "cannot read gone.cdc: there is no such file"],
  [["run", "."], "cannot read .: it is a folder"],
  [["check", "gone.cdc"], "cannot read gone.cdc: there is no such file"],
  [["check", "-f", "gone.json"], "cannot read gone.json: there is no such file"],
  [["build", "a.cdc"], "add `-o FOLDER`"],
  [["build", "a.cdc", "-o", "a.cdc/out"], "a part of the path is a file"],
  [["run", "a.cdc", "--singer", "1"], "unknown option `--singer`\n  hint: did you mean `--signer`?"],
  [["run", "a.cdc", "--signer"], "`--signer` needs a value"],
  [["run", "a.cdc", "--signer", "--seed", "1"], "`--signer` needs a value"],
  [["run", "a.cdc", "--help=yes"], "`--help` takes no value"],
  [["run", "a.cdc", "--seed", "-1"], "`--seed` must be a whole number from 0 up, not `-1`"],
  [["run", "a.cdc", "--compute-limit", "0"], "from 1 up"],
  [["run", "a.cdc", "-n", "mainet"], "unknown network `mainet`\n  hint: did you mean `mainnet`?"],
])("refuses the call %j", async ([argv, message]) => {
  const result = await folderWith({ "a.cdc": script("1") }).cdc(...argv);
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("reports a wrong call as JSON too", async () => {
  const error = { code: "usage", message: "cannot read gone.cdc: there is no such file" };
  expect(await folderWith({}).json("run", "gone.cdc")).toEqual({ ok: false, error });
});

test("reports a fault of its own as a bug", async () => {
  const written = [];
  const broken = { write: () => JSON.parse("") };
  const io = { cwd: ".", env: {}, stdout: broken, stderr: { write: (text) => written.push(text) } };
  expect(await main(["--version"], io)).toBe(1);
  expect(written.join()).toMatch(/^error\[internal\]: .*SyntaxError.*please report it/s);
});

test.for([
  [{ isTTY: true }, true],
  [{ isTTY: true, env: { NO_COLOR: "1" } }, false],
  [{ isTTY: true, env: { TERM: "dumb" } }, false],
  [{ isTTY: false }, false],
  [{ isTTY: false, env: { FORCE_COLOR: "1" } }, true],
  [{ isTTY: false, env: { FORCE_COLOR: "true", NO_COLOR: "1", TERM: "dumb" } }, true],
  [{ isTTY: false, env: { FORCE_COLOR: "" } }, false],
  [{ isTTY: true, env: { FORCE_COLOR: "0" } }, false],
])("colours only where that is wanted: %j", async ([surroundings, isColoured]) => {
  const { stdout } = await folderWith({ "a.cdc": script("x") }, surroundings).cdc("check");
  expect(stdout.includes("\x1b[")).toBe(isColoured);
});
