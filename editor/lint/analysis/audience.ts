// Who can call a function: anyone, or only whoever holds the contract's account.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { componentsOf } from "../../../frontend/types/constructors.ts";
import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";
import { builtInAccess, functionsReaching, type NamedFunction, reachable } from "./calls.ts";

export function isPublic({ access }: Syntax.NamedDeclaration): boolean {
  return access?.kind === "ScopeAccess" && access.scope === "all";
}

/** An entitlement keeps nobody out, if anyone can get such a value of their own. */
export function isOpenToAnyone(program: IndexedProgram, node: NamedFunction): boolean {
  const container = program.containerOf(node);
  if (!container) return false;
  if (node.kind === "SpecialFunction") return container.keyword === "struct" && (!node.access || isPublic(node));
  if (container.keyword === "contract") return isPublic(node);
  return (isPublic(node) || node.access?.kind === "Entitlements") && !administrativeTypes(program).has(container);
}

const known = new WeakMap<IndexedProgram, ReadonlySet<Type>>();

function administrativeTypes(program: IndexedProgram): ReadonlySet<Type> {
  const cached = known.get(program);
  if (cached) return cached;
  const exposed = exposedTypes(program);
  const isExposed = (type: Type): boolean =>
    exposed.some((part) => part === type || (part.kind === "intersection" && isSubtype(type, part)));
  const declared = program.all("Composite").flatMap((node) => program.facts.declaredTypes.get(node) ?? []);
  const types = new Set(
    declared.filter((type) => type.kind === "composite" && isKept(program, type) && !isExposed(type)),
  );
  known.set(program, types);
  return types;
}

/** Whether it is a resource that the contract makes for its own account, and never hands out. */
function isKept(program: IndexedProgram, type: CompositeType): boolean {
  const creations = type.keyword === "resource" ? program.constructionsOf(type) : [];
  const isOfContract = (node: Syntax.Declaration): boolean => program.containerOf(node)?.keyword === "contract";
  const isHandedOut = creations
    .flatMap((creation) => functionsReaching(program, creation))
    .some((creator) => creator.kind === "Function" && isPublic(creator) && isOfContract(creator));
  return creations.length > 0 && !isHandedOut;
}

/** In a public field or result of the contract, or behind a capability that it publishes. */
function exposedTypes(program: IndexedProgram): Type[] {
  const members = program
    .all("Field", "Function")
    .filter((node) => isPublic(node) && program.containerOf(node)?.keyword === "contract");
  const published = program
    .all("Invocation")
    .flatMap((call) => (builtInAccess(program, call)?.name === "publish" ? (call.arguments[0]?.value ?? []) : []));
  const types = [
    ...members.map((node) => program.writtenType(node.kind === "Field" ? node.annotation : node.returnType)),
    ...published.map((capability) => program.typeOf(capability)),
  ];
  return reachable(types, componentsOf);
}
