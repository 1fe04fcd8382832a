// One module that holds the programs and a runtime for them, and imports nothing.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, parse } from "node:path";
import { generateBundle, RUNTIME_EXPORTS } from "../../codegen/bundle.ts";
import { typeScriptNames } from "../../codegen/typings/text.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { Workspace } from "../project/workspace.ts";
import { UsageError } from "../shell/usage-error.ts";
import { codeFiles, type OutputFile, sourceUrl } from "./outputs.ts";
import { standardContractsFor } from "./standard-contracts.ts";

/** One named file gives the bundle its name and its default export. Every program is exported by its file's name. */
export function bundleFiles(
  programs: readonly CheckedProgram[],
  workspace: Workspace,
  { folder, isLean }: { folder: string; isLean: boolean },
): OutputFile[] {
  const { sources } = workspace.project;
  const main = workspace.named.length === 1 ? workspace.named[0]?.path : undefined;
  const stem = join(folder, main ? parse(main).name : "bundle");
  const byName = new Map<string, CheckedProgram>();
  for (const program of programs) {
    const name = exportName(program.file.path);
    const earlier = byName.get(name)?.file.path ?? program.file.path;
    if (earlier !== program.file.path) {
      throw new UsageError(
        `${earlier} and ${program.file.path} would both be exported as \`${name}\``,
        "rename one of them",
      );
    }
    byName.set(name, program);
  }
  const exported = Array.from(byName, ([name, program]) => ({
    program,
    names: program.file.path === main ? [name, "default"] : [name],
  }));
  const standard = standardContractsFor(programs);
  const canBeLean = isLean && !programs.some(readsStorageUsed);
  const { declarations, ...module } = generateBundle(exported, {
    runtime: (withCryptography) => runtimeScript(runtimeFor(standard, withCryptography, canBeLean)),
    standard,
    isLean,
    sourceOf: (path) => sourceUrl(sources.fileOf(path), stem),
  });
  return [...codeFiles(stem, module), { file: `${stem}.d.ts`, text: declarations }];
}

function exportName(path: string): string {
  const names = typeScriptNames();
  for (const name of RUNTIME_EXPORTS) names.permanent(name);
  return names.permanent(parse(path).name.replace(/\W|^(?=\d)/g, "_"));
}

/** The smallest one that will do, of those that `scripts/build-bundled-runtimes.js` has made. */
function runtimeFor(standard: readonly CheckedProgram[], withCryptography: boolean, isLean: boolean): string {
  if (standard.some(({ types }) => types.has("EVM"))) return "evm";
  if (standard.length > 0) return withCryptography ? "network-cryptography" : "network";
  return withCryptography ? "bare-cryptography" : isLean ? "lean" : "bare";
}

function readsStorageUsed({ facts }: CheckedProgram): boolean {
  return [...facts.members.values()].some(
    ({ member, accessedType }) => member.name === "used" && typeId(accessedType) === "Account.Storage",
  );
}

function runtimeScript(name: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`#bundled-runtimes/${name}`), "utf8");
}
