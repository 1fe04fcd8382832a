//     function link($runtime, $link) { … }
//     export default { runtime: 1, kind: "contract", name: "Token", path: "Token.cdc", imports: [], link, … };
//
// A module imports no runtime and names no address of its own: the chain that links it brings both.

import type { Program } from "estree";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { RUNTIME_VERSION } from "../frontend/types/representation.ts";
import type { CadenceModule, Positions } from "../runtime-js/linking/runtime-interface.ts";
import { describeProgram, isStandard } from "./description.ts";
import { type Functions, generateFunctions } from "./generate.ts";
import * as js from "./javascript/builders.ts";
import { print } from "./javascript/print.ts";
import { lineCount, positionsOf, sourceMapOf } from "./maps.ts";
import * as runtime from "./runtime.ts";

export interface GeneratedModule {
  readonly code: string;
  /** As JSON. It holds the text of its sources. */
  readonly map: string;
}

/** `source` is what the map calls the file. */
export function generateModule(program: CheckedProgram, source = program.file.path): GeneratedModule {
  const { file } = program;
  const functions = generateFunctions(program, { marks: true, comments: true });
  const imports = packageImports([program], functions.usesCryptography);
  const exports = print([{ type: "ExportDefaultDeclaration", declaration: moduleObject(program, functions) }]);
  const map = sourceMapOf([{ file, source, functions, linesBefore: lineCount(imports) }]);
  return { code: `${imports}${functions.code}\n${exports}`, map };
}

/** `suffix` is the one that the functions were generated with. */
export function moduleObject(program: CheckedProgram, functions: Functions, suffix = ""): js.Expression {
  const { kind, name, imports } = describeProgram(program);
  const { names, mappings, anchor, length } = positionsOf(program.file, functions);
  const optional = (text: string | undefined) => (text === undefined ? undefined : js.literal(text));
  return runtime.record<CadenceModule>({
    runtime: js.literal(RUNTIME_VERSION),
    kind: js.literal(kind),
    name: optional(name),
    path: js.literal(program.file.path),
    imports: js.array(
      imports.map((each) => js.record({ name: js.literal(each.name), address: optional(each.address) })),
    ),
    link: js.name(`link${suffix}`),
    anchor: js.name(`anchor${suffix}`),
    cryptography: functions.usesCryptography ? js.name("$cryptography") : undefined,
    source: js.literal(program.file.text),
    positions: runtime.record<Positions>({
      names: js.strings(names),
      mappings: js.literal(mappings),
      anchor: js.literal(anchor),
      length: js.literal(length),
    }),
  });
}

/** Only a module that needs the standard contracts or cryptography brings them, so that other bundles go without. */
export function packageImports(programs: readonly CheckedProgram[], usesCryptography: boolean): string {
  const needsStandard = programs.some(
    (program) => !isStandard(program) && program.imports.some((imported) => isStandard(imported.program)),
  );
  const imports = [
    ...(needsStandard ? [importOf("cadence-js/standard")] : []),
    ...(usesCryptography ? [importOf("cadence-js/cryptography", "$cryptography")] : []),
  ];
  return imports.length > 0 ? print(imports) : "";
}

function importOf(specifier: string, name?: string): Program["body"][number] {
  return {
    type: "ImportDeclaration",
    specifiers: name ? [{ type: "ImportDefaultSpecifier", local: js.name(name) }] : [],
    source: { type: "Literal", value: specifier },
    attributes: [],
  };
}
