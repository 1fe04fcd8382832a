// An argument needs no copy if the function only reads it, and nothing can change it until the function returns.
//
//     fun sum(_ items: [Int]): Int { … }
//     sum(self.items)                        sum(this.items)

import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import type { Callees } from "./callees.ts";
import { canChangeOthers, contains } from "./effects.ts";
import { findVariables, lastUsesOf } from "./variables.ts";

export class ReadOnlyArguments {
  readonly #facts: Facts;
  readonly #callees: Callees;
  readonly #readOnly = new Map<Syntax.FunctionDeclaration, readonly boolean[]>();

  constructor(facts: Facts, callees: Callees) {
    this.#facts = facts;
    this.#callees = callees;
  }

  /** Whether the argument at `index` can go without a copy. */
  includes(call: Syntax.Invocation, index: number): boolean {
    const callee = this.#callees.declarationOf(call);
    if (!callee) return false;
    const readOnly = this.#readOnly.get(callee) ?? this.#findReadOnly(callee);
    this.#readOnly.set(callee, readOnly);
    const canChange = (node: Node): boolean => canChangeOthers(this.#facts, node, () => false);
    return readOnly[index] === true && !call.arguments.slice(index + 1).some(({ value }) => contains(value, canChange));
  }

  #findReadOnly(callee: Syntax.FunctionDeclaration): boolean[] {
    const facts = this.#facts;
    const variables = findVariables(facts, this.#callees, callee, callee.parameters);
    const isLocal = (name: Syntax.Identifier): boolean => {
      const binding = facts.bindings.get(name);
      return binding?.kind !== "parameter" && variables.has(binding);
    };
    const isRecursion = (node: Node): boolean =>
      node.kind === "Invocation" && this.#callees.declarationOf(node) === callee;
    if (contains(callee, (node) => canChangeOthers(facts, node, isLocal) && !isRecursion(node))) return [];
    return callee.parameters.map(({ name }) => {
      const variable = variables.get(facts.bindings.get(name));
      return variable !== undefined && !variable.isExposed && lastUsesOf(variable).length === 0;
    });
  }
}
