// How a function uses its variables, which decides the copies that it can do without.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import { isPrimitive } from "../../frontend/types/properties.ts";
import type { Callees } from "./callees.ts";
import { capturesSelf, contains, isFunction, isSelf } from "./effects.ts";

export interface Variable {
  /** The innermost loop around the declaration. */
  readonly loop: Node | undefined;
  /** Absent for a parameter and for the variable of a loop. */
  readonly initialValue: Syntax.Expression | undefined;
  readonly uses: Syntax.Identifier[];
  readonly returned: Syntax.Identifier[];
  /** Those to the variable itself, in closures too. */
  readonly assignments: Syntax.Assignment[];
  isSwapped: boolean;
  isUsedRepeatedly: boolean;
  /** Some use takes the whole value, where others only read a part of it. */
  isTaken: boolean;
  /** A reference or a closure may see its value. */
  isExposed: boolean;
  /** Some part of its value may change, now or later. */
  mayChange: boolean;
}

/** The uses that may take the value itself, since nobody could tell it from a copy. */
export function lastUsesOf({ uses, returned, isUsedRepeatedly, isExposed, isTaken }: Variable): Syntax.Identifier[] {
  if (isExposed || !isTaken) return [];
  return uses.length === 1 && !isUsedRepeatedly ? uses : returned;
}

/** What a variable that is no parameter gets its value from. For that of a loop, this holds the values. */
export function sourceOf({ initialValue, loop }: Variable): Syntax.Expression | undefined {
  return initialValue ?? (loop?.kind === "For" ? loop.iterable : undefined);
}

/**
 * The final use of a variable that has been built up, if it can take the value itself: it runs at most once, and no other
 * use in its statement still needs the value.
 *
 *     let row = self.rows[key]!
 *     row.append(1)
 *     self.rows[key] = row
 */
export function handoverOf(variable: Variable, root: Node): Syntax.Identifier | undefined {
  const { uses, mayChange, isExposed, isTaken } = variable;
  const source = sourceOf(variable);
  const last = uses.at(-1);
  if (!source || !last || !mayChange || !isTaken || isExposed) return undefined;
  const step = stepAround(last, root, source.end);
  const isAlone = (uses.at(-2)?.start ?? -1) < step.start;
  return isAlone && !contains(step, ({ kind }) => kind === "While" || kind === "For") ? last : undefined;
}

/** The outermost loop, statement or test that holds `use` and begins after `start`. It may need the value to its end. */
export function stepAround(use: Node, outer: Node, start: number): Node {
  if (outer.start >= start && outer.kind !== "Block" && outer.kind !== "If" && outer.kind !== "Guard") return outer;
  let inner = use;
  forEachChild(outer, (child) => {
    if (child.start <= use.start && use.end <= child.end) inner = child;
  });
  return stepAround(use, inner, start);
}

/** The given parameters, and the variables that `root` declares outside of closures. */
export function findVariables(
  facts: Facts,
  callees: Callees,
  root: Node,
  parameters: readonly Syntax.Parameter[],
): Map<Binding | undefined, Variable> {
  const finder = new VariableFinder(facts, callees, root);
  for (const { name } of parameters) finder.declare(name, undefined, undefined);
  finder.visit(root);
  return finder.variables;
}

class VariableFinder {
  readonly variables = new Map<Binding | undefined, Variable>();
  readonly #facts: Facts;
  readonly #callees: Callees;
  readonly #root: Node;
  #parent: Node;
  #loop: Node | undefined;
  #isInClosure = false;

  constructor(facts: Facts, callees: Callees, root: Node) {
    this.#facts = facts;
    this.#callees = callees;
    this.#root = root;
    this.#parent = root;
  }

