// A plain Node program, so that no test runner stands between the engine and the emitted modules.
// It reads cases as JSON, and writes each one's transcript.

import { text } from "node:stream/consumers";
import { transcriptOf } from "./transcript.js";

const transcripts = {};
for (const { name, steps } of JSON.parse(await text(process.stdin))) {
  try {
    const { createChain } = await import(steps.some((step) => step.compiles) ? "cadence-js" : "cadence-js/runtime");
    for (const step of steps) step.program = (await import(step.url)).default;
    transcripts[name] = transcriptOf(createChain, steps);
  } catch (error) {
    transcripts[name] = error.stack;
  }
}
process.stdout.write(JSON.stringify(transcripts));
