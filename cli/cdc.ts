#!/usr/bin/env node
// Starts `commands.cjs`, the bundle of `main.ts`. V8 takes longer to compile that than most calls take to run,
// so each command's compiled code is cached beside the bundle, if that folder can be written to.

import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import type * as Commands from "./main.ts";

const bundle = join(__dirname, "commands.cjs");
const call = process.argv.slice(2);
const command = /^[a-z]+$/.test(call[0] ?? "") ? call[0] : "other";
// V8 rejects the cache of another version, but compares sources by length alone, so the name holds the bundle's time.
const cache = join(__dirname, "cache", `${command}-${process.version}-${statSync(bundle).mtimeMs}`);

const cachedData = ignoringErrors(() => readFileSync(cache));
const source = `(function (module, require, moduleUrl) {${readFileSync(bundle, "utf8")}\n})`;
const script = new Script(source, { filename: bundle, cachedData });
const isCached = cachedData && !script.cachedDataRejected;
const loaded: { exports?: typeof Commands } = {};
script.runInThisContext()(loaded, require, pathToFileURL(bundle).href);

loaded.exports?.main(call).then((exitCode) => {
  process.exitCode = exitCode;
  // A call that stops early has compiled too little to serve later ones.
  const isTypical = exitCode === 0 && !call.includes("--help") && !call.includes("-h");
  if (isTypical && !isCached) ignoringErrors(writeCodeCache);
  // A server does most of its work after its command has returned.
  if (isTypical && command === "serve") process.once("exit", () => ignoringErrors(writeCodeCache));
});

/** Only more code replaces a cache. Another process must never read half of the file. */
function writeCodeCache(): void {
  const data = script.createCachedData();
  if (isCached && data.length <= cachedData.length) return;
  mkdirSync(dirname(cache), { recursive: true });
  writeFileSync(`${cache}.${process.pid}`, data);
  renameSync(`${cache}.${process.pid}`, cache);
}

function ignoringErrors<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
