import type * as Syntax from "../../syntax/tree.ts";
import type { EntitlementMappingType, EntitlementType, Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { resolveTypeName } from "../annotations/type-names.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";

export function resolveRelations(
  context: Context,
  declaration: Syntax.EntitlementMappingDeclaration,
  mapping: EntitlementMappingType,
): void {
  mapping.relations = declaration.relations.flatMap((relation) => {
    const input = resolveEntitlement(context, relation.input);
    const output = resolveEntitlement(context, relation.output);
    return input && output ? [{ input, output }] : [];
  });
  context.unresolvedMappings.set(mapping, declaration);
}

function resolveEntitlement(context: Context, node: Syntax.NominalTypeNode): EntitlementType | undefined {
  const type = resolveTypeName(context, node);
  if (type.kind === "entitlement") return type;
  if (type !== invalidType) {
    context.report("invalid-non-entitlement-type-in-mapping", node, `${show(type)} is not an entitlement`, {
      hint: type.kind === "mapping" ? `write \`include ${type.qualifiedName}\`` : undefined,
    });
  }
  return undefined;
}

/** Merges the included mappings into this one. As in Cadence, that happens only when checking reaches it. */
export function resolveInclusions(context: Context, mapping: EntitlementMappingType, path = new Set<Type>()): void {
  const declaration = context.unresolvedMappings.get(mapping);
  if (!declaration) return;
  context.unresolvedMappings.delete(mapping);
  path.add(mapping);
  const included = new Set<Type>();
  for (const node of declaration.inclusions) {
    const other = resolveTypeName(context, node);
    if (other.kind !== "mapping") {
      if (other === invalidType) continue;
      context.report("invalid-entitlement-mapping-inclusion", node, `${show(other)} is not an entitlement mapping`, {
        details: { mapping, included: other },
      });
    } else if (included.has(other)) {
      context.report("duplicate-entitlement-mapping-inclusion", node, `${show(other)} is included twice`, {
        hint: "remove one",
        details: { mapping, included: other },
      });
    } else if (path.has(other)) {
      context.report("cyclic-entitlement-mapping", node, `this makes ${show(mapping)} include itself`, {
        details: { mapping, included: other },
      });
    } else {
      resolveInclusions(context, other, path);
      mapping.relations = [...new Set([...mapping.relations, ...other.relations])];
      mapping.includesIdentity ||= other.includesIdentity;
      included.add(other);
    }
  }
  path.delete(mapping);
}
