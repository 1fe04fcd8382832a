//     names.concat(["Ada"])
//     total == 0.0
//     Test.executeTransaction(transfer)

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Node } from "../../../../frontend/syntax/walk.ts";
import { deploymentResultType } from "../../../../frontend/types/built-in-types.ts";
import type { Type } from "../../../../frontend/types/model.ts";
import { boolType, neverType, voidType } from "../../../../frontend/types/primitives.ts";
import { isResource, unwrapOptional } from "../../../../frontend/types/properties.ts";
import { type IndexedProgram, isKind, liesWithin, nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess, builtInCalled } from "../../analysis/calls.ts";
import { callsView, changedCollection, hasUnknownEffects, holdersOf, placesChangedIn } from "../../analysis/effects.ts";
import { isExpectedToFail, isTestCode, testFunctionCalled } from "../../analysis/purpose.ts";
import type { Rule } from "../rule.ts";

export const unusedResult: Rule = {
  code: "unused-result",
  category: "unused-result-hint",
  *check(program) {
    for (const node of program.all("ExpressionStatement")) {
      const { expression } = node;
      const type = program.typeOf(expression);
      const inner = type && unwrapOptional(type);
      // To lose a resource is an error already.
      if (!inner || inner === voidType || inner === neverType || isResource(inner) || isExpectedToFail(program, node))
        continue;
      if (!hasEffect(program, expression)) {
        const hint =
          expression.kind === "Binary" && expression.operator === "=="
            ? "to assign, write `=`"
            : "use the result, or remove this";
        yield { node, message: `this only works out ${show(type)}, and nothing uses that`, hint };
      } else if (expression.kind === "Invocation" && reportsFailure(inner) && !checksItself(program, expression)) {
        const hint = "test it, or write `let _ = …` if a failure does not matter";
        yield { node, message: `nothing looks at this ${show(type)}, so a failure goes unnoticed`, hint };
      }
    }
  },
};

/** To fail is an effect too: `vault.borrow()!` is a check. */
function hasEffect(program: IndexedProgram, node: Syntax.Expression): boolean {
  if (node.kind === "Force" || (node.kind === "Cast" && node.operator === "as!")) return true;
  if (node.kind !== "Invocation")
    return nodesWithin(node).some(
      (part) => part.kind === "Invocation" && (isCheck(program, part) || !callsView(program, part)),
    );
  const called = declarationCalled(program, node);
  // Of a standard contract, only the declarations are checked.
  if (!called?.home.resultsOf(called.node).some((result) => called.home.typeOf(result)))
    return !callsView(program, node);
  const { home } = called;
  const isOwnCopy = (holder: Syntax.Expression): boolean => home.typeOf(holder)?.kind !== "reference";
  const isLocal = (place: Syntax.Expression): boolean => {
    const holders = holdersOf(place);
    const variable = home.declarationOf(home.named(holders.at(-1) ?? place));
    return variable !== undefined && liesWithin(variable, called.node) && holders.every(isOwnCopy);
  };
  const acts = (part: Node): boolean =>
    isKind(part, "Emit", "Destroy", "Remove") || isCheck(home, part) || hasUnknownEffects(home, part);
  return nodesWithin(called.node).some(acts) || !placesChangedIn(home, called.node).every(isLocal);
}

/** A `Bool`, or a result such as those of `Test`, `EVM` and `tryUpdate`. */
function reportsFailure(type: Type): boolean {
  if (type === boolType || type === deploymentResultType) return true;
  return (
    type.kind === "composite" && (type.name === "Error" || (type.name.endsWith("Result") && type.members.has("status")))
  );
}

/** Whether the function fails by itself where something goes wrong, or cannot be said to fail. */
function checksItself(program: IndexedProgram, call: Syntax.Invocation): boolean {
  if (changedCollection(program, call) || /^(load|copy)$/.test(builtInAccess(program, call)?.name ?? "")) return true;
  const called = declarationCalled(program, call);
  if (!called) return false;
  const { home, node } = called;
  // The framework's `mintFlow` and `burnFlow` only prepare a test, which then fails without them.
  if (home.checked.location.name === "BlockchainHelpers") return node.name.text.endsWith("Flow");
  const checks = (part: Node): boolean =>
    isCheck(home, part) || (part.kind === "Invocation" && checksDirectly(home, part));
  return isTestCode(home) && home.checked.location.name !== "Test" && nodesWithin(node).some(checks);
}

function checksDirectly(program: IndexedProgram, call: Syntax.Invocation): boolean {
  const called = declarationCalled(program, call);
  return (
    called !== undefined && called.home === program && nodesWithin(called.node).some((part) => isCheck(program, part))
  );
}

function isCheck(program: IndexedProgram, node: Node): boolean {
  const name = builtInCalled(program, node) ?? testFunctionCalled(program, node) ?? "";
  return node.kind === "TestCondition" || /^(panic|assert|expect|fail)/.test(name);
}

function declarationCalled(program: IndexedProgram, { callee }: Syntax.Invocation) {
  const named = program.named(callee);
  const home = named?.kind === "function" ? program.homeOf(named) : undefined;
  const node = home?.declarationOf(named);
  return home && node?.kind === "Function" && !home.containerOf(node)?.isInterface ? { home, node } : undefined;
}
