#!/usr/bin/env node

import type * as Main from "./main.ts";
import { CommandScript } from "./node/command-script.ts";
import { tuneForSuites } from "./node/engine.ts";

const READY_MILLISECONDS = 1000;

const call = process.argv.slice(2);
const script = new CommandScript(call[0]);
const { runsSuites, staysRunning } = script.launch;

if (runsSuites) tuneForSuites();
const { main } = script.load<typeof Main>();
// A server may be killed before it could keep its code, and its first start may have had no project to compile.
const save = () => script.cache.save({ mayGrow: staysRunning });
if (staysRunning) setTimeout(save, READY_MILLISECONDS).unref();
// A call that stops early has compiled too little to serve later ones.
if (!call.includes("--help") && !call.includes("-h")) process.once("exit", (code) => code === 0 && save());

main(call).then((exitCode) => {
  process.exitCode = exitCode;
  // Left to itself, Node would first wait for the optimiser and take the heap apart.
  process.once("beforeExit", () => process.exit());
});
