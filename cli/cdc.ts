#!/usr/bin/env node
// Starts `commands.cjs`, the bundle of `main.ts`. Compiling that takes the engine longer than most calls take to run,
// so what it compiled for a command is kept beside the bundle, if that folder can be written to.

import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import type * as Commands from "./main.ts";

const bundle = join(__dirname, "commands.cjs");
const call = process.argv.slice(2);
const command = /^[a-z]+$/.test(call[0] ?? "") ? call[0] : "other";
// The engine refuses what another version has kept, but tells two sources apart by their length alone.
const cache = join(__dirname, "cache", `${command}-${process.version}-${statSync(bundle).mtimeMs}`);

const cachedData = unlessRefused(() => readFileSync(cache));
const source = `(function (module, require, moduleUrl) {${readFileSync(bundle, "utf8")}\n})`;
const script = new Script(source, { filename: bundle, cachedData });
const loaded: { exports?: typeof Commands } = {};
script.runInThisContext()(loaded, require, pathToFileURL(bundle).href);

loaded.exports?.main(call).then((exitCode) => {
  process.exitCode = exitCode;
  // A call that stops early has compiled too little to serve later ones.
  const isTypical = exitCode === 0 && !call.includes("--help") && !call.includes("-h");
  if (isTypical && !cachedData) unlessRefused(keepCompiledCode);
});

/** Another process must never read half of the file. */
function keepCompiledCode(): void {
  mkdirSync(dirname(cache), { recursive: true });
  writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
  renameSync(`${cache}.${process.pid}`, cache);
}

function unlessRefused<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
