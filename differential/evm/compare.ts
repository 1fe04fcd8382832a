// Compares generated EVM sequences with Flow's virtual machine. README.md shows how to call it.

import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { textsOf } from "../base/steps.ts";
import { type Answer, firstDifference } from "./judge.ts";
import { generateSequence } from "./sequence.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sequences: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    amsterdam: { type: "boolean", default: false },
    steps: { type: "boolean", default: false },
  },
});
const [path = ""] = positionals;
if (!existsSync(path)) {
  console.error("Give the path of a program that runs cases on Flow's virtual machine.");
  process.exit(2);
}

const network = spawn(path, ["-system-events"], { stdio: ["pipe", "pipe", "inherit"] });
const answers = createInterface(network.stdout)[Symbol.asyncIterator]();
const tally = new Map<string, number>();
const count = (key: string) => tally.set(key, (tally.get(key) ?? 0) + 1);

for (let seed = Number(options.seed); seed < Number(options.seed) + Number(options.sequences); seed++) {
  const { steps, results, hasOwnedAccounts } = generateSequence(seed, options.amsterdam ? "amsterdam" : "osaka");
  network.stdin.write(`${JSON.stringify({ id: "evm", steps })}\n`);
  const answered: { steps: { expect: Answer }[] } = JSON.parse((await answers.next()).value);
  const theirs = answered.steps.map((step) => step.expect);
  for (const { error, logs = [] } of theirs) {
    count(error ? "steps that failed" : "steps that succeeded");
    for (const log of logs) if (log.startsWith('"result ')) count(`results with the code ${log.split(" ")[2]}`);
  }
  const difference = firstDifference(results, theirs, hasOwnedAccounts);
  count(difference ? "sequences that differ" : "sequences that agree");
  if (!difference) continue;
  process.exitCode = 1;
  console.log(`sequence ${seed}\n  ours:   ${difference.ours}\n  theirs: ${difference.theirs}`);
  if (options.steps) console.log(steps.flatMap(textsOf).slice(1).join("\n\n"));
}
network.stdin.end();

for (const [key, number] of [...tally].sort()) console.log(`${String(number).padStart(6)}  ${key}`);
console.log(process.exitCode ? "There are differences." : "No difference.");
