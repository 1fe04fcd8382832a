//     function link($runtime, $link) { … }
//     export default { runtime: 2, kind: "contract", name: "Token", path: "Token.cdc", imports: [], link, … };
//
// A module imports no runtime and names no address of its own: the chain that links it brings both.

import { sha3_256 } from "@noble/hashes/sha3.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Program } from "estree";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { RUNTIME_VERSION } from "../frontend/types/representation.ts";
import type { CadenceModule, Positions, SourceDigest } from "../runtime-js/interface/runtime-interface.ts";
import { describeProgram, isStandard } from "./analysis/description.ts";
import { type Functions, generateFunctions } from "./generate.ts";
import * as js from "./javascript/builders.ts";
import { print } from "./javascript/print.ts";
import * as runtime from "./linking/runtime.ts";
import { lineCount, positionsOf, sourceMapOf } from "./maps.ts";
import type { Probes } from "./probes/probes.ts";

export interface GeneratedModule {
  readonly code: string;
  /** As JSON. It holds the text of its sources. */
  readonly map: string;
}

/** One program's part of a file of JavaScript. */
export interface ModuleParts {
  readonly functions: Functions;
  /** What a chain is given. It refers to those functions. */
  readonly object: js.Expression;
}

/** `source` is what the map calls the file. */
export function generateModule(program: CheckedProgram, source = program.file.path): GeneratedModule {
  const parts = moduleParts(program);
  const { functions } = parts;
  const imports = packageImports(program, functions);
  const map = sourceMapOf([{ file: program.file, source, functions, linesBefore: lineCount(imports) }]);
  return { code: imports + exported(parts), map };
}

/** For a page: it has no source text, comments or positions, and so no map. */
export function generateLeanModule(program: CheckedProgram): string {
  const parts = leanModuleParts(program);
  return packageImports(program, parts.functions) + exported(parts);
}

/** It expects a meter in scope. */
export function generateMeteredModule(program: CheckedProgram, probes: Probes): string {
  const parts = moduleParts(program, "", probes);
  return packageImports(program, parts.functions) + exported(parts);
}

function exported({ functions, object }: ModuleParts): string {
  return `${functions.code}\n${print([{ type: "ExportDefaultDeclaration", declaration: object }])}`;
}

/** The names of the functions end in `suffix`. */
export function moduleParts(program: CheckedProgram, suffix = "", probes?: Probes): ModuleParts {
  const functions = generateFunctions(program, { marks: true, comments: !probes, suffix, probes });
  const { names, mappings, anchor, length } = positionsOf(program.file, functions);
  const object = runtime.record<CadenceModule>({
    ...essentials(program, functions, suffix),
    anchor: js.name(`anchor${suffix}`),
    source: js.literal(program.file.text),
    positions: runtime.record<Positions>({
      names: js.strings(names),
      mappings: js.literal(mappings),
      anchor: js.literal(anchor),
      length: js.literal(length),
    }),
  });
  return { functions, object };
}

export function leanModuleParts(program: CheckedProgram, suffix = ""): ModuleParts {
  const withAnchor = generateFunctions(program, { suffix });
  const functions = { ...withAnchor, code: `${withAnchor.code.slice(0, withAnchor.linkLength)}\n` };
  const digest = describeProgram(program).kind === "contract" ? digestOf(program.file.text) : undefined;
  return { functions, object: runtime.record<CadenceModule>({ ...essentials(program, functions, suffix), digest }) };
}

function essentials(program: CheckedProgram, functions: Functions, suffix: string): runtime.Entries<CadenceModule> {
  const { kind, name, imports } = describeProgram(program);
  const optional = (text: string | undefined) => (text === undefined ? undefined : js.literal(text));
  return {
    runtime: js.literal(RUNTIME_VERSION),
    kind: js.literal(kind),
    name: optional(name),
    path: js.literal(program.file.path),
    imports: js.array(
      imports.map((each) => js.record({ name: js.literal(each.name), address: optional(each.address) })),
    ),
    link: js.name(`link${suffix}`),
    cryptography: functions.usesCryptography ? js.name("$cryptography") : undefined,
  };
}

function digestOf(source: string): js.Expression {
  const bytes = new TextEncoder().encode(source);
  return runtime.record<SourceDigest>({
    size: js.literal(bytes.length),
    hash: js.literal(bytesToHex(sha3_256(bytes))),
  });
}

/** Only a module that needs the standard contracts or cryptography brings them, so that other bundles go without. */
function packageImports(program: CheckedProgram, { usesCryptography }: Functions): string {
  const needsStandard = !isStandard(program) && program.imports.some((imported) => isStandard(imported.program));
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
