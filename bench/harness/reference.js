// The reference and the driver of Flow's virtual machine read and print one format: see differential/reference/README.md.

import { execFileSync } from "node:child_process";

/** The steps of a workload, each with its outcome under `expect`. */
export function runDriver(path, workload, flags = []) {
  const printed = execFileSync(path, flags, {
    input: JSON.stringify({ id: "bench", ...workload }),
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(printed).steps;
}

/** The outcome of the last step, and the milliseconds that it took once. */
export function runReference(path, steps, flags = []) {
  const { repeat, expect } = runDriver(path, { steps }, flags).at(-1);
  if (expect.error || expect.diagnostics) throw new Error(`${path} failed: ${JSON.stringify(expect)}`);
  return { value: expect.value, events: expect.events ?? [], milliseconds: expect.milliseconds / repeat };
}
