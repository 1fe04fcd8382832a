// Writes and removes the outputs of a build. A foreign file, which no build has written, is left alone.

import { readFileSync, rmSync } from "node:fs";
import { kindOf, reasonOf } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { whileWriting, writeText } from "../files/write.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { OutputFile } from "./outputs.ts";

/** How each kind of output is recognised, also where an earlier release has written it. */
const signatures: readonly (readonly [extension: string, signature: RegExp])[] = [
  [".js", /^function link\(\$runtime\b|^(?:"use strict";)?var \$cadence\b/m],
  [".js.map", /^\{\s*"version":\s*3,/],
  [".ts", /^\/\/ Generated from Cadence by cadence-js\./],
];

/** Whether the file holds something that no build has written. */
export function isForeign(file: string): boolean {
  const text = kindOf(file) === "file" ? readFileSync(file, "utf8") : "";
  return text !== "" && !signatures.some(([extension, signature]) => file.endsWith(extension) && signature.test(text));
}

/** Writes none of them if one would overwrite a foreign file. */
export function writeOutputs(outputs: readonly OutputFile[], sources: Sources): void {
  for (const { file } of outputs) {
    const path = sources.pathOf(file);
    if (sources.find(path)) throw new UsageError(`the build would overwrite its own input, ${path}`);
    if (whileWriting(path, () => isForeign(file))) {
      throw new UsageError(
        `the build would overwrite ${path}, which \`cdc build\` did not write`,
        "move or delete that file, or choose another folder with `-o`",
      );
    }
  }
  for (const { file, text } of outputs) writeText(file, text, sources.pathOf(file));
}

/** Gives whether it has removed the file. One that has become foreign since it was written stays. */
export function removeOutput(file: string): boolean {
  try {
    if (kindOf(file) !== "file" || isForeign(file)) return false;
    rmSync(file);
    return true;
  } catch (error) {
    throw new UsageError(`cannot remove ${file}: ${reasonOf(error)}`);
  }
}
