// A variable that is only read can borrow its value from a field or an element, if nothing changes that until the
// variable's last use. So can the variable of a loop.
//
//     let order = self.orders[i]              const order = $borrow(this.orders.get(i));
//     self.total = self.total + order.size    $change(this).total = UFix64.add(this.total, order.size);
//
// The assignment does no harm. A struct, an array or a dictionary lies in just one field of a resource or a contract,
// so a change to a field of another name cannot reach it.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import type { Type } from "../../frontend/types/model.ts";
import { isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import { canChangeOthers, isBuiltIn, isFunction } from "./effects.ts";
import { handoverOf, stepAround, type Variable } from "./variables.ts";

/** Where a value lies. */
interface Home {
  readonly root: Binding | undefined;
  /** The innermost field of a resource or a contract on the way to it. */
  readonly field: string | undefined;
}

/** The borrowed variables of one function. */
export class Borrowings {
  readonly #facts: Facts;
  readonly #function: Node;
  readonly #variables: ReadonlyMap<Binding | undefined, Variable>;
  readonly #homes = new Map<Binding | undefined, Home>();
  /** The steps of the function that may change any value at all. */
  #changes: Node[] | undefined;

  constructor(facts: Facts, root: Node, variables: ReadonlyMap<Binding | undefined, Variable>) {
    this.#facts = facts;
    this.#function = root;
    this.#variables = variables;
  }

  /** Tells whether the variable can borrow from `source`. Variables must come in the order of their declarations. */
  admit(binding: Binding, { uses }: Variable, source: Syntax.Expression): boolean {
    const home = this.#homeOf(source);
    if (!home) return false;
    const last = uses.at(-1);
    const end = last ? stepAround(last, this.#function, source.end).end : source.end;
    const lender = this.#variables.get(home.root);
    // Whoever is handed the lender's value may change it under another name.
    if (lender && (handoverOf(lender, this.#function)?.start ?? end) < end) return false;
    this.#changes ??= changesIn(this.#facts, this.#function);
    const isDisturbed = this.#changes.some(
      (step) => step.start >= source.end && step.start < end && this.#canReach(step, home),
    );
    if (!isDisturbed) this.#homes.set(binding, home);
    return !isDisturbed;
  }

  /** Absent for anything but a way through fields and elements that follows no reference. */
  #homeOf(place: Syntax.Expression): Home | undefined {
    const type = this.#facts.expressionTypes.get(place);
    if (!type || unwrapOptional(type).kind === "reference") return undefined;
    switch (place.kind) {
      case "Identifier": {
        const root = this.#facts.bindings.get(place);
        return this.#homes.get(root) ?? { root, field: undefined };
      }
      case "Member": {
        const access = this.#facts.members.get(place);
        const outer = access && !access.member.isBuiltIn && this.#homeOf(place.receiver);
        if (!outer) return undefined;
        return isNeverCopied(access.accessedType) ? { root: outer.root, field: place.name.text } : outer;
      }
      case "Index":
        return this.#homeOf(place.receiver);
      case "Force":
      case "Cast":
        return this.#homeOf(place.operand);
      case "Binary":
        return place.operator === "??" && makesNewValue(place.right) ? this.#homeOf(place.left) : undefined;
      default:
        return undefined;
    }
  }

  #canReach(step: Node, { root, field }: Home): boolean {
    const facts = this.#facts;
    if (step.kind === "Variable") return true;
    const isElsewhere = (name: Syntax.Identifier): boolean => {
      const binding = facts.bindings.get(name);
      return binding !== undefined && binding !== root && this.#variables.has(binding) && !isResource(binding.type);
    };
    if (!canChangeOthers(facts, step, isElsewhere)) return false;
    const changed = changedPlace(facts, step);
    const changedField = changed && this.#homeOf(changed)?.field;
    if (changedField === undefined) return true;
    return field === undefined ? !this.#variables.has(root) : field === changedField;
  }
}

function isNeverCopied(type: Type): boolean {
  return isResource(type) || (type.kind === "composite" && type.keyword === "contract");
}

function makesNewValue({ kind }: Syntax.Expression): boolean {
  return kind === "Invocation" || kind === "ArrayLiteral" || kind === "DictionaryLiteral";
}

function changesIn(facts: Facts, root: Node): Node[] {
  const changes: Node[] = [];
  const visit = (node: Node): void => {
    if (isFunction(node)) return;
    // `let old <- self.items[id] <- new` may take a resource out of its account, which empties the structs in it.
    if (node.kind === "Variable" ? node.replacement : canChangeOthers(facts, node, () => false)) changes.push(node);
    forEachChild(node, visit);
  };
  forEachChild(root, visit);
  return changes;
}

/** The one place that a step changes, if it is a plain assignment or calls a function such as `append`. */
function changedPlace(facts: Facts, step: Node): Syntax.Expression | undefined {
  const callee = step.kind === "Invocation" && isBuiltIn(facts, step.callee) ? step.callee : undefined;
  const isMutation = callee?.kind === "Member" && /^(append|insert|remove)/.test(callee.name.text);
  const place = step.kind === "Assignment" ? step.target : isMutation ? callee.receiver : undefined;
  const type = place && facts.expressionTypes.get(place);
  return type && !isResource(type) ? place : undefined;
}
