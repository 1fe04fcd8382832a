import { contractsOf } from "../../codegen/analysis/description.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyStructType } from "../../frontend/types/primitives.ts";

export interface Parameter {
  readonly name: string;
  readonly type: Type;
}

/** Those of a transaction, of a contract's `init`, or of a script's `main`. */
export function parametersOf(program: CheckedProgram): Parameter[] {
  return declaredParameters(program).map(({ name, annotation }) => ({
    name: name.text,
    type: program.facts.writtenTypes.get(annotation.type) ?? anyStructType,
  }));
}

export function declaredParameters({ syntax, location }: CheckedProgram): readonly Syntax.Parameter[] {
  if (location.address) return initializerOf(syntax)?.parameters ?? [];
  const main = syntax.declarations.filter((node) => node.kind === "Function").find(({ name }) => name.text === "main");
  return (transactionOf(syntax) ?? main)?.parameters ?? [];
}

function initializerOf(syntax: Syntax.Program): Syntax.SpecialFunctionDeclaration | undefined {
  const [contract] = contractsOf(syntax);
  const members = contract && !contract.isInterface ? contract.members : [];
  return members.filter((node) => node.kind === "SpecialFunction").find(({ name }) => name.text === "init");
}

export function signerCountOf(syntax: Syntax.Program): number {
  return transactionOf(syntax)?.prepare?.parameters.length ?? 0;
}

function transactionOf({ declarations }: Syntax.Program): Syntax.TransactionDeclaration | undefined {
  return declarations.find((node) => node.kind === "Transaction");
}
