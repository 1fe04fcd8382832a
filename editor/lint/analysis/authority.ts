// Which types and values carry entitlements.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { componentsOf } from "../../../frontend/types/constructors.ts";
import type { ReferenceType, Type } from "../../../frontend/types/model.ts";
import { anyStructType } from "../../../frontend/types/primitives.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";
import { builtInAccess, builtInCalled, reachable } from "./calls.ts";
import { allLocalSources, sourcesAcrossCalls, valuesOf } from "./sources.ts";

/** The type, and those of its elements, keys and targets, however deep. */
function partsOf(type: Type | undefined): Type[] {
  return reachable([type], (part) => (part.kind === "function" ? [] : componentsOf(part)));
}

function entitledReferenceIn(type: Type | undefined): ReferenceType | undefined {
  return partsOf(type).find(
    (part): part is ReferenceType => part.kind === "reference" && part.authorization !== undefined,
  );
}

/** A `Capability<&T>` loses any further entitlements when it is assigned, but a plain `Capability` keeps them. */
function mayHideEntitlements(type: Type | undefined): boolean {
  return partsOf(type).some((part) => part === anyStructType || (part.kind === "capability" && !part.borrowed));
}

/** The entitled reference that a place of this type holds, or can borrow, if it is given one of these values. */
export function entitlementsHeld(
  program: IndexedProgram,
  type: Type | undefined,
  values: () => readonly Syntax.Expression[],
): ReferenceType | undefined {
  const written = entitledReferenceIn(type);
  if (written || !mayHideEntitlements(type)) return written;
  return reachable(values(), (node) => (mayHideEntitlements(program.typeOf(node)) ? stepBack(program, node) : []))
    .map((node) => entitledReferenceIn(program.typeOf(node)) ?? entitledReferenceIn(typeIssued(program, node)))
    .find(Boolean);
}

function stepBack(program: IndexedProgram, node: Syntax.Expression): readonly Syntax.Expression[] {
  if (node.kind === "ArrayLiteral") return node.elements;
  if (node.kind === "DictionaryLiteral") return node.entries.map(({ value }) => value);
  if (node.kind === "Index") return [node.receiver];
  return node.kind === "Member" ? valuesOf(program, program.named(node)) : sourcesAcrossCalls(program, node);
}

/** The `T` of `issueWithType(path, type: Type<T>())`. */
function typeIssued(program: IndexedProgram, node: Syntax.Expression): Type | undefined {
  const isIssue = node.kind === "Invocation" && builtInAccess(program, node)?.name === "issueWithType";
  const argument = isIssue ? node.arguments.at(-1) : undefined;
  const written =
    argument && allLocalSources(program, argument.value).find((source) => builtInCalled(program, source) === "Type");
  return written?.kind === "Invocation" ? program.writtenType(written.typeArguments[0]) : undefined;
}
