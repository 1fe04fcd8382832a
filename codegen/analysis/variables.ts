// How a function uses its variables, which decides the copies that it can do without.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { isPrimitive } from "../../frontend/types/properties.ts";
import { capturesSelf, isFunction, isSelf } from "./effects.ts";

export interface Variable {
  /** The innermost loop around the declaration. */
  readonly loop: Node | undefined;
  /** Absent for a parameter and for the variable of a loop. */
  readonly initialValue: Syntax.Expression | undefined;
  readonly uses: Syntax.Identifier[];
  readonly returned: Syntax.Identifier[];
  isUsedRepeatedly: boolean;
  /** Some use takes the whole value, where others only read a part of it. */
  isTaken: boolean;
  /** A reference, a closure or a function of its own type sees its value. */
  isExposed: boolean;
  /** Some part of its value may change, now or later. */
  mayChange: boolean;
}

/** The uses that may take the value itself, since nobody could tell it from a copy. */
export function lastUsesOf({ uses, returned, isUsedRepeatedly, isExposed, isTaken }: Variable): Syntax.Identifier[] {
  if (isExposed || !isTaken) return [];
  return uses.length === 1 && !isUsedRepeatedly ? uses : returned;
}

/** The given parameters, and the variables that `root` declares outside of closures. */
export function findVariables(
  facts: Facts,
  root: Node,
  parameters: readonly Syntax.Parameter[],
): Map<Binding | undefined, Variable> {
  const variables = new Map<Binding | undefined, Variable>();
  const declare = (name: Syntax.Name, loop: Node | undefined, initialValue?: Syntax.Expression): void => {
    const flags = { isUsedRepeatedly: false, isTaken: false, isExposed: false, mayChange: false };
    variables.set(facts.bindings.get(name), { loop, initialValue, uses: [], returned: [], ...flags });
  };
  const variableOf = (node: Syntax.Expression | undefined): Variable | undefined =>
    node?.kind === "Identifier" && variables.size > 0 ? variables.get(facts.bindings.get(node)) : undefined;

  const visit = (node: Node, parent: Node, loop: Node | undefined, isInClosure: boolean): void => {
    if (node.kind === "Variable" && !isInClosure) declare(node.name, loop, node.value);
    if (node.kind === "For" && !isInClosure) declare(node.element, node);
    const exposed = exposedBy(facts, node, parent);
    if (exposed) for (const each of rootsOf(exposed).map(variableOf)) if (each) each.isExposed = true;
    for (const each of changedBy(facts, node, parent).flatMap(rootsOf).map(variableOf)) if (each) each.mayChange = true;
    const variable = node.kind === "Identifier" ? variableOf(node) : undefined;
    if (variable && node.kind === "Identifier") {
      variable.uses.push(node);
      if (parent.kind === "Return") variable.returned.push(node);
      variable.isUsedRepeatedly ||= loop !== variable.loop;
      variable.isTaken ||= parent.kind !== "Member" && parent.kind !== "Index" && parent.kind !== "For";
      variable.isExposed ||= isInClosure;
      variable.mayChange ||= isInClosure;
    }
    const innerLoop = node.kind === "While" || node.kind === "For" ? node : loop;
    forEachChild(node, (child) => visit(child, node, innerLoop, isInClosure || isFunction(child)));
  };

  for (const { name } of parameters) declare(name, undefined);
  visit(root, root, undefined, false);
  return variables;
}

/** Whether something may still refer to `self`, or to a part of it, once this function has returned. */
export function exposesSelf(facts: Facts, method: Node): boolean {
  let isExposed = capturesSelf(facts, method);
  const visit = (node: Node, parent: Node): void => {
    const isHarmless = node.kind === "Member" && onlyReads(facts, node, parent);
    isExposed ||= !isHarmless && rootsOf(exposedBy(facts, node, parent)).some((root) => isSelf(facts, root));
    forEachChild(node, (child) => visit(child, node));
  };
  visit(method, method);
  return isExposed;
}

/** The value that this node lets something else refer to. */
function exposedBy(facts: Facts, node: Node, parent: Node): Syntax.Expression | undefined {
  if (node.kind === "Reference") return node.operand;
  if (node.kind === "Index") return facts.attachmentAccesses.has(node) ? node.receiver : undefined;
  if (node.kind !== "Member") return undefined;
  const access = facts.members.get(node);
  if (access?.member.kind !== "function") return undefined;
  const isCalled = parent.kind === "Invocation" && parent.callee === node;
  return isCalled && access.member.isBuiltIn && node.name.text !== "forEachAttachment" ? undefined : node.receiver;
}

/** The values whose parts this node may change, or lets something else change. */
function changedBy(facts: Facts, node: Node, parent: Node): Syntax.Expression[] {
  switch (node.kind) {
    case "Assignment":
      return node.target.kind === "Identifier" ? [] : [node.target];
    case "Swap":
      return [node.left, node.right];
    case "Remove":
    case "Attach":
      return [node.base];
    case "Member":
      return facts.members.get(node)?.member.kind === "function" && !onlyReads(facts, node, parent)
        ? [node.receiver]
        : [];
    default: {
      const exposed = exposedBy(facts, node, parent);
      return exposed ? [exposed] : [];
    }
  }
}

/** Whether this is the call of a function that changes nothing, and gives out no reference to its receiver. */
function onlyReads(facts: Facts, callee: Syntax.MemberExpression, parent: Node): boolean {
  const member = facts.members.get(callee)?.member;
  if (parent.kind !== "Invocation" || parent.callee !== callee || member?.type.kind !== "function") return false;
  return member.type.isView && (!exposedBy(facts, callee, parent) || isPrimitive(member.type.result));
}

/** The variables that an expression may be a part of. */
export function rootsOf(expression: Syntax.Expression | undefined): Syntax.Expression[] {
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
