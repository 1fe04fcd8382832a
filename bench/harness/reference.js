// The reference is a program around Cadence's Go module. differential/reference/README.md says what it reads and prints.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The one that `npm run reference` builds, or else one in the home folder. */
export function defaultReference() {
  const built = fileURLToPath(new URL("../../differential/reference/cadence-reference", import.meta.url));
  return [built, join(homedir(), "cadence-reference")].find(existsSync) ?? built;
}

/** The outcome of the last step, and the milliseconds that it took once. */
export function runReference(path, steps, flags = []) {
  if (!existsSync(path))
    throw new Error(
      `this table needs the reference, and ${path} is missing: run "npm run reference", or pass --reference PATH`,
    );
  const printed = execFileSync(path, flags, { input: JSON.stringify({ id: "bench", steps }), maxBuffer: 2 ** 28 });
  const { repeat, expect } = JSON.parse(printed).steps.at(-1);
  if (expect.error || expect.diagnostics) throw new Error(`the reference failed: ${JSON.stringify(expect)}`);
  return { value: expect.value, events: expect.events ?? [], milliseconds: expect.milliseconds / repeat };
}
