// How a function uses its variables, which decides the copies that it can do without.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { isFunction } from "./effects.ts";

export interface Variable {
  /** The innermost loop around the declaration. */
  readonly loop: Node | undefined;
  readonly uses: Syntax.Identifier[];
  readonly returned: Syntax.Identifier[];
  isUsedRepeatedly: boolean;
  /** Some use takes the whole value, where others only look into it. */
  isTaken: boolean;
  /** A reference, a closure or a bound function may see its value later. */
  isExposed: boolean;
}

/** The uses of a function's own variables that may take the value itself, since nobody could tell it from a copy. */
export function findLastUses(
  facts: Facts,
  root: Node,
  parameters: readonly Syntax.Parameter[],
): Set<Syntax.Identifier> {
  const lastUses = [...findVariables(facts, root, parameters).values()].flatMap(lastUsesOf);
  return new Set(lastUses);
}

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
  const declare = (name: Syntax.Name, loop: Node | undefined): void => {
    const variable = { loop, uses: [], returned: [], isUsedRepeatedly: false, isTaken: false, isExposed: false };
    variables.set(facts.bindings.get(name), variable);
  };
  const variableOf = (node: Syntax.Expression | undefined): Variable | undefined =>
    node?.kind === "Identifier" && variables.size > 0 ? variables.get(facts.bindings.get(node)) : undefined;

  const visit = (node: Node, parent: Node, loop: Node | undefined, isInClosure: boolean): void => {
    if (node.kind === "Variable" && !isInClosure) declare(node.name, loop);
    if (node.kind === "For" && !isInClosure) declare(node.element, node);
    const exposed = exposedBy(facts, node, parent);
    if (exposed) for (const each of rootsOf(exposed).map(variableOf)) if (each) each.isExposed = true;
    const variable = node.kind === "Identifier" ? variableOf(node) : undefined;
    if (variable && node.kind === "Identifier") {
      variable.uses.push(node);
      if (parent.kind === "Return") variable.returned.push(node);
      variable.isUsedRepeatedly ||= loop !== variable.loop;
      variable.isTaken ||= parent.kind !== "Member" && parent.kind !== "Index" && parent.kind !== "For";
      variable.isExposed ||= isInClosure;
    }
    const innerLoop = node.kind === "While" || node.kind === "For" ? node : loop;
    forEachChild(node, (child) => visit(child, node, innerLoop, isInClosure || isFunction(child)));
  };

  for (const { name } of parameters) declare(name, undefined);
  visit(root, root, undefined, false);
  return variables;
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
