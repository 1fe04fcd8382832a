// What a piece of code may change.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { type IndexedProgram, isKind, type Named, nodesWithin } from "../../indexing/indexed-program.ts";
import { builtInAccess, reachable } from "./calls.ts";

const changingMembers = new Set(["append", "appendAll", "insert", "remove", "removeFirst", "removeLast"]);

/** The `list` of `list.append(1)`, and of the other calls that change an array or a dictionary. */
export function changedCollection(program: IndexedProgram, node: Node): Syntax.Expression | undefined {
  const access = node.kind === "Invocation" ? builtInAccess(program, node) : undefined;
  const isCollection = access?.on.kind === "array" || access?.on.kind === "dictionary";
  return isCollection && changingMembers.has(access.name) ? access.receiver : undefined;
}

/** The places that are written, or changed in place, by the code itself and not by what it calls. */
export function placesChangedIn(program: IndexedProgram, code: Node): Syntax.Expression[] {
  return nodesWithin(code).flatMap((node) => {
    if (node.kind === "Assignment") return [node.target];
    if (node.kind === "Swap") return [node.left, node.right];
    if (node.kind === "Variable") return node.replacement ? [node.value] : [];
    return changedCollection(program, node) ?? [];
  });
}

/** Whether it is a call of something that is not `view`, and whose effects `placesChangedIn` does not know. */
export function hasUnknownEffects(program: IndexedProgram, node: Node): boolean {
  if (node.kind !== "Invocation" || changedCollection(program, node) || program.parentOf(node)?.kind === "Emit")
    return false;
  return !callsView(program, node);
}

export function callsView(program: IndexedProgram, { callee }: Syntax.Invocation): boolean {
  const type = program.named(callee)?.type ?? program.typeOf(callee);
  return type?.kind === "function" && type.isView;
}

/** The place and those that hold it: for `self.rows[0].name` also `self.rows[0]`, `self.rows` and `self`. */
export function holdersOf(place: Syntax.Expression): Syntax.Expression[] {
  return reachable([place], (node) => {
    if (isKind(node, "Member", "Index")) return [node.receiver];
    return node.kind === "Force" ? [node.operand] : [];
  });
}

/** The variables and fields along a place, without `self` and contracts, which hold everything. */
function namesAlong(program: IndexedProgram, place: Syntax.Expression): Named[] {
  return holdersOf(place)
    .flatMap((holder) => program.named(holder) ?? [])
    .filter(({ kind }) => kind !== "self" && kind !== "contract");
}

/** Whether the code itself writes to the place, to a part of it, or to what holds it. */
export function changesPlace(program: IndexedProgram, code: Node, place: Syntax.Expression): boolean {
  const names = namesAlong(program, place);
  return placesChangedIn(program, code).some((changed) =>
    namesAlong(program, changed).some((name) => names.includes(name)),
  );
}
