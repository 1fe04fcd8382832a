// The functions whose code is known at a call. They are those of the same program, since an import may be updated.

import type { Binding, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Member } from "../../frontend/types/model.ts";
import { allConformances } from "../../frontend/types/subtyping.ts";
import { refersToSelf } from "./variables.ts";

export class Callees {
  readonly #facts: Facts;
  readonly #declarations = new Map<Binding | Member | undefined, Syntax.FunctionDeclaration>();
  readonly #refersToSelf = new Map<Syntax.FunctionDeclaration, boolean>();

  constructor(facts: Facts, { declarations }: Syntax.Program) {
    this.#facts = facts;
    for (const node of declarations) {
      if (node.kind === "Function") this.#declarations.set(facts.bindings.get(node.name), node);
      else if (node.kind === "Composite") this.#collectMethods(node);
    }
  }

  declarationOf({ callee }: Syntax.Invocation): Syntax.FunctionDeclaration | undefined {
    if (callee.kind === "Identifier") return this.#declarations.get(this.#facts.bindings.get(callee));
    return callee.kind === "Member" ? this.#declarations.get(this.#facts.members.get(callee)?.member) : undefined;
  }

  /** Whether the function may make a reference to its receiver, or to a part of it. */
  mayExposeReceiver(call: Syntax.Invocation): boolean {
    const method = this.declarationOf(call);
    if (!method) return true;
    const answer = this.#refersToSelf.get(method) ?? refersToSelf(this.#facts, method);
    this.#refersToSelf.set(method, answer);
    return answer;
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
}
