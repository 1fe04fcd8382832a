// Interfaces used as types, and the concrete types that a contract interface used to require.

import { allConformances } from "../../../frontend/types/conformances.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert } from "../project/draft.ts";
import { importOf } from "../project/imports.ts";

/** `@FungibleToken.Vault` becomes `@{FungibleToken.Vault}`. */
export function bracketInterfaces(checked: CheckedDraft): Change[] {
  const bases = new Set<unknown>(checked.all("Composite").map(({ base }) => base));
  return checked.typeNodes.flatMap((node) => {
    const type = node.kind === "NominalType" && !bases.has(node) ? checked.facts.writtenTypes.get(node) : undefined;
    if (type?.kind !== "composite" || !type.isInterface) return [];
    return checked.change([insert(node.start, "{"), insert(node.end, "}")]);
  });
}

/** Within a contract interface, `resource Vault` becomes `resource interface Vault`. */
export function rewriteTypeRequirements(checked: CheckedDraft): Change[] {
  return checked.composites.flatMap(({ declaration: { keyword, isInterface, name }, type }) => {
    const isRequirement =
      type.container?.isInterface && !isInterface && (keyword === "resource" || keyword === "struct");
    return isRequirement ? checked.change([insert(name.start, "interface ")]) : [];
  });
}

/** A contract's `Vault` met the requirement `FungibleToken.Vault` by its name alone. Now it must say so. */
export function conformToRequirements(checked: CheckedDraft): Change[] {
  return checked.composites.flatMap(({ declaration, type }) => {
    if (!type.container || type.isInterface) return [];
    return allConformances(type.container).flatMap(({ name, nested }) => {
      const required = nested.get(type.name);
      if (required?.kind !== "composite" || !required.isInterface || required.keyword !== type.keyword) return [];
      if (allConformances(type).includes(required)) return [];
      const last = declaration.conformances.at(-1);
      const edit = insert((last ?? declaration.name).end, `${last ? "," : ":"} ${required.qualifiedName}`);
      return checked.change([edit, ...importOf(checked, name)]);
    });
  });
}
