//     function link($runtime, $link) { … }
//     export default { runtime: 1, kind: "contract", name: "Token", path: "Token.cdc", imports: [], link, … };
//
// A module imports no runtime and names no address of its own: the chain that links it brings both.

import type { Program } from "estree";
import { SourceMapGenerator } from "source-map";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { RUNTIME_VERSION } from "../frontend/types/representation.ts";
import { ModuleContext } from "./context.ts";
import { programBody } from "./declarations/program.ts";
import { describeProgram } from "./description.ts";
import { LINK_PARAMETERS, positionsOf } from "./generate.ts";
import * as js from "./javascript/builders.ts";
import { type Mark, type Origin, print, printMarked } from "./javascript/print.ts";

export interface GeneratedModule {
  readonly code: string;
  /** As JSON. Its one source is the program's path, with the text. */
  readonly map: string;
}

export function generateModule(program: CheckedProgram): GeneratedModule {
  const origins = new Map<js.Node, Origin>();
  const module = new ModuleContext(program, origins);
  const link = js.functionDeclaration("link", { parameters: LINK_PARAMETERS, body: programBody(module) });
  const { code, marks } = printMarked([...(module.usesCryptography ? [importCryptography()] : []), link], origins);
  const { kind, name, imports } = describeProgram(program);
  const { names, mappings } = positionsOf(program, marks, 0);
  const optional = (text: string | undefined) => (text === undefined ? undefined : js.literal(text));
  const declaration = js.record({
    runtime: js.literal(RUNTIME_VERSION),
    kind: js.literal(kind),
    name: optional(name),
    path: js.literal(program.file.path),
    imports: js.array(
      imports.map((each) => js.record({ name: js.literal(each.name), address: optional(each.address) })),
    ),
    link: js.name("link"),
    cryptography: module.usesCryptography ? js.name("$cryptography") : undefined,
    source: js.literal(program.file.text),
    url: js.member({ type: "MetaProperty", meta: js.name("import"), property: js.name("meta") }, "url"),
    positions: js.record({ names: js.strings(names), mappings: js.literal(mappings) }),
  });
  return { code: code + print([{ type: "ExportDefaultDeclaration", declaration }]), map: sourceMapOf(program, marks) };
}

function importCryptography(): Program["body"][number] {
  return {
    type: "ImportDeclaration",
    specifiers: [{ type: "ImportDefaultSpecifier", local: js.name("$cryptography") }],
    source: { type: "Literal", value: "cadence-js/cryptography" },
    attributes: [],
  };
}

function sourceMapOf({ file }: CheckedProgram, marks: readonly Mark[]): string {
  const map = new SourceMapGenerator({ skipValidation: true });
  map.setSourceContent(file.path, file.text);
  for (const { line, column, origin } of marks) {
    if (!origin) continue;
    const original = file.positionAt(origin.offset);
    map.addMapping({
      source: file.path,
      generated: { line: line + 1, column },
      original: { line: original.line, column: original.column - 1 },
    });
  }
  return map.toString();
}
