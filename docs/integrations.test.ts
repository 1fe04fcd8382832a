// Saves each example of `integrations.md` under the name in its first line, and runs the page's commands in order.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CDC, installationWith, TSC, VITEST } from "../cli/test-support/installation.ts";

const page = readFileSync(new URL("integrations.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
const blocks = Array.from(page.matchAll(/^```(\w*)\n(.*?)^```/gms), ([, language, text]) => ({ language, text }));
const files = Object.fromEntries(
  blocks.filter(({ language }) => language !== "console").map(({ text }) => text.match(/^\/\/ (\S+)\n(.*)/s).slice(1)),
);
const commands = blocks
  .filter(({ language }) => language === "console")
  .flatMap(({ text }) => Array.from(text.matchAll(/^\$ (.*)\n([^$]*)/gm), ([, line, output]) => ({ line, output })));

test("each command prints what the page says", async () => {
  const { node } = installationWith(files, "vitest");
  expect(commands.length).toBeGreaterThan(5);
  for (const { line, output } of commands) {
    const [program, first, ...rest] = line.split(" ");
    const script = program === "npx" ? { cdc: CDC, tsc: TSC }[first] : first;
    expect(await node(script, ...rest), line).toEqual({ code: 0, output });
  }
  expect((await node(VITEST, "run")).output).toMatch(/Tests +2 passed \(2\)/);
});

test("the launch configuration starts what `cli/node/debugging.test.ts` debugs", () => {
  const [{ program, args }] = JSON.parse(files[".vscode/launch.json"]).configurations;
  expect([program, ...args]).toEqual([`\${workspaceFolder}/${CDC}`, "test"]);
});
