// Declarations for an import of the `.cdc` file itself.

import { dirname, parse } from "node:path";
import { getTsconfig } from "get-tsconfig";
import { generateDeclarations } from "../../codegen/typings/declarations.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { OutputFile } from "./outputs.ts";
import type { Target } from "./targets.ts";

/**
 * `tsc` finds `Name.cdc.d.ts` without any option, unless it resolves modules as Node does. Then only `Name.d.cdc.ts`
 * will do, which it refuses without `allowArbitraryExtensions`. So both cannot be written.
 */
export function typeFiles(targets: readonly Target[]): OutputFile[] {
  const cache = new Map<string, unknown>();
  return targets.map(({ program, file, stem }) => {
    const { moduleResolution = "", allowArbitraryExtensions } = compilerOptionsFor(file, cache);
    const { ext } = parse(file);
    const suffix =
      allowArbitraryExtensions || /^node(16|next)$/i.test(moduleResolution) ? `.d${ext}.ts` : `${ext}.d.ts`;
    return { file: stem + suffix, text: generateDeclarations(program), source: file };
  });
}

function compilerOptionsFor(file: string, cache: Map<string, unknown>) {
  try {
    return getTsconfig(dirname(file), "tsconfig.json", cache)?.config.compilerOptions ?? {};
  } catch (error) {
    throw new UsageError(`cannot read tsconfig.json: ${error instanceof Error ? error.message : error}`);
  }
}
