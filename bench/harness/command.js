// The built `cdc`, as a process.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const pathInPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const CDC = pathInPackage("dist/cdc.cjs");

/** That variable slows every start of Node, and so flatters a ratio. */
export const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Gives what Node printed. It must succeed. */
export function runNode(call, cwd, variables) {
  const options = { cwd, env: { ...environment, ...variables }, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr, error } = spawnSync(process.execPath, call, options);
  if (status !== 0) throw error ?? new Error(`${call.join(" ")} failed:\n${stdout.slice(-1000)}${stderr.slice(-1000)}`);
  return stdout;
}

/** Gives `action` an empty folder, and removes that afterwards. */
export async function inFolder(action) {
  const folder = mkdtempSync(join(tmpdir(), "cadence-bench-"));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
