import { expect, test } from "vitest";
import { installationWith } from "../test-support/installation.ts";
import { answering, mistyped, PANIC_STACK, panicking, project } from "../test-support/plugin-project.ts";

const main = ["--import", "cadence-js/register", "main.js"];

test("lets Node import Cadence", async () => {
  expect(await installationWith(project).node(...main)).toEqual({ code: 0, output: "42n\n" });
});

test("a failure names its Cadence lines, with or without source maps", async () => {
  const { node } = installationWith(panicking);
  expect((await node(...main)).output).toMatch(PANIC_STACK);
  expect((await node("--enable-source-maps", ...main)).output).toMatch(PANIC_STACK);
});

test("reports an error at its place in the Cadence", async () => {
  const { code, output } = await installationWith(mistyped).node(...main);
  expect(code).toBe(1);
  expect(output).toMatch(/error\[type-mismatch\].*\n +--> contracts\/Oracle\.cdc:3:48\n/);
  expect(output).not.toContain("cadence-js/dist");
});

test("`node --watch` starts again when a contract changes that only Cadence imports", async () => {
  const { start, write } = installationWith({ ...project, "main.js": 'import "./ask.cdc"' });
  const { next, answerTo } = start("--watch", ...main);
  await next(/Completed running/);
  await answerTo(() => write("contracts/Oracle.cdc", answering("Bool", "true")), /--> ask\.cdc:3.*Failed running/s);
  await answerTo(() => write("contracts/Oracle.cdc", answering("Int", "1")), /Completed running/);
});

test("`require` of Cadence says that it needs `import`, and that of other files works as ever", async () => {
  const { node } = installationWith({
    ...project,
    "ask/index.js": "module.exports = 7;",
    "ask/package.json": {},
    "main.cjs": 'console.log(require("./ask")); require("./ask.cdc");',
  });
  const { code, output } = await node("--import", "cadence-js/register", "main.cjs");
  expect(code).toBe(1);
  expect(output).toMatch(/^7\n.*ask\.cdc compiles to an ES module, so it needs `import`/s);
});

test("prefers `registerHooks`, where Node has it", async () => {
  const { node } = installationWith({
    ...project,
    "newer-node.cjs": `const nodeModule = require("node:module");
      nodeModule.register = () => console.log("deprecated");
      nodeModule.registerHooks = ({ load }) => console.log(load(require("node:url").pathToFileURL("ask.cdc").href, {}).format);`,
  });
  const flags = ["--require", "./newer-node.cjs", "--import", "cadence-js/register"];
  expect(await node(...flags, "--eval", "0")).toEqual({ code: 0, output: "module\n" });
});
