import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";

/** Post-conditions may name the variables at the top level of the body. */
export function variablesSeenByPostConditions(facts: Facts, body: Syntax.FunctionBody): Set<Syntax.Name> {
  const seen = new Set<Syntax.Name>();
  const visit = (node: Node): void => {
    const declaration = node.kind === "Identifier" ? facts.bindings.get(node)?.declaration : undefined;
    if (declaration && declaration.start > body.start && declaration.end < body.end) seen.add(declaration);
    forEachChild(node, visit);
  };
  body.postConditions.forEach(visit);
  return seen;
}
