// Access modifiers: what they mean, where they may stand, and which code may use what they guard.

import { builtInTypeNames } from "../../built-ins/index.ts";
import { fixable, insert, remove, write } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { entitlementSet } from "../../types/constructors.ts";
import { type Access, type CompositeType, type EntitlementSet, EntitlementType, type Type } from "../../types/model.ts";
import { anyStructType, invalidType } from "../../types/primitives.ts";
import { unwrapOptional } from "../../types/properties.ts";
import { describeDeclaration, describeKind } from "../declaration-kinds.ts";
import { typesInScope } from "../names/candidates.ts";
import type { Context } from "../state/context.ts";
import { formerAccessHint } from "../wording/old-forms.ts";
import { show, suggest, withArticle } from "../wording/phrases.ts";
import { qualifiedNameHint, resolveTypeName } from "./type-names.ts";

const scopes = {
  self: { kind: "self" },
  contract: { kind: "contract" },
  account: { kind: "account" },
  all: { kind: "all" },
} as const;

export const publicAccess: Access = scopes.all;

type Modifiable = Extract<Syntax.Declaration, Syntax.NamedDeclaration>;

/** A missing or broken modifier is reported once, and then taken for `access(all)`. */
export function resolveAccess(context: Context, node: Syntax.AccessNode | undefined): Access {
  if (!node) return publicAccess;
  if (node.kind === "ScopeAccess") return scopes[node.scope];
  if (node.kind === "Entitlements") return resolveEntitlements(context, node);
  const type = resolveTypeName(context, node.mapping);
  if (type.kind === "mapping") return type;
  if (type !== invalidType) {
    context.report("invalid-entitlement-mapping-type", node.mapping, `${show(type)} is not an entitlement mapping`, {
      hint: type.kind === "entitlement" ? "remove the word `mapping`" : undefined,
      details: { type },
    });
  }
  return publicAccess;
}

export function resolveEntitlements(context: Context, node: Syntax.EntitlementsNode): EntitlementSet {
  const entitlements = node.entitlements.map((name) => {
    const isUnknown = name.nested.length === 0 && !context.types.find(name.name.text);
    const type = isUnknown ? reportUnknownEntitlement(context, name.name) : resolveTypeName(context, name);
    if (type.kind === "entitlement") return type;
    if (type.kind === "mapping") {
      context.report("mapping-access-missing-keyword", name, `${show(type)} is a mapping, not an entitlement`, {
        hint: `on a field, write \`access(mapping ${type.qualifiedName})\``,
      });
    } else if (type !== invalidType) {
      context.report("invalid-non-entitlement-access", name, `${show(type)} is not an entitlement`);
    }
    return placeholderEntitlement(context, name.name.text);
  });
  const set = entitlementSet(node.needs, entitlements);
  context.facts.writtenOrders.set(set, entitlements);
  return set;
}

function reportUnknownEntitlement(context: Context, name: Syntax.Name): Type {
  context.options.onUnknownName?.(name, () => typesInScope(context));
  if (context.hasUnknownNames) return invalidType;
  const isEntitlement = (each: string): boolean => context.types.find(each)?.type.kind === "entitlement";
  const entitlements = (): string[] => [...context.types.names(), ...builtInTypeNames()].filter(isEntitlement);
  const hint =
    formerAccessHint(name) ??
    qualifiedNameHint(context, name) ??
    suggest(context, name, () => [...entitlements(), ...Object.keys(scopes)]) ??
    `declare it with \`access(all) entitlement ${name.text}\``;
  context.report("not-declared", name, `cannot find the entitlement \`${name.text}\``, {
    hint,
    details: { name: name.text, kind: "type" },
  });
  return invalidType;
}

/**
 * Whether one of the entitlements was not found. That has been reported, so callers skip the errors that follow from
 * it.
 */
export function hasUnknownEntitlement(context: Context, { entitlements }: EntitlementSet): boolean {
  return entitlements.some((each) => context.unknownEntitlements.get(each.name) === each);
}

function placeholderEntitlement(context: Context, name: string): EntitlementType {
  const entitlement = context.unknownEntitlements.get(name) ?? new EntitlementType(name, context.location, undefined);
  context.unknownEntitlements.set(name, entitlement);
  return entitlement;
}

export function isPrivate(node: Syntax.AccessNode | undefined): boolean {
  return node !== undefined && (node.kind !== "ScopeAccess" || node.scope !== "all");
}

