// Runs one of the programs at the default limits, in a process that does nothing else.

import assert from "node:assert/strict";
import { createChain } from "cadence-js";
import { outcomeOf, programs } from "./programs.js";

const program = programs[process.argv[2]];
const code = outcomeOf(createChain({ bare: true }), program);
assert.ok(program.codes.includes(code), `it ended in ${code}`);
console.log(JSON.stringify([code, process.uptime(), process.resourceUsage().maxRSS / 1024]));
