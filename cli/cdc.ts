#!/usr/bin/env node
// Starts the bundle of `main.ts`, or that of one command, through the cache of compiled code.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Main from "./main.ts";
import { CodeCache } from "./node/code-cache.ts";
import { postponeOptimisation } from "./node/engine.ts";

/** From the build: a hash of the scripts, and the commands that have a bundle without the others. */
declare const BUILD: { readonly hash: string; readonly bundledApart: readonly string[] };

const call = process.argv.slice(2);
const [command = ""] = call;
const bundle = join(__dirname, BUILD.bundledApart.includes(command) ? `command-${command}.cjs` : "commands.cjs");

if (command === "test") postponeOptimisation();
const cache = new CodeCache(__dirname, BUILD.hash, process.env);
const given = { require, moduleUrl: pathToFileURL(bundle).href };
// Each command runs other parts of a bundle, and so keeps its own code.
const { main, onDemand } = cache.load<typeof Main>(bundle, /^[a-z]+$/.test(command) ? command : "other", given);
onDemand.read = (name) => cache.load(join(__dirname, "on-demand", `${name}.cjs`), `on-demand-${name}`);

main(call).then((exitCode) => {
  process.exitCode = exitCode;
  // A call that stops early has compiled too little to serve later ones.
  if (exitCode === 0 && !call.includes("--help") && !call.includes("-h")) cache.save();
});
