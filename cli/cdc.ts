#!/usr/bin/env node
// Starts the bundle of `main.ts`, or that of one command, through the cache of compiled code.

import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Main from "./main.ts";
import { CodeCache } from "./node/code-cache.ts";
import { postponeOptimisation } from "./node/engine.ts";
import type { Launch } from "./shell/command.ts";

/** From the build: a hash of the scripts, and the `launch` of each command by its name. */
declare const BUILD: { readonly hash: string; readonly launches: readonly [string, Launch][] };

const READY_MILLISECONDS = 1000;

const call = process.argv.slice(2);
const [command, launch] = BUILD.launches.find(([name]) => name === call[0]) ?? ["other", {}];
const bundle = join(__dirname, launch.isBundledApart ? `command-${command}.cjs` : "commands.cjs");

if (launch.runsSuites) postponeOptimisation();
const cache = new CodeCache(__dirname, BUILD.hash, process.env);
const { main, onDemand } = loadBundle();
onDemand.read = loadOnDemand;
// A server is often killed before it could keep its code, and its first start may have had no project to compile.
const save = () => cache.save({ mayGrow: launch.staysRunning });
if (launch.staysRunning) setTimeout(save, READY_MILLISECONDS).unref();

main(call).then((exitCode) => {
  process.exitCode = exitCode;
  // A call that stops early has compiled too little to serve later ones.
  if (exitCode === 0 && !call.includes("--help") && !call.includes("-h")) save();
});

/** The build has wrapped it in a function. To do that here, or to decode it as UTF-8, would take milliseconds. */
function loadBundle(): typeof Main {
  const bytes = readFileSync(bundle);
  // Each command runs other parts of a bundle, and so keeps its own code.
  const start = cache.run(command, bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), bundle);
  return start({}, require, pathToFileURL(bundle).href);
}

function loadOnDemand(name: string): unknown {
  const file = join(__dirname, "on-demand", `${name}.cjs`);
  const source = `(function (module) {${readFileSync(file, "utf8")}\nreturn module.exports;\n})`;
  return cache.run(`on-demand-${name}`, source, file)({});
}
