// A function's own variables need no copy at their last use, nor among each other if none of them changes.
//
//     let first = rows[0]      const first = rows.get(0);
//     return first.length      return first.length;

import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { contains } from "./effects.ts";
import { lastingProperty } from "./lasting-fields.ts";
import { findVariables, lastUsesOf, rootsOf, type Variable } from "./variables.ts";

/** The expressions whose values need no copy. `parameters` are those that no other code reads afterwards. */
export function findUncopied(
  facts: Facts,
  root: Node,
  parameters: readonly Syntax.Parameter[],
): Set<Syntax.Expression> {
  const variables = findVariables(facts, root, parameters);
  const uncopied = new Set<Syntax.Expression>();
  const unchanging = new Set<Variable | undefined>();
  // The caller may have passed its own value without a copy (`read-only-arguments.ts`). A variable that shares it must
  // not be exposed, or a comparison of references could tell.
  const mayBeCallers = new Set<Variable | undefined>();
  for (const [binding, variable] of variables) {
    const lastUses = lastUsesOf(variable);
    for (const use of lastUses) uncopied.add(use);
    if (!binding || isResource(binding.type) || variable.mayChange || lastUses.length > 0) continue;
    unchanging.add(variable);
    const { initialValue, isExposed } = variable;
    const sources = rootsOf(initialValue).map((each) =>
      each.kind === "Identifier" ? variables.get(facts.bindings.get(each)) : undefined,
    );
    if (binding.kind === "parameter" || sources.some((source) => mayBeCallers.has(source))) mayBeCallers.add(variable);
    const canShare = sources.length > 0 && sources.every((source) => unchanging.has(source));
    if (!initialValue || !canShare || readsLastingField(facts, initialValue)) continue;
    if (!(isExposed && mayBeCallers.has(variable))) uncopied.add(initialValue);
  }
  return uncopied;
}

/** Such a field may change through another variable. */
function readsLastingField({ members }: Facts, expression: Syntax.Expression): boolean {
  return contains(expression, (node) => {
    const member = node.kind === "Member" ? members.get(node)?.member : undefined;
    return member !== undefined && lastingProperty(member) !== undefined;
  });
}
