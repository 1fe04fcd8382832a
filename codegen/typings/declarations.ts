//     transaction(amount: UFix64) {          declare const transaction: {
//         prepare(payer: &Account) {}          readonly kind: "transaction";
//     }                                        readonly "~types"?: { args: readonly [amount: …]; signers: … };
//                                            };
//
// `~types` exists for the type checker alone: `runtime-js/chain/typed-modules.ts` reads it.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { voidType } from "../../frontend/types/primitives.ts";
import { isImportable } from "../../frontend/types/storability.ts";
import { describeProgram } from "../analysis/description.ts";
import { crossableMembersOf } from "../analysis/public-members.ts";
import { known } from "../context/context.ts";
import { docComment } from "../javascript/comments.ts";
import { Names } from "../javascript/names.ts";
import { Documentation } from "./documentation.ts";
import { PlainTypes } from "./plain-types.ts";
import { block, propertyKey } from "./text.ts";

interface Signature {
  readonly documentation: string | undefined;
  readonly properties: string[];
}

/** The `.d.ts` of a program's module. */
export function generateDeclarations(program: CheckedProgram): string {
  return declareModules([{ program, names: ["default"] }]);
}

/** A program, and the names under which a file exports its module. */
export interface ExportedProgram {
  readonly program: CheckedProgram;
  readonly names: readonly string[];
}

/** `otherExports` are names that the caller will add to the file. */
export function declareModules(exported: readonly ExportedProgram[], otherExports: readonly string[] = []): string {
  const documentation = new Documentation(exported.map(({ program }) => program));
  const types = new PlainTypes(documentation);
  for (const name of otherExports) types.names.permanent(name);
  const constants = exported.map(({ program, names }) => {
    const { kind, name } = describeProgram(program);
    return types.names.permanent(names.find((each) => each !== "default") ?? name ?? kind);
  });
  // The programs' own types choose their names before imported ones.
  const data = exported
    .flatMap(({ program }) => compositesOf(program))
    .filter(({ keyword }) => keyword !== "contract" && keyword !== "transaction");
  for (const type of data) types.output(type);
  for (const type of data) if (!type.isInterface && isImportable(type)) types.input(type);
  const modules = exported.map(({ program, names }, index) => {
    const { comment, members } = moduleType(program, types, documentation);
    const constant = constants[index];
    const specifiers = names.map((name) => (name === constant ? name : `${constant} as ${name}`));
    return [
      ...comment,
      ...block(`declare const ${constant}: {`, members, "};"),
      `export { ${specifiers.join(", ")} };`,
    ];
  });
  const sections = [["// Generated from Cadence by cadence-js. Do not edit."], ...types.declarations(), ...modules];
  return sections.map((lines) => `${lines.join("\n")}\n`).join("\n");
}

function compositesOf({ facts }: CheckedProgram): CompositeType[] {
  return [...facts.declaredTypes.values()].filter((type) => type.kind === "composite");
}

function moduleType(program: CheckedProgram, types: PlainTypes, documentation: Documentation) {
  const { kind, name } = describeProgram(program);
  const contract = kind === "contract" && compositesOf(program).find(({ keyword }) => keyword === "contract");
  const signature = contract ? contractSignature(contract, types, documentation) : entrySignature(program, types);
  const members = [
    `readonly kind: "${kind}";`,
    ...(name ? [`readonly name: ${JSON.stringify(name)};`] : []),
    "readonly path: string;",
    ...block('readonly "~types"?: {', [`kind: "${kind}";`, ...signature.properties], "};"),
  ];
  return { comment: docComment(signature.documentation), members };
}

function entrySignature({ syntax, facts }: CheckedProgram, types: PlainTypes): Signature {
  const argumentsOf = (parameters: readonly Syntax.Parameter[]) =>
    parameters.map(({ name }) => ({ name: name.text, type: known(facts.bindings.get(name), name).type }));
  const transaction = syntax.declarations.find((node) => node.kind === "Transaction");
  if (transaction) {
    const signers = labelled(argumentsOf(transaction.prepare?.parameters ?? []), () => "string");
    const properties = [
      argumentsProperty(argumentsOf(transaction.parameters), types),
      `signers: readonly [${signers}];`,
    ];
    return { documentation: transaction.documentation, properties };
  }
  const main = syntax.declarations.filter((node) => node.kind === "Function").find(({ name }) => name.text === "main");
  if (!main) return { documentation: undefined, properties: [] };
  const { result } = known(facts.functionTypes.get(main), main);
  const properties = [argumentsProperty(argumentsOf(main.parameters), types), `result: ${types.output(result)};`];
  return { documentation: main.documentation, properties };
}

function contractSignature(contract: CompositeType, types: PlainTypes, documentation: Documentation): Signature {
  const members = crossableMembersOf(contract).flatMap(({ name, kind, type }) => {
    const comment = docComment(documentation.ofMember(contract, name));
    if (kind !== "function" || type.kind !== "function") {
      return [...comment, `readonly ${propertyKey(name)}: ${types.output(type)};`];
    }
    const names = documentation.parameterNames(contract, name);
    const parameters = type.parameters.map((each, index) => ({ name: names[index] ?? "value", type: each }));
    const result = type.result === voidType ? "void" : types.output(type.result);
    return [...comment, `${propertyKey(name)}(${labelled(parameters, (each) => types.input(each))}): ${result};`];
  });
  const properties = [
    argumentsProperty(contract.initializer?.parameters ?? [], types),
    ...block("members: {", members, "};"),
  ];
  return { documentation: documentation.ofType(contract), properties };
}

type Parameters = readonly { readonly name: string; readonly type: Type }[];

function argumentsProperty(parameters: Parameters, types: PlainTypes): string {
  return `args: readonly [${labelled(parameters, (type) => types.input(type))}];`;
}

function labelled(parameters: Parameters, spell: (type: Type) => string): string {
  const names = new Names();
  return parameters.map(({ name, type }) => `${names.declare(name)}: ${spell(type)}`).join(", ");
}
