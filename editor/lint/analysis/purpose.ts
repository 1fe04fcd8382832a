// What a piece of code is for decides what can go wrong in it. A script changes nothing, and a test holds no money.

import type { Node } from "../../../frontend/syntax/walk.ts";
import { isLibrary } from "../../../frontend/types/model.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";

export function isTestCode({ checked }: IndexedProgram): boolean {
  const importsTest = checked.syntax.declarations.some(
    (node) => node.kind === "Import" && node.origin.kind === "identifier" && node.origin.text === "Test",
  );
  return importsTest || isLibrary(checked.location);
}

/** Whether the node is part of a contract or of a transaction's program, so that what it does stays on the chain. */
export function changesChain(program: IndexedProgram, node: Node): boolean {
  const isInContract = program
    .ancestorsOf(node)
    .some((outer) => outer.kind === "Composite" && outer.keyword === "contract");
  return isInContract || program.all("Transaction").length > 0;
}

/** The `name` of a call `Test.name(…)`. */
export function testFunctionCalled(program: IndexedProgram, node: Node): string | undefined {
  const callee = node.kind === "Invocation" ? node.callee : undefined;
  return callee?.kind === "Member" && program.named(callee.receiver)?.name === "Test" ? callee.name.text : undefined;
}

/** Code in `Test.expectFailure` runs only to fail, and its values are of no interest. */
export function isExpectedToFail(program: IndexedProgram, node: Node): boolean {
  return program.ancestorsOf(node).some((outer) => testFunctionCalled(program, outer) === "expectFailure");
}
