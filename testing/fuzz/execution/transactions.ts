// The project's own transactions as steps.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { unmetered } from "../../../runtime-js/core/meter.ts";
import { entryLocations } from "../../../runtime-js/world/linker.ts";
import type { World } from "../../../runtime-js/world/world.ts";
import type { DeclaredTypes } from "../inputs/declared-types.ts";
import type { Parameter } from "../inputs/shape.ts";
import { parametersOf } from "./declarations.ts";
import type { TransactionCallable, TransactionFile } from "./step.ts";

export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

/** Compiles each against the contracts that are deployed. Gives those that the chain refuses. */
export function compileTransactions(world: World, files: readonly TransactionFile[]): LeftOut[] {
  return files.flatMap(({ pathFromRoot: name, source }) => {
    if ("problem" in source) return { name, reason: source.problem };
    const compile = () => world.requireCompiler().compile(source.text, source.path, entryLocations.transaction);
    const done = world.ledger.script(() => unmetered(compile));
    return "error" in done ? { name, reason: done.error.diagnostics[0]?.message ?? done.error.message } : [];
  });
}

export function transactionCallable(
  { pathFromRoot: name, pathFromTest }: TransactionFile,
  program: CheckedProgram,
  types: DeclaredTypes,
): TransactionCallable | LeftOut {
  const node = program.syntax.declarations.find((each) => each.kind === "Transaction");
  const own = types.parametersFor(parametersOf(program, node?.parameters ?? []));
  if ("problem" in own) return { name, reason: own.problem };
  const signers = (node?.prepare?.parameters ?? []).map(
    (signer): Parameter => ({ name: signer.name.text, shape: { kind: "account" } }),
  );
  const { path, text } = program.file;
  return {
    kind: "transaction",
    name,
    pathFromTest,
    program: { path, text },
    parameters: [...signers, ...own],
    signers: signers.length,
  };
}
