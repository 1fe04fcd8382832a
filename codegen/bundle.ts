//     var $cadence = …;                          the runtime, which the caller has bundled
//     function link$0($runtime, $link) { … }
//     const module$0 = { kind: "contract", name: "Token", link: link$0, … };
//     export { module$0 as Token, module$0 as default };
//
// No bundler prints the programs anew, so their frames are right even where the host applies no source map.

import type { Program } from "estree";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { isStandard } from "./analysis/description.ts";
import * as js from "./javascript/builders.ts";
import { print } from "./javascript/print.ts";
import { lineCount, type Section, sourceMapOf } from "./maps.ts";
import { leanModuleParts, moduleParts } from "./module.ts";
import { declareModules, type ExportedProgram } from "./typings/declarations.ts";

export const RUNTIME_EXPORTS = ["createChain", "CadenceError"];

const RUNTIME = "$cadence";

export interface BundleOptions {
  /**
   * Gives a script that declares `$cadence`. Its members are `RUNTIME_EXPORTS`; `cryptography`, if asked for; and where
   * there are standard contracts, `provideContracts` and the `connectEvm` that `EVM` needs.
   */
  runtime(withCryptography: boolean): string;
  /** The standard contracts that its chains have. */
  readonly standard: readonly CheckedProgram[];
  /** What the map calls a program's file. */
  sourceOf(path: string): string;
  /** A lean bundle has no source text, comments or positions, and so no map. */
  readonly isLean: boolean;
}

export interface Bundle {
  readonly code: string;
  readonly map: string | undefined;
  readonly declarations: string;
}

export function generateBundle(exported: readonly ExportedProgram[], options: BundleOptions): Bundle {
  const { runtime, standard, sourceOf, isLean } = options;
  const parts = [...exported, ...standard.map((program) => ({ program, names: [] }))].map((each, index) => ({
    ...each,
    local: `module$${index}`,
    ...(isLean ? leanModuleParts : moduleParts)(each.program, `$${index}`),
  }));
  const withCryptography = parts.some(({ functions }) => functions.usesCryptography);
  const members = RUNTIME_EXPORTS.map((name) => [name, name] as const);
  const pattern = js.destructuring(withCryptography ? [...members, ["cryptography", "$cryptography"]] : members);
  let code = runtime(withCryptography) + print([js.declare("const", pattern, js.name(RUNTIME))]);
  const sections: Section[] = [];
  let linesBefore = lineCount(code);
  for (const { program, local, functions, object } of parts) {
    const { file } = program;
    sections.push({ file, source: isStandard(program) ? file.path : sourceOf(file.path), functions, linesBefore });
    const text = functions.code + print([js.declare("const", local, object)]);
    code += text;
    linesBefore += lineCount(text);
  }
  if (standard.length > 0) code += print([provideContracts(parts.slice(exported.length).map(({ local }) => local))]);
  const modules = parts.flatMap(({ names, local }) => names.map((name) => [local, name] as const));
  const runtimeTypes = `export { ${RUNTIME_EXPORTS.join(", ")} } from "cadence-js/runtime";`;
  return {
    code: code + print([exportList([...members, ...modules])]),
    map: isLean ? undefined : sourceMapOf(sections),
    declarations: `${declareModules(exported, RUNTIME_EXPORTS)}\n${runtimeTypes}\n`,
  };
}

function provideContracts(modules: readonly string[]): js.Statement {
  const values = [js.array(modules.map(js.name)), js.member(js.name(RUNTIME), "connectEvm")];
  return js.statement(js.invoke(js.name(RUNTIME), "provideContracts", values));
}

function exportList(pairs: readonly (readonly [local: string, exported: string])[]): Program["body"][number] {
  return {
    type: "ExportNamedDeclaration",
    specifiers: pairs.map(([local, exported]) => ({
      type: "ExportSpecifier",
      local: js.name(local),
      exported: js.name(exported),
    })),
    attributes: [],
  };
}
