// Keeps `commands.md` true to the commands.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../cli/test-support/folder.ts";

const page = readFileSync(new URL("commands.md", import.meta.url), "utf8");

const isCost = (line) => line.startsWith("  cost of ");

test.for(["run", "check", "build"])("every option of %s is described", async (name) => {
  const options = (await folderWith({}).cdc(name, "--help")).stdout.match(/--[a-z-]+/g);
  expect(options.filter((option) => !page.includes(`\`${option}`))).toEqual([]);
});

const sessions = Array.from(page.matchAll(/```console\n\$ cdc (.+)\n([^`]+)```/g), ([, call, output]) => [
  call,
  output,
]);

test.for(sessions)("cdc %s prints what the page shows", async ([call, output]) => {
  const example = new URL("../examples/hello/", import.meta.url);
  const names = readdirSync(example).filter((name) => name.endsWith(".cdc"));
  const { cdc } = folderWith(Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, example))])));
  const { stdout, stderr } = await cdc(...call.split(" ").map((word) => word.replaceAll('"', "")));
  // The page shows both streams as a terminal would, where each cost follows its step.
  const sorted = (text) => text.split("\n").toSorted((left, right) => isCost(left) - isCost(right));
  expect(sorted(stdout + stderr)).toEqual(sorted(output));
});
