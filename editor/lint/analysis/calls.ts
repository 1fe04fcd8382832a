// Which function a call means, and where a function is called from.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import type { Member, Type } from "../../../frontend/types/model.ts";
import type { IndexedProgram, NodeOf } from "../../indexing/indexed-program.ts";

/** A function with a name, an initializer, or a phase of a transaction. */
export type NamedFunction = NodeOf<"Function" | "SpecialFunction">;

export interface BuiltInAccess {
  readonly name: string;
  readonly receiver: Syntax.Expression;
  /** The receiver's type, without a reference or the optional of `?.`. */
  readonly on: Type;
}

/** Describes `list.length`, or the call `list.append(1)`, where the member is the language's own. */
export function builtInAccess(program: IndexedProgram, node: Node | undefined): BuiltInAccess | undefined {
  const access = node?.kind === "Invocation" ? node.callee : node;
  if (access?.kind !== "Member") return undefined;
  const facts = program.facts.members.get(access);
  if (!facts?.member.isBuiltIn) return undefined;
  return { name: access.name.text, receiver: access.receiver, on: facts.accessedType };
}

/** The name of the built-in function that is called, such as `panic` or `UInt8`. */
export function builtInCalled(program: IndexedProgram, node: Node | undefined): string | undefined {
  const callee = node?.kind === "Invocation" ? program.named(node.callee) : undefined;
  return callee?.kind === "built-in" ? callee.name : undefined;
}

/** The `x` of `UInt64(x)`. */
export function convertedNumber(program: IndexedProgram, node: Syntax.Expression): Syntax.Expression | undefined {
  const type = program.typeOf(node);
  const isConversion =
    node.kind === "Invocation" && type?.kind === "number" && builtInCalled(program, node) === type.name;
  return isConversion ? node.arguments[0]?.value : undefined;
}

/** If the program declares it, and not in an interface, whose functions others may replace. */
export function functionCalled(program: IndexedProgram, { callee }: Syntax.Invocation): NodeOf<"Function"> | undefined {
  const named = program.named(callee);
  const declaration = named?.kind === "function" ? program.declarationOf(named) : undefined;
  return declaration?.kind === "Function" && !program.containerOf(declaration)?.isInterface ? declaration : undefined;
}

/** The members of interfaces that a function or a field implements. */
export function requirementsOf(program: IndexedProgram, node: NamedFunction): Member[] {
  const container = program.containerOf(node);
  return container ? allConformances(container).flatMap(({ members }) => members.get(node.name.text) ?? []) : [];
}

/** The expressions that name the function, or an interface's that it implements. For `init`, those that name its type. */
export function referencesTo(program: IndexedProgram, node: NamedFunction): readonly Syntax.Expression[] {
  if (node.kind === "Function") {
    return [program.declaredBy(node), ...requirementsOf(program, node)].flatMap((named) => program.usesOf(named));
  }
  const container = program.containerOf(node);
  return container ? program.constructionsOf(container) : [];
}

export function functionAround(program: IndexedProgram, node: Node): NamedFunction | undefined {
  return program.enclosing(node, "Function", "SpecialFunction");
}

/** The function around the node, and all in the program that call it, directly or not. The nearest come first. */
export function functionsReaching(program: IndexedProgram, node: Node): NamedFunction[] {
  return reachable([functionAround(program, node)], (callee) =>
    referencesTo(program, callee).map((reference) => functionAround(program, reference)),
  );
}

/** The first items, and all to which steps lead from them, each once. */
export function reachable<Item>(
  first: readonly (Item | undefined)[],
  step: (item: Item) => readonly (Item | undefined)[],
): Item[] {
  const reached = new Set(first.filter((item) => item !== undefined));
  for (const item of reached) for (const next of step(item)) if (next !== undefined) reached.add(next);
  return [...reached];
}
