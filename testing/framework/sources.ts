// `Test` and `BlockchainHelpers`, as the checker sees them.

import { checkDeclarations } from "../../emulator/compiler/declarations.ts";
import { Declarations } from "../../frontend/built-ins/index.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { FRAMEWORK_FOLDER } from "../failures/problems.ts";
import { assertionDeclarations } from "./assertions.ts";
import BlockchainHelpers from "./BlockchainHelpers.cdc" with { type: "text" };
import { blockchainDeclarations } from "./blockchain.ts";
import Test from "./Test.cdc" with { type: "text" };

export const frameworkTexts = { Test, BlockchainHelpers };

export type FrameworkName = keyof typeof frameworkTexts;

export function isFrameworkName(name: string): name is FrameworkName {
  return Object.hasOwn(frameworkTexts, name);
}

/** Checks only its `declarations`, where those are given. `importTest` answers the one import of the helpers. */
export function checkFramework(
  name: FrameworkName,
  importTest: () => CheckedProgram,
  declarations?: string,
): CheckedProgram {
  const file = new SourceFile(frameworkTexts[name], `${FRAMEWORK_FOLDER}${name}.cdc`);
  const options = { location: { prefix: `I.${name}`, name }, resolveImport: importTest };
  const program = declarations ? checkDeclarations(file, options, declarations) : checkProgram(file, options);
  if (name === "Test") declareNativeMembers(program);
  return program;
}

/** Adds what `Test.cdc` cannot declare: functions with type parameters or optional arguments, or that use the chain. */
export function declareNativeMembers({ types }: CheckedProgram): void {
  const container = types.get("Test");
  if (container?.kind !== "composite") throw new TypeError("Test.cdc declares no contract");
  const declarations = new Declarations(assertionDeclarations + blockchainDeclarations);
  const scope = { types: Object.fromEntries(container.nested) };
  for (const name of declarations.names()) {
    const signature = declarations.read(name, scope);
    if (signature) container.members.set(name, { ...signature, container });
  }
}
