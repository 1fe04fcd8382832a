// Node reads a `.js` file as CommonJS where the nearest `package.json` says `"type": "commonjs"`, as `npm init` has it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findUpwards } from "../files/find.ts";
import { kindOf, reasonOf } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import type { OutputFile } from "./outputs.ts";
import { isForeign } from "./write.ts";

const MANIFEST = "package.json";
const AS_MODULES = '{ "type": "module" }\n';

/** What Node needs to load the modules in `folder`: nothing, a `package.json` there, or a step by the user. */
export function declareAsModules(folder: string, sources: Sources): { manifest?: OutputFile; warning?: Warning } {
  const own = join(folder, MANIFEST);
  const nearest = findUpwards(folder, MANIFEST);
  if (!nearest || !saysCommonJs(nearest)) return {};
  // A manifest would also turn the user's own CommonJS files into ES modules.
  const obstacle = nearest === own ? own : scriptIn(folder);
  if (!obstacle) return { manifest: { file: own, text: AS_MODULES } };
  const message = `Node will not load these ES modules, because ${sources.pathOf(nearest)} says \`"type": "commonjs"\``;
  const hint = `build into a folder that can have a ${MANIFEST} of its own: here, ${sources.pathOf(obstacle)} is in the way`;
  return { warning: { message, hint } };
}

/** A manifest that cannot be read is for Node to complain of. */
function saysCommonJs(manifest: string): boolean {
  try {
    return JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")).type === "commonjs";
  } catch {
    return false;
  }
}

/** A foreign file whose format a manifest in `folder` would decide. */
function scriptIn(folder: string): string | undefined {
  try {
    if (kindOf(folder) !== "folder" || kindOf(join(folder, MANIFEST))) return undefined;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const found = entry.isDirectory() ? scriptIn(path) : /\.[jt]sx?$/.test(path) && isForeign(path) && path;
      if (found) return found;
    }
    return undefined;
  } catch (error) {
    throw new UsageError(`cannot read ${folder}: ${reasonOf(error)}`);
  }
}
