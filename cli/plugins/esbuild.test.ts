import { join } from "node:path";
import { build, context } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { eventually, installationWith } from "../test-support/installation.ts";
import { answering, mistyped, PANIC_STACK, panicking, project } from "../test-support/plugin-project.ts";
import cadence from "./esbuild.ts";

const optionsFor = (root, ...plugins) => ({
  absWorkingDir: root,
  entryPoints: ["main.js"],
  outfile: "out/main.js",
  bundle: true,
  format: "esm",
  sourcemap: true,
  logLevel: "silent",
  plugins: [cadence(), ...plugins],
});

test("passes source maps on, through minifying too", async () => {
  const { root, node, read } = installationWith(panicking);
  await build({ ...optionsFor(root), minify: true });
  expect((await node("--enable-source-maps", "out/main.js")).output).toMatch(PANIC_STACK);
  const { sources, sourcesContent } = JSON.parse(read("out/main.js.map"));
  expect(sourcesContent[sources.indexOf("../contracts/Oracle.cdc")]).toBe(panicking["contracts/Oracle.cdc"]);
  expect(read("out/main.js")).not.toContain(root);
});

test("reports an error at its place in the Cadence, counted in bytes", async () => {
  const { root } = installationWith({ ...mistyped, "main.js": 'import "./ask.cdc"' });
  const location = { file: join("contracts", "Oracle.cdc"), line: 3, column: 48, length: 4 };
  await expect(build(optionsFor(root))).rejects.toMatchObject({
    errors: [{ text: expect.stringContaining("expected `Int`"), location }],
  });
});

test("reports a warning, and builds", async () => {
  const { root } = installationWith({ ...project, "ask.cdc": `\ufeff${project["ask.cdc"]}` });
  expect((await build(optionsFor(root))).warnings).toMatchObject([{ location: { file: "ask.cdc", line: 1 } }]);
});

test("builds again when a contract changes that only Cadence imports", async () => {
  const { root, write } = installationWith({ ...project, "main.js": 'import "./ask.cdc"' });
  const results = [];
  const observer = ({ onEnd }) => onEnd((result) => void results.push(result));
  const faulty = () => results.at(-1).errors.map(({ location }) => location.file);
  const watcher = await context(optionsFor(root, { name: "observer", setup: observer }));
  onTestFinished(() => watcher.dispose());
  await watcher.watch();
  await eventually(() => expect(faulty()).toEqual([]));
  write("contracts/Oracle.cdc", answering("Bool", "true"));
  await eventually(() => expect(faulty()).toContain("ask.cdc"));
  write("contracts/Oracle.cdc", answering("Int", "1"));
  await eventually(() => expect(faulty()).toEqual([]));
});
