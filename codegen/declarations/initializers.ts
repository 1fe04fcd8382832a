// An initializer that could read a field before it is set marks the fields as unset, so that such a read fails. One
// that lets a reference to a struct escape returns a copy.
//
//     init() {                          init() {
//         self.n = self.count()           this.$unsetFields();
//     }                                   this.n = this.count();
//                                         return this.$copy();
//                                       }

import type { Facts } from "../../frontend/checker/checked-program.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { capturesSelf, contains, isSelf } from "../analysis/effects.ts";
import { exposesSelf } from "../analysis/variables.ts";
import { type Context, known } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";

/** A contract's fields always start unset. Those of other composites do only where one could be read too early. */
export function openInitializer(context: Context, node: Node): js.Statement[] {
  const { type, value } = known(context.receiver, node);
  const isNeeded = type.keyword !== "contract" && maySeeUnsetField(context.facts, node);
  context.hasUnsetFields = isNeeded || type.keyword === "contract";
  return isNeeded ? [js.statement(runtime.invoke(value(), "$unsetFields"))] : [];
}

/** Callers take a new struct without a copy, so it must not be the one that its `init` has handed out. */
export function initialized({ receiver, facts }: Context, node: Node): js.Expression {
  return receiver?.type.keyword === "struct" && exposesSelf(facts, node)
    ? runtime.invoke(js.self(), "$copy")
    : js.self();
}

/**
 * The checker misses a read of an unset field in four places: in a closure, in the field's own first value, in a swap,
 * and after a `switch` whose `break` comes before the assignment.
 */
function maySeeUnsetField(facts: Facts, initializer: Node): boolean {
  const isFirst = (node: Node): boolean => node.kind === "Member" && facts.firstAssignments.has(node.name);
  const misleads = (node: Node): boolean => {
    if (node.kind === "Swap") return isFirst(node.left) || isFirst(node.right);
    if (node.kind === "Switch") return contains(node, isFirst) && contains(node, ({ kind }) => kind === "Break");
    if (node.kind !== "Assignment" || node.target.kind !== "Member") return false;
    return isFirst(node.target) && mayRead(facts, node.value, node.target.name.text);
  };
  return capturesSelf(facts, initializer) || contains(initializer, misleads);
}

function mayRead(facts: Facts, node: Node, field: string): boolean {
  if (node.kind === "Member" && isSelf(facts, node.receiver)) {
    return node.name.text === field || facts.members.get(node)?.member.kind === "function";
  }
  let isRead = isSelf(facts, node);
  forEachChild(node, (child) => {
    isRead ||= mayRead(facts, child, field);
  });
  return isRead;
}
