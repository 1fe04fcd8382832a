// A function's own variables need no copy at their last use, nor among each other if none of them changes.
//
//     let first = rows[0]      const first = rows.get(0);
//     return first.length      return first.length;

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { isPrimitive, isResource } from "../../frontend/types/properties.ts";
import { Borrowings } from "./borrowing.ts";
import type { Callees } from "./callees.ts";
import { contains } from "./effects.ts";
import { lastingProperty } from "./lasting-fields.ts";
import { variablesSeenByPostConditions } from "./post-conditions.ts";
import { findVariables, handoverOf, lastUsesOf, rootsOf, sourceOf, type Variable } from "./variables.ts";

/** The expressions of a function whose values need no copy. One that a loop goes over stands for its elements. */
export interface Sharing {
  /** Nobody could tell them from a copy. */
  readonly uncopied: ReadonlySet<Syntax.Expression>;
  /** They stay as they are for as long as a variable reads them: see `borrowing.ts`. */
  readonly borrowed: ReadonlySet<Syntax.Expression>;
  readonly variables: ReadonlyMap<Binding | undefined, Variable>;
}

export const noSharing: Sharing = { uncopied: new Set(), borrowed: new Set(), variables: new Map() };

/** `parameters` are those that no other code reads afterwards. */
export function findSharing(
  facts: Facts,
  callees: Callees,
  root:
    | Syntax.FunctionDeclaration
    | Syntax.SpecialFunctionDeclaration
    | Syntax.FunctionExpression
    | Syntax.TransactionDeclaration,
  parameters: readonly Syntax.Parameter[],
): Sharing {
  const variables = findVariables(facts, callees, root, parameters);
  const borrowings = new Borrowings(facts, root, variables);
  const uncopied = new Set<Syntax.Expression>();
  const borrowed = new Set<Syntax.Expression>();
  const unchanging = new Set<Variable | undefined>();
  // The caller may have passed its own value without a copy (`read-only-arguments.ts`). A variable that shares it must
  // not be exposed, or a comparison of references could tell.
  const mayBeCallers = new Set<Variable | undefined>();
  // A post-condition may read a variable after what seems to be its last use.
  const body = root.kind === "Transaction" ? root.prepare?.body : root.body;
  const outliving = body && variablesSeenByPostConditions(facts, body);
  for (const [binding, variable] of variables) {
    if (binding?.declaration && outliving?.has(binding.declaration)) continue;
    const lastUses = lastUsesOf(variable);
    for (const use of lastUses) uncopied.add(use);
    if (!binding || isResource(binding.type)) continue;
    const handover = handoverOf(variable, root);
    if (handover) uncopied.add(handover);
    if (variable.mayChange || lastUses.length > 0) continue;
    unchanging.add(variable);
    const { isExposed } = variable;
    const source = sourceOf(variable);
    const owners = rootsOf(source).map((each) =>
      each.kind === "Identifier" ? variables.get(facts.bindings.get(each)) : undefined,
    );
    if (binding.kind === "parameter" || owners.some((owner) => mayBeCallers.has(owner))) mayBeCallers.add(variable);
    if (!source || owners.length === 0 || isPrimitive(binding.type) || readsLastingField(facts, source)) continue;
    if (owners.every((owner) => unchanging.has(owner))) {
      if (!(isExposed && mayBeCallers.has(variable))) uncopied.add(source);
    } else if (!isExposed && borrowings.admit(binding, variable, source)) {
      borrowed.add(source);
      // What it has borrowed may change after its last use, so no other variable can share it.
      unchanging.delete(variable);
    }
  }
  return { uncopied, borrowed, variables };
}

/** Such a field may change through another variable. */
function readsLastingField({ members }: Facts, expression: Syntax.Expression): boolean {
  return contains(expression, (node) => {
    const member = node.kind === "Member" ? members.get(node)?.member : undefined;
    return member !== undefined && lastingProperty(member) !== undefined;
  });
}
