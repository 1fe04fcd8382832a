// Hooks and tests that never run because of their names. As under `flow test` that is no failure, so it gets a warning.

import type { Source } from "../../../testing/host.ts";
import type { Warning } from "../../shell/warning.ts";
import { functionNamesIn, isHelper } from "./declared-names.ts";

/** By their likely misspellings, in lower case. */
const INTENDED_HOOKS = new Map([
  ["setup", "setup"],
  ["beforeall", "setup"],
  ["beforeeach", "beforeEach"],
  ["aftereach", "afterEach"],
  ["teardown", "tearDown"],
  ["afterall", "tearDown"],
]);

/** Functions such as `setUp` and `TestMint`, which look like a hook or a test, and which nothing calls. */
export function misnamedFunctions(source: Source): Warning[] {
  const { path, text } = source;
  const declared = Array.from(text.matchAll(/\bfun\s+(\w+)\s*\(\s*\)/g), ([, name = ""]) => name);
  const occursOnce = (name: string) => text.split(name).length === 2;
  const suspects = declared.filter((name) => intendedName(name) !== name && occursOnce(name));
  if (suspects.length === 0 || isHelper(path)) return [];
  const topLevel = functionNamesIn(source);
  return suspects
    .filter((name) => topLevel.includes(name))
    .map((name) => ({ message: `\`${name}\` in ${path} never runs`, hint: `name it \`${intendedName(name)}\`` }));
}

function intendedName(name: string): string {
  return INTENDED_HOOKS.get(name.toLowerCase()) ?? name.replace(/^test/i, "test");
}
