// An argument needs no copy if the function only reads it, and nothing can change it until the function returns.
//
//     fun sum(_ items: [Int]): Int { … }
//     sum(self.items)                        sum(this.items)
//
// Only a call within one program can rely on that, since an import may be updated.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import type { Member } from "../../frontend/types/model.ts";
import { allConformances } from "../../frontend/types/subtyping.ts";
import { canChangeOthers, contains } from "./effects.ts";
import { findVariables, lastUsesOf } from "./variables.ts";

export class ReadOnlyArguments {
  readonly #facts: Facts;
  /** The functions whose code is known at a call. */
  readonly #declarations = new Map<Binding | Member | undefined, Syntax.FunctionDeclaration>();
  readonly #readOnly = new Map<Syntax.FunctionDeclaration, readonly boolean[]>();

  constructor(facts: Facts, { declarations }: Syntax.Program) {
    this.#facts = facts;
    for (const node of declarations) {
      if (node.kind === "Function") this.#declarations.set(facts.bindings.get(node.name), node);
      else if (node.kind === "Composite") this.#collectMethods(node);
    }
  }

  /** Whether the argument at `index` can go without a copy. */
  includes(call: Syntax.Invocation, index: number): boolean {
    const callee = this.#calleeOf(call);
    if (!callee) return false;
    const readOnly = this.#readOnly.get(callee) ?? this.#findReadOnly(callee);
    this.#readOnly.set(callee, readOnly);
    const canChange = (node: Node): boolean => canChangeOthers(this.#facts, node, () => false);
    return readOnly[index] === true && !call.arguments.slice(index + 1).some(({ value }) => contains(value, canChange));
  }

  /** Leaves out the functions that an interface declares: a call of one may run any implementation, and conditions. */
  #collectMethods(node: Syntax.CompositeDeclaration): void {
    const type = this.#facts.declaredTypes.get(node);
    if (type?.kind !== "composite") return;
    for (const member of node.members) {
      if (member.kind === "Composite") this.#collectMethods(member);
      if (member.kind !== "Function" || type.isInterface) continue;
      const isRequired = allConformances(type).some(({ members }) => members.has(member.name.text));
      if (!isRequired) this.#declarations.set(type.members.get(member.name.text), member);
    }
  }

  #calleeOf({ callee }: Syntax.Invocation): Syntax.FunctionDeclaration | undefined {
    if (callee.kind === "Identifier") return this.#declarations.get(this.#facts.bindings.get(callee));
    return callee.kind === "Member" ? this.#declarations.get(this.#facts.members.get(callee)?.member) : undefined;
  }

  #findReadOnly(callee: Syntax.FunctionDeclaration): boolean[] {
    const facts = this.#facts;
    const variables = findVariables(facts, callee, callee.parameters);
    const isLocal = (name: Syntax.Identifier): boolean => {
      const binding = facts.bindings.get(name);
      return binding?.kind !== "parameter" && variables.has(binding);
    };
    const isRecursion = (node: Node): boolean => node.kind === "Invocation" && this.#calleeOf(node) === callee;
    if (contains(callee, (node) => canChangeOthers(facts, node, isLocal) && !isRecursion(node))) return [];
    return callee.parameters.map(({ name }) => {
      const variable = variables.get(facts.bindings.get(name));
      return variable !== undefined && !variable.isExposed && lastUsesOf(variable).length === 0;
    });
  }
}
