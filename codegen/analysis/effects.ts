// What a piece of code may do when it runs.

import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { constructedBy, unwrapOptional } from "../../frontend/types/properties.ts";

export function isFunction(node: Node): boolean {
  return node.kind === "Function" || node.kind === "FunctionExpression";
}

/** Whether `test` holds for `node` or a part of it. The bodies of closures do not run with it, and are skipped. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  const visit = (part: Node): void => {
    if (isFound || (part !== node && isFunction(part))) return;
    isFound = test(part);
    if (!isFound) forEachChild(part, visit);
  };
  visit(node);
  return isFound;
}

export function isBuiltIn(facts: Facts, callee: Syntax.Expression): boolean {
  if (callee.kind === "Identifier") return facts.bindings.get(callee)?.kind === "built-in";
  return callee.kind === "Member" && facts.members.get(callee)?.member.isBuiltIn === true;
}

export function callsDeclaredCode(facts: Facts, node: Node): boolean {
  if (node.kind !== "Invocation" || isBuiltIn(facts, node.callee)) return false;
  const type = facts.expressionTypes.get(node.callee);
  const constructed = constructedBy(type);
  return constructed?.kind !== "composite" || (constructed.keyword !== "event" && constructed.keyword !== "enum");
}

/**
 * Whether this step could move a resource that no local variable holds, such as `self` or the target of a reference.
 */
export function canMoveOthers(facts: Facts, node: Node): boolean {
  if (node.kind === "Swap") return !isOwnPlace(facts, node.left) || !isOwnPlace(facts, node.right);
  if (node.kind === "Variable") return node.replacement !== undefined && !isOwnPlace(facts, node.value);
  return node.kind === "Invocation" && callHasSharedEffects(facts, node, (place) => !isOwnPlace(facts, place));
}

/** Whether a call may change what other code can see. A built-in changes only its receiver, which `isShared` judges. */
function callHasSharedEffects(
  facts: Facts,
  node: Syntax.Invocation,
  isShared: (place: Syntax.Expression) => boolean,
): boolean {
  const { callee } = node;
  const calleeType = facts.expressionTypes.get(callee);
  const type = calleeType && unwrapOptional(calleeType);
  if (type?.kind !== "function" || type.isView) return false;
  if (!isBuiltIn(facts, callee)) return callsDeclaredCode(facts, node);
  if (type.parameters.some(({ kind }) => kind === "function")) return true;
  return callee.kind === "Member" && isShared(callee.receiver);
}

/** A variable or `self`, or a part of one that is reached through no reference. */
function isOwnPlace(facts: Facts, place: Syntax.Expression, isOwn = (_name: Syntax.Identifier) => true): boolean {
  const type = facts.expressionTypes.get(place);
  if (!type || unwrapOptional(type).kind === "reference") return false;
  if (place.kind === "Member" || place.kind === "Index") return isOwnPlace(facts, place.receiver, isOwn);
  return place.kind === "Identifier" && facts.bindings.get(place)?.kind !== "contract" && isOwn(place);
}

/** Whether this step could change any struct, array or dictionary but those in the variables that `isPrivate` names. */
export function canChangeOthers(facts: Facts, node: Node, isPrivate: (name: Syntax.Identifier) => boolean): boolean {
  const isShared = (place: Syntax.Expression): boolean => !isOwnPlace(facts, place, isPrivate);
  const isPartOfShared = (target: Syntax.Expression): boolean => target.kind !== "Identifier" && isShared(target);
  switch (node.kind) {
    case "Assignment":
      return isPartOfShared(node.target);
    case "Swap":
      return isPartOfShared(node.left) || isPartOfShared(node.right);
    case "Remove":
      return true;
    case "Invocation":
      return callHasSharedEffects(facts, node, isShared);
    default:
      return false;
  }
}

/** Whether evaluating an expression could change anything. */
export function hasEffects(facts: Facts, expression: Syntax.Expression): boolean {
  return contains(expression, (node) => {
    const calleeType = node.kind === "Invocation" ? facts.expressionTypes.get(node.callee) : undefined;
    const type = calleeType && unwrapOptional(calleeType);
    return type?.kind === "function" && !type.isView;
  });
}

export function isSelf(facts: Facts, node: Node): boolean {
  return node.kind === "Identifier" && facts.bindings.get(node)?.kind === "self";
}

/** Whether `self` appears in `node`, or in a closure inside it. */
export function usesSelf(facts: Facts, node: Node): boolean {
  return contains(node, (part) => isSelf(facts, part)) || capturesSelf(facts, node);
}

/** Whether a closure inside `node` uses `self`. */
export function capturesSelf(facts: Facts, node: Node): boolean {
  let isCaptured = false;
  const visit = (part: Node): void => {
    if (isFunction(part)) isCaptured ||= usesSelf(facts, part);
    else forEachChild(part, visit);
  };
  forEachChild(node, visit);
  return isCaptured;
}

/** Whether a struct's function could still use `self` after the field or element that contains it is overwritten. */
export function canOutliveSelf(facts: Facts, method: Node): boolean {
  const isPrivate = (name: Syntax.Identifier): boolean => {
    const { kind, declaration } = facts.bindings.get(name) ?? {};
    return (
      kind === "self" || (declaration !== undefined && declaration.start > method.start && declaration.end < method.end)
    );
  };
  return capturesSelf(facts, method) || contains(method, (node) => canChangeOthers(facts, node, isPrivate));
}
