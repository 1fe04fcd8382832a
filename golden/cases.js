// Finds the cases, and compiles their sources through the public API.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "cadence-js";

export const ROOT = fileURLToPath(new URL("cases", import.meta.url));

/** Paths below `cases`, with forward slashes. */
export function allFiles(folder = "") {
  const entries = readdirSync(join(ROOT, folder), { withFileTypes: true });
  return entries
    .flatMap((entry) => (entry.isDirectory() ? allFiles(`${folder}${entry.name}/`) : [folder + entry.name]))
    .sort();
}

export function readPinned(file) {
  return readFileSync(join(ROOT, file), "utf8");
}

export function loadCases() {
  const cases = new Map();
  for (const file of allFiles()) {
    const [, name, path] = /^([^/]+\/[^/]+)\/([^/]+\.cdc)$/.exec(file) ?? [];
    if (!name) continue;
    const steps = cases.get(name) ?? [];
    cases.set(name, [...steps, stepOf(path, readPinned(file), steps)]);
  }
  return Array.from(cases, ([name, steps]) => ({ name, steps }));
}

function stepOf(path, source, earlierSteps) {
  const resolve = ({ name }) => earlierSteps.find((step) => step.path.endsWith(`-${name}.cdc`));
  const settings = [...source.matchAll(/^\/\/ (args|signers|compiles): (.*)$/gm)];
  return {
    path,
    source,
    kind: /^(?:access\(all\) )?(contract|transaction)\b/m.exec(source)?.[1] ?? "script",
    signers: ["0x01"],
    ...Object.fromEntries(settings.map(([, key, value]) => [key, JSON.parse(value)])),
    ...compile(source, { path, resolve, address: "0x0000000000000001" }),
  };
}
