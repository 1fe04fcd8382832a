// Questions about a piece of code that its translation depends on.

import type { Binding, Facts } from "../frontend/checker/checked-program.ts";
import type * as Syntax from "../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../frontend/syntax/walk.ts";
import { unwrapOptional } from "../frontend/types/properties.ts";

function isFunction(node: Node): boolean {
  return node.kind === "Function" || node.kind === "FunctionExpression";
}

/** Looks at the code that runs with `node`, so not into the functions that it only declares. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  let isFound = test(node);
  forEachChild(node, (child) => {
    isFound ||= !isFunction(child) && contains(child, test);
  });
  return isFound;
}

export function isBuiltIn(facts: Facts, callee: Syntax.Expression): boolean {
  if (callee.kind === "Identifier") return facts.bindings.get(callee)?.kind === "built-in";
  return callee.kind === "Member" && facts.members.get(callee)?.member.isBuiltIn === true;
}

export function callsDeclaredCode(facts: Facts, node: Node): boolean {
  if (node.kind !== "Invocation" || isBuiltIn(facts, node.callee)) return false;
  const type = facts.expressionTypes.get(node.callee);
  const constructed = type?.kind === "function" ? type.traits?.constructs : undefined;
  return constructed?.kind !== "composite" || (constructed.keyword !== "event" && constructed.keyword !== "enum");
}

/** Whether this step could move a resource that no local variable holds, such as `self` or the target of a reference. */
export function canMoveOthers(facts: Facts, node: Node): boolean {
  if (node.kind === "Swap") return !isOwnPlace(facts, node.left) || !isOwnPlace(facts, node.right);
  if (node.kind === "Variable") return node.replacement !== undefined && !isOwnPlace(facts, node.value);
  if (node.kind !== "Invocation") return false;
  const { callee } = node;
  const calleeType = facts.expressionTypes.get(callee);
  const type = calleeType && unwrapOptional(calleeType);
  if (type?.kind !== "function" || type.isView) return false;
  if (!isBuiltIn(facts, callee)) return callsDeclaredCode(facts, node);
  if (type.parameters.some(({ kind }) => kind === "function")) return true;
  return callee.kind === "Member" && !isOwnPlace(facts, callee.receiver);
}

/** A variable or `self`, or a part of one that is reached through no reference. */
function isOwnPlace(facts: Facts, place: Syntax.Expression): boolean {
  const type = facts.expressionTypes.get(place);
  if (!type || unwrapOptional(type).kind === "reference") return false;
  if (place.kind === "Member" || place.kind === "Index") return isOwnPlace(facts, place.receiver);
  return place.kind === "Identifier" && facts.bindings.get(place)?.kind !== "contract";
}

interface Variable {
  /** The innermost loop around the declaration. */
  readonly loop: Node | undefined;
  readonly uses: Syntax.Identifier[];
  readonly returned: Syntax.Identifier[];
  isUsedRepeatedly: boolean;
  /** A reference, a closure or a bound function may see its value later. */
  isExposed: boolean;
}

/** The uses of a function's own variables that may take the value itself, since nobody could tell it from a copy. */
export function findLastUses(
  facts: Facts,
  root: Node,
  parameters: readonly Syntax.Parameter[],
): Set<Syntax.Identifier> {
  const variables = new Map<Binding | undefined, Variable>();
  const declare = (name: Syntax.Name, loop: Node | undefined): void => {
    const variable = { loop, uses: [], returned: [], isUsedRepeatedly: false, isExposed: false };
    variables.set(facts.bindings.get(name), variable);
  };
  const variableOf = (node: Syntax.Expression | undefined): Variable | undefined =>
    node?.kind === "Identifier" ? variables.get(facts.bindings.get(node)) : undefined;

  const visit = (node: Node, parent: Node, loop: Node | undefined, isInClosure: boolean): void => {
    if (node.kind === "Variable" && !isInClosure) declare(node.name, loop);
    if (node.kind === "For" && !isInClosure) declare(node.element, node);
    for (const exposed of rootsOf(exposedBy(facts, node, parent)).map(variableOf))
      if (exposed) exposed.isExposed = true;
    const variable = node.kind === "Identifier" ? variableOf(node) : undefined;
    if (variable && node.kind === "Identifier") {
      variable.uses.push(node);
      if (parent.kind === "Return") variable.returned.push(node);
      variable.isUsedRepeatedly ||= loop !== variable.loop;
      variable.isExposed ||= isInClosure;
    }
    const innerLoop = node.kind === "While" || node.kind === "For" ? node : loop;
    forEachChild(node, (child) => visit(child, node, innerLoop, isInClosure || isFunction(child)));
  };

  for (const { name } of parameters) declare(name, undefined);
  visit(root, root, undefined, false);
  const lastUses = [...variables.values()].flatMap(({ uses, returned, isUsedRepeatedly, isExposed }) => {
    if (isExposed) return [];
    return uses.length === 1 && !isUsedRepeatedly ? uses : returned;
  });
  return new Set(lastUses);
}

/** The value that this node lets something else hold on to. */
function exposedBy(facts: Facts, node: Node, parent: Node): Syntax.Expression | undefined {
  if (node.kind === "Reference") return node.operand;
  if (node.kind === "Index") return facts.attachmentAccesses.has(node) ? node.receiver : undefined;
  if (node.kind !== "Member") return undefined;
  const access = facts.members.get(node);
  if (access?.member.kind !== "function") return undefined;
  const isCalled = parent.kind === "Invocation" && parent.callee === node;
  return isCalled && access.member.isBuiltIn && node.name.text !== "forEachAttachment" ? undefined : node.receiver;
}

/** The variables that an expression may be a part of. */
function rootsOf(expression: Syntax.Expression | undefined): Syntax.Expression[] {
  switch (expression?.kind) {
    case "Identifier":
      return [expression];
    case "Member":
    case "Index":
      return rootsOf(expression.receiver);
    case "Force":
    case "Cast":
      return rootsOf(expression.operand);
    case "Binary":
      return [...rootsOf(expression.left), ...rootsOf(expression.right)];
    case "Conditional":
      return [...rootsOf(expression.whenTrue), ...rootsOf(expression.whenFalse)];
    default:
      return [];
  }
}
