//     var $cadence = …;                          the runtime, which the caller has bundled
//     function link$0($runtime, $link) { … }
//     const module$0 = { kind: "contract", name: "Token", link: link$0, … };
//     export { module$0 as Token, module$0 as default };
//
// No bundler prints the programs anew, so their frames are right even where the host applies no source map.

import type { Program } from "estree";
import * as js from "./javascript/builders.ts";
import { print } from "./javascript/print.ts";
import { lineCount, type Section, sourceMapOf } from "./maps.ts";
import { type GeneratedModule, moduleParts } from "./module.ts";
import { declareModules, type ExportedProgram } from "./typings/declarations.ts";

export const RUNTIME_EXPORTS = ["createChain", "CadenceError"];

export interface BundleOptions {
  /** Gives a script that declares `$cadence`, with `RUNTIME_EXPORTS` and, if asked, `cryptography` as its members. */
  runtime(withCryptography: boolean): string;
  /** What the map calls a program's file. */
  sourceOf(path: string): string;
}

export function generateBundle(
  exported: readonly ExportedProgram[],
  { runtime, sourceOf }: BundleOptions,
): GeneratedModule & { readonly declarations: string } {
  const parts = exported.map(({ program, names }, index) => {
    const suffix = `$${index}`;
    return { program, names, suffix, ...moduleParts(program, suffix) };
  });
  const withCryptography = parts.some(({ functions }) => functions.usesCryptography);
  const members = RUNTIME_EXPORTS.map((name) => [name, name] as const);
  const pattern = js.destructuring(withCryptography ? [...members, ["cryptography", "$cryptography"]] : members);
  let code = runtime(withCryptography) + print([js.declare("const", pattern, js.name("$cadence"))]);
  const sections: Section[] = [];
  let linesBefore = lineCount(code);
  for (const { program, suffix, functions, object } of parts) {
    const { file } = program;
    sections.push({ file, source: sourceOf(file.path), functions, linesBefore });
    const module = js.declare("const", `module${suffix}`, object);
    const text = functions.code + print([module]);
    code += text;
    linesBefore += lineCount(text);
  }
  const modules = parts.flatMap(({ names, suffix }) => names.map((name) => [`module${suffix}`, name] as const));
  const runtimeTypes = `export { ${RUNTIME_EXPORTS.join(", ")} } from "cadence-js/runtime";`;
  return {
    code: code + print([exportList([...members, ...modules])]),
    map: sourceMapOf(sections),
    declarations: `${declareModules(exported, RUNTIME_EXPORTS)}\n${runtimeTypes}\n`,
  };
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
