import { pathToFileURL } from "node:url";
import { debugging } from "../../emulator/compiler/evaluate.ts";
import { kindOf } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";

/** Under `node --inspect`, evaluated code gets source maps, so that breakpoints in `.cdc` files find it. */
export function enableDebugging(sources: Sources): void {
  if (!isInspected()) return;
  debugging.urlOf = (path) => {
    const file = sources.fileOf(path);
    return kindOf(file) === "file" ? pathToFileURL(file).href : undefined;
  };
}

/** Loading `node:inspector` takes milliseconds. It is skipped where Node has no options, since only one can open it. */
export function isInspected(): boolean {
  const hasOptions = process.execArgv.length > 0 || !!process.env.NODE_OPTIONS;
  return hasOptions && process.getBuiltinModule("node:inspector").url() !== undefined;
}
