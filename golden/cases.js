// Finds the cases, and compiles their sources through the public API.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "cadence-js";

export const ROOT = fileURLToPath(new URL("cases", import.meta.url));
export const RELEASED = fileURLToPath(new URL("released", import.meta.url));

/** Paths below `root`, with forward slashes. */
export function allFiles(root = ROOT, folder = "") {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  return entries
    .flatMap((entry) => (entry.isDirectory() ? allFiles(root, `${folder}${entry.name}/`) : [folder + entry.name]))
    .sort();
}

export function readPinned(file, root = ROOT) {
  return readFileSync(join(root, file), "utf8");
}

/** Each folder two levels below `root` is a case, and each of its sources a step. */
export function findCases(root = ROOT) {
  const cases = new Map();
  for (const file of allFiles(root)) {
    const [, name, path] = /^([^/]+\/[^/]+)\/([^/]+\.cdc)$/.exec(file) ?? [];
    if (name) cases.set(name, [...(cases.get(name) ?? []), stepOf(path, readPinned(file, root))]);
  }
  return Array.from(cases, ([name, steps]) => ({ name, steps }));
}

/** Adds to each step what `compile` gives for it. */
export function compileCase({ name, steps }) {
  const compiled = steps.map((step, index) => {
    const resolve = (query) => steps.slice(0, index).find(({ path }) => path.endsWith(`-${query.name}.cdc`));
    return { ...step, ...compile(step.source, { path: step.path, resolve, address: "0x0000000000000001" }) };
  });
  return { name, steps: compiled };
}

function stepOf(path, source) {
  const settings = [...source.matchAll(/^\/\/ (args|signers|compiles|standard): (.*)$/gm)];
  return {
    path,
    source,
    kind: /^(?:access\(all\) )?(contract|transaction)\b/m.exec(source)?.[1] ?? "script",
    signers: ["0x01"],
    ...Object.fromEntries(settings.map(([, key, value]) => [key, JSON.parse(value)])),
  };
}
