// Where a value comes from, whichever branch is taken. The sources of `rate` here include `fee / total`:
//
//     let share = fee / total
//     let rate = isFree ? 0.0 : share

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { neverType } from "../../../frontend/types/primitives.ts";
import { type IndexedProgram, isKind, liesWithin, type Named } from "../../indexing/indexed-program.ts";
import { functionCalled, reachable, referencesTo } from "./calls.ts";

type Expression = Syntax.Expression;

/** The first value of a variable or a field, and each that is assigned to it. */
export function valuesOf(program: IndexedProgram, named: Named | undefined): Expression[] {
  const declaration = program.declarationOf(named);
  const assigned = program.usesOf(named).flatMap((use) => {
    const parent = program.parentOf(use);
    return parent?.kind === "Assignment" && parent.target === use ? parent.value : [];
  });
  return declaration?.kind === "Variable" ? [declaration.value, ...assigned] : assigned;
}

/** The values that a variable may have at this use, apart from those that a loop assigns further down. */
export function latestValuesOf(program: IndexedProgram, use: Syntax.Identifier): Expression[] {
  const around = program.ancestorsOf(use);
  const isInOtherBranch = (value: Expression): boolean =>
    around.some(
      (outer) => outer.kind === "If" && liesWithin(value, outer.whenTrue) && !liesWithin(use, outer.whenTrue),
    );
  const isCertain = (value: Expression): boolean => {
    const block = program.enclosing(value, "Block", "Switch", "Function", "SpecialFunction", "FunctionExpression");
    return block !== undefined && block.kind !== "Switch" && around.includes(block);
  };
  const earlier = valuesOf(program, program.named(use)).filter(
    (value) => value.end <= use.start && !isInOtherBranch(value),
  );
  return earlier.slice(Math.max(0, earlier.findLastIndex(isCertain)));
}

/** One step back, through an operator that hands its operand on, or through a variable. */
export function localSources(program: IndexedProgram, node: Expression): Expression[] {
  switch (node.kind) {
    case "Force":
    case "Cast":
    case "Reference":
      return [node.operand];
    case "Unary":
      return node.operator === "<-" || node.operator === "*" ? [node.operand] : [];
    case "Conditional":
      return [node.whenTrue, node.whenFalse];
    case "Binary":
      return node.operator === "??" ? [node.left, node.right].filter((side) => program.typeOf(side) !== neverType) : [];
    case "Identifier":
      return valuesOf(program, program.named(node));
    case "Member": {
      // The fields of a transaction are its variables.
      const receiver = program.typeOf(node.receiver);
      return receiver?.kind === "composite" && receiver.keyword === "transaction"
        ? valuesOf(program, program.named(node))
        : [];
    }
    default:
      return [];
  }
}

/** One step back, also into the program's functions and out to their callers. */
export function sourcesAcrossCalls(program: IndexedProgram, node: Expression): readonly Expression[] {
  if (node.kind === "Invocation") {
    const called = functionCalled(program, node);
    return called ? program.resultsOf(called) : [];
  }
  const named = program.named(node);
  const owner = named?.kind === "parameter" ? program.declarationOf(named) : undefined;
  if (!isKind(owner, "Function", "SpecialFunction")) return localSources(program, node);
  const position = owner.parameters.findIndex(({ name }) => name.text === named?.name);
  return referencesTo(program, owner).flatMap((callee) => program.callOf(callee)?.arguments[position]?.value ?? []);
}

/** The expression, and all that `localSources` leads to. */
export function allLocalSources(program: IndexedProgram, node: Expression): Expression[] {
  return reachable([node], (each) => localSources(program, each));
}