/** `container` is given for a field or a function that is a member. */
export function checkModifier(context: Context, declaration: Modifiable, container?: CompositeType): void {
  const { access } = declaration;
  const isLocal = context.frame.depth > 0;
  if (isLocal && !access) return;
  const noun = describeDeclaration(declaration);
  const isType = declaration.kind !== "Variable" && declaration.kind !== "Function" && declaration.kind !== "Field";
  if (!access) {
    const span = { start: declaration.start, end: declaration.name.end };
    const others = isType ? "" : ", `access(self)`, `access(contract)`, `access(account)` or an entitlement";
    const choices = container && !isType && !container.isInterface ? ["self", "contract", "account", "all"] : ["all"];
    const fixes = choices.map((scope) => insert(declaration.start, `access(${scope}) `));
    context.report(
      "missing-access-modifier",
      span,
      `the ${noun} \`${declaration.name.text}\` needs an access modifier`,
      {
        hint: fixable(`start it with \`access(all)\`${container ? others : ""}`, ...fixes),
        details: { kind: noun },
      },
    );
  } else if (isLocal) {
    context.report("invalid-access-modifier", access, `a local ${noun} takes no access modifier`, {
      hint: fixable("remove it", remove(context.file, access)),
      details: { kind: noun, access, rule: "local" },
    });
  } else if (access.kind === "Mapping") {
    checkMappingModifier(context, declaration, container);
  } else if (access.kind === "Entitlements") {
    if (hasUnknownEntitlement(context, resolveEntitlements(context, access))) return;
    if (holdsEntitledMembers(container) || container?.keyword === "attachment") return;
    const message = "only the members of a struct, a resource or an attachment can require entitlements";
    context.report("invalid-entitlement-access", access, message, { hint: "use `access(all)` or `access(account)`" });
  } else if (isType && access.scope !== "all") {
    context.report("invalid-access-modifier", access, `${withArticle(noun)} must be public, as every type is`, {
      hint: write(access, "access(all)"),
      details: { kind: noun, access, rule: "type" },
    });
  }
}

function holdsEntitledMembers(container: CompositeType | undefined): boolean {
  return container?.keyword === "struct" || container?.keyword === "resource";
}

export function checkMappingModifier(context: Context, declaration: Modifiable, container?: CompositeType): void {
  const { access } = declaration;
  if (access?.kind !== "Mapping" || resolveAccess(context, access).kind !== "mapping") return;
  if (!container || !holdsEntitledMembers(container)) {
    const place = container ? `in ${withArticle(describeKind(container))}` : "here";
    context.report("invalid-mapping-access", access, `mapped access cannot be used ${place}`, {
      hint: "it is for the fields of structs and resources",
    });
  } else if (declaration.kind !== "Field") {
    context.report("invalid-non-field-mapping-access", access, "only a field can have mapped access", {
      hint: "name the entitlements that the function needs, as in `access(E)`",
    });
  } else {
    const type = unwrapOptional(container.members.get(declaration.name.text)?.type ?? invalidType);
    if (type.kind !== "reference" && type !== anyStructType) return;
    const message = "a field with mapped access cannot be a reference or `AnyStruct`, which could hold one";
    context.report("invalid-mapping-access-member-type", access, message, { hint: "store the value itself" });
  }
}

export function enclosingContract(type: CompositeType | undefined): CompositeType | undefined {
  return !type || type.keyword === "contract" ? type : enclosingContract(type.container);
}

/** Whether the code being checked may use a member that `container` declares with `access(scope)`. */
export function isAccessibleHere(context: Context, scope: keyof typeof scopes, container: Type): boolean {
  if (scope === "all") return true;
  if (container.kind === "intersection")
    return container.interfaces.some((each) => isAccessibleHere(context, scope, each));
  if (container.kind !== "composite") return false;
  if (context.containers.has(container)) return true;
  if (scope === "contract") {
    const contract = enclosingContract(container);
    return contract !== undefined && context.containers.has(contract);
  }
  const { address, prefix } = context.location;
  const other = container.location;
  return scope === "account" && (address === undefined ? other?.prefix === prefix : other?.address === address);
}

export function describeAccessScope(scope: "self" | "contract" | "account", container: Type): string {
  if (scope === "self") return `inside ${show(container)}`;
  return scope === "contract" ? "inside the contract that declares it" : "by contracts in the same account";
}
