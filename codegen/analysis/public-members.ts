// What `chain.contract` offers JavaScript. A module's definition and its `.d.ts` must agree on it.

import { allConformances } from "../../frontend/types/conformances.ts";
import type { CompositeType, Member, Type } from "../../frontend/types/model.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { isExportable, isImportable } from "../../frontend/types/storability.ts";

/** The contract's public fields and functions whose types can cross, with the default functions of its interfaces. */
export function crossableMembersOf(contract: CompositeType): Member[] {
  if (contract.isInterface) return [];
  const members = new Map(contract.members);
  for (const inherited of allConformances(contract).toReversed()) {
    for (const [name, member] of inherited.members) {
      if (member.hasImplementation && !members.has(name)) members.set(name, member);
    }
  }
  return [...members.values()].filter(
    (member) => member.access.kind === "all" && !member.isBuiltIn && canCross(member),
  );
}

function canCross({ kind, type }: Member): boolean {
  if (kind !== "function" || type.kind !== "function") return canLeave(type);
  return type.parameters.every(isImportable) && canLeave(type.result);
}

function canLeave(type: Type): boolean {
  return isExportable(type) && !isResource(type);
}