  declare(name: Syntax.Name, loop: Node | undefined, initialValue: Syntax.Expression | undefined): void {
    this.variables.set(this.#facts.bindings.get(name), {
      loop,
      initialValue,
      uses: [],
      returned: [],
      assignments: [],
      isSwapped: false,
      isUsedRepeatedly: false,
      isTaken: false,
      isExposed: false,
      mayChange: false,
    });
  }

  readonly visit = (node: Node): void => {
    if (node.kind === "Identifier") this.#noteUse(node);
    else this.#enter(node);
  };

  #enter(node: Node): void {
    const parent = this.#parent;
    const loop = this.#loop;
    const isInClosure = this.#isInClosure;
    if (node.kind === "Variable" && !isInClosure) this.declare(node.name, loop, node.value);
    if (node.kind === "For" && !isInClosure) this.declare(node.element, node, undefined);
    if (this.variables.size > 0) this.#noteEffects(node, parent);
    this.#parent = node;
    if (node.kind === "While" || node.kind === "For") this.#loop = node;
    if (node !== this.#root && isFunction(node)) this.#isInClosure = true;
    forEachChild(node, this.visit);
    this.#parent = parent;
    this.#loop = loop;
    this.#isInClosure = isInClosure;
  }

  #noteUse(node: Syntax.Identifier): void {
    const variable = this.#variableOf(node);
    if (!variable) return;
    const { kind } = this.#parent;
    variable.uses.push(node);
    if (kind === "Return") variable.returned.push(node);
    variable.isSwapped ||= kind === "Swap";
    variable.isUsedRepeatedly ||= this.#loop !== variable.loop;
    variable.isTaken ||= kind !== "Member" && kind !== "Index" && kind !== "For";
    variable.isExposed ||= this.#isInClosure;
    variable.mayChange ||= this.#isInClosure;
  }

  #noteEffects(node: Node, parent: Node): void {
    const exposed = exposedBy(this.#facts, node, parent);
    if (exposed && !this.#isCallWithoutReference(node, parent)) this.#flag(exposed, "isExposed");
    switch (node.kind) {
      case "Member": {
        const isMethod = this.#facts.members.get(node)?.member.kind === "function";
        if (isMethod && !onlyReads(this.#facts, node, parent)) this.#flag(node.receiver, "mayChange");
        break;
      }
      case "Assignment":
        if (node.target.kind !== "Identifier") this.#flag(node.target, "mayChange");
        else this.#variableOf(node.target)?.assignments.push(node);
        break;
      case "Swap":
        this.#flag(node.left, "mayChange");
        this.#flag(node.right, "mayChange");
        break;
      case "Remove":
      case "Attach":
        this.#flag(node.base, "mayChange");
        break;
      default:
        if (exposed) this.#flag(exposed, "mayChange");
    }
  }

  /** Whether this names a struct's function in order to call it, and that makes no reference to `self`. */
  #isCallWithoutReference(node: Node, parent: Node): boolean {
    if (node.kind !== "Member" || parent.kind !== "Invocation" || parent.callee !== node) return false;
    const owner = this.#facts.members.get(node)?.accessedType;
    return owner?.kind === "composite" && owner.keyword === "struct" && !this.#callees.mayExposeReceiver(parent);
  }

  /** Sets the flag of each variable that `part` may be a part of. */
  #flag(part: Syntax.Expression, flag: "isExposed" | "mayChange"): void {
    for (const root of rootsOf(part)) {
      const variable = this.#variableOf(root);
      if (variable) variable[flag] = true;
    }
  }

  #variableOf(node: Syntax.Expression): Variable | undefined {
    if (node.kind !== "Identifier" || this.variables.size === 0) return undefined;
    return this.variables.get(this.#facts.bindings.get(node));
  }
}

/** Whether something may still refer to `self`, or to a part of it, once this function has returned. */
export function exposesSelf(facts: Facts, method: Node): boolean {
  return refersToSelf(facts, method, (node, parent) => node.kind === "Member" && onlyReads(facts, node, parent));
}

/** The same at any time while the function runs, leaving out the steps that are harmless. */
export function refersToSelf(facts: Facts, method: Node, isHarmless?: (node: Node, parent: Node) => boolean): boolean {
  let isExposed = capturesSelf(facts, method);
  const visit = (node: Node, parent: Node): void => {
    const exposed = exposedBy(facts, node, parent);
    if (exposed && !isHarmless?.(node, parent)) isExposed ||= rootsOf(exposed).some((root) => isSelf(facts, root));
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
