// A temporary project in which the built package is installed, for tests that meet it as its users do.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { folderWith } from "./folder.ts";

export const packageRoot = fileURLToPath(new URL("../../", import.meta.url));

/** Scripts for `node`, relative to the project. */
export const CDC = "node_modules/cadence-js/dist/cdc.cjs";
export const JEST = "node_modules/jest/bin/jest.js";
export const TSC = "node_modules/typescript/bin/tsc";
export const VITE = "node_modules/vite/bin/vite.js";
export const VITEST = "node_modules/vitest/vitest.mjs";

/** The package is a copy of the code that would be published, so it finds only the dependencies that it declares. */
export function installationWith(files: Record<string, string | object>, example?: string) {
  const folder = folderWith({ "package.json": { type: "module" } });
  const { root, write } = folder;
  if (example) {
    const from = join(packageRoot, "examples", example);
    cpSync(from, root, { recursive: true, filter: (file) => file !== join(from, "node_modules") });
  }
  for (const [path, content] of Object.entries(files)) write(path, content);
  for (const path of ["package.json", "dist"]) {
    cpSync(join(packageRoot, path), join(root, "node_modules/cadence-js", path), { recursive: true });
  }
  for (const name of [
    ...Object.keys(manifest.dependencies),
    "@codemirror",
    "@lezer",
    "@onflow/fcl",
    "@vitest/coverage-v8",
    "esbuild",
    "jest",
    "typescript",
    "vite",
    "vitest",
  ]) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(packageRoot, "node_modules", name), link, "junction");
  }
  return {
    ...folder,
    read: (path: string) => readFileSync(join(root, path), "utf8"),
    start: (...argv: string[]) => startNode(root, argv),
    node: (...argv: string[]) => startNode(root, argv).ended,
  };
}

/** The process ends with the test, at the latest. */
function startNode(cwd: string, argv: readonly string[]) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|FORCE_COLOR$|NODE_ENV$|CI$)/.test(name));
  const child = spawn(process.execPath, argv, { cwd, env: { ...Object.fromEntries(inherited), NO_COLOR: "1" } });
  let output = "";
  let seen = 0;
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const ended = once(child, "close").then(() => ({ code: child.exitCode, output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  /** Waits for a match in the output that follows the last one. */
  const next = (pattern: RegExp): Promise<string> =>
    eventually(() => {
      const match = pattern.exec(output.slice(seen));
      if (!match) throw new Error(`no ${pattern} in:\n${output.slice(seen)}`);
      seen += match.index + match[0].length;
      return match[0];
    });
  /** No watcher says when it has begun to watch a file, so a change that brings no answer is made again. */
  const answerTo = (change: () => void, pattern: RegExp): Promise<string> => {
    change();
    const timers = [5_000, 15_000, 35_000].map((delay) => setTimeout(change, delay));
    return next(pattern).finally(() => timers.forEach(clearTimeout));
  };
  return { ended, next, answerTo, interrupt: () => child.kill("SIGINT") };
}

/** Tries until nothing is thrown. */
export function eventually<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(attempt, { timeout: 60_000 });
}
