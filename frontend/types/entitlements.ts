import { insertEntitlement, mutateEntitlement, removeEntitlement } from "./built-in-types.ts";
import { allConformances, interfacesOf } from "./conformances.ts";
import { authorizationOf, entitlementSet } from "./constructors.ts";
import type {
  Access,
  Authorization,
  CompositeType,
  EntitlementMappingType,
  EntitlementSet,
  EntitlementType,
  Type,
} from "./model.ts";
import { unwrapOptional } from "./properties.ts";

const openness = { self: 0, contract: 1, account: 2, all: 3 } as const;

/**
 * Whether whoever has `held` may do what needs `required`. No authorization counts as `access(all)`. Between two
 * access modifiers, it says whether `required` is at least as open as `held`.
 */
export function permits(required: Access | Authorization, held: Access | Authorization): boolean {
  if (!required || held?.kind === "self") return true;
  switch (required.kind) {
    case "entitlements":
      return held?.kind === "entitlements" && satisfies(held, required);
    case "mapping":
      return false;
    default:
      if (held?.kind === "entitlements" || held?.kind === "mapping") return required.kind !== "self";
      return openness[required.kind] >= openness[held?.kind ?? "all"];
  }
}

function satisfies(held: EntitlementSet, required: EntitlementSet): boolean {
  if (held === required) return true;
  // Which entitlement of `E | F` is held is not known, so each must be enough alone.
  if (held.needs === "any") return held.entitlements.every((one) => areEnough([one], required));
  return areEnough(held.entitlements, required);
}

function areEnough(held: readonly EntitlementType[], { needs, entitlements }: EntitlementSet): boolean {
  const isHeld = (entitlement: EntitlementType): boolean => held.includes(entitlement);
  return needs === "all" ? entitlements.every(isHeld) : entitlements.some(isHeld);
}

function shared(left: EntitlementSet, right: EntitlementSet): EntitlementType[] {
  return left.entitlements.filter((entitlement) => right.entitlements.includes(entitlement));
}

/** The entitlements that both grant for certain. A reference that is read through another keeps only these. */
export function intersectAuthorizations(left: Authorization, right: Authorization): Authorization {
  if (!left || !right) return undefined;
  const both = shared(left, right);
  if (left.needs === right.needs) return left.needs === "all" ? authorizationOf("all", both) : undefined;
  const alternatives = left.needs === "any" ? left : right;
  return both.length === alternatives.entitlements.length ? alternatives : undefined;
}

/** The authorization of a reference that may be either of two. */
export function commonAuthorization(left: Authorization, right: Authorization): Authorization {
  if (!left || !right) return undefined;
  const both = shared(left, right);
  if (both.length > 0 && left.needs !== right.needs) return left.needs === "any" ? left : right;
  if (both.length > 0 && left.needs === "all") return entitlementSet("all", both);
  return entitlementSet("any", [...left.entitlements, ...right.entitlements]);
}

/**
 * A cache, since every `account.storage` asks for an image. Its key is the mapping's list of relations, which is
 * replaced whenever the mapping gains any.
 */
const knownImages = new WeakMap<object, WeakMap<EntitlementSet, Authorization | "unrepresentable">>();

/** The image of an authorization under a mapping. `(A, B) | C` cannot be written, and so is `"unrepresentable"`. */
export function mapAuthorization(
  mapping: EntitlementMappingType,
  held: Authorization,
): Authorization | "unrepresentable" {
  if (!held) return undefined;
  const known = knownImages.get(mapping.relations) ?? new WeakMap();
  if (!known.has(held)) knownImages.set(mapping.relations, known.set(held, imageOf(mapping, held)));
  return known.get(held);
}

function imageOf(mapping: EntitlementMappingType, held: EntitlementSet): Authorization | "unrepresentable" {
  const images = held.entitlements.map((entitlement) => {
    const outputs = mapping.relations.filter(({ input }) => input === entitlement).map(({ output }) => output);
    return [...new Set(mapping.includesIdentity ? [...outputs, entitlement] : outputs)];
  });
  if (held.needs === "any") {
    // Which entitlement of `E | F` is held is not known, so one that maps to nothing leaves nothing for certain.
    if (images.some((image) => image.length === 0)) return undefined;
    if (images.some((image) => image.length > 1)) return "unrepresentable";
  }
  return authorizationOf(held.needs, images.flat());
}

/** The least authorization that reaches every member of a type: what owning a value of it amounts to. */
export function supportedEntitlements(type: Type): Authorization {
  const needed = requirementsOf(unwrapOptional(type));
  const certain = needed.flatMap(({ needs, entitlements }) => (needs === "all" ? entitlements : []));
  const open = [...new Set(needed)].filter((set) => !areEnough(certain, set));
  if (certain.length === 0 && open.length === 1) return open[0];
  return authorizationOf("all", [...certain, ...open.flatMap(({ entitlements }) => entitlements)]);
}

function requirementsOf(type: Type): EntitlementSet[] {
  switch (type.kind) {
    case "array":
    case "dictionary":
      return [entitlementSet("all", [mutateEntitlement, insertEntitlement, removeEntitlement])];
    case "intersection":
      return interfacesOf(type).flatMap(declaredRequirements);
    case "composite": {
      const own = [type, ...allConformances(type)].flatMap(declaredRequirements);
      const { base } = type;
      return base && !(base.kind === "composite" && base.base) ? [...own, ...requirementsOf(base)] : own;
    }
    default:
      return [];
  }
}

function declaredRequirements(type: CompositeType): EntitlementSet[] {
  return [...type.members.values()].flatMap(({ access }) => {
    if (access.kind === "entitlements") return [access];
    if (access.kind !== "mapping") return [];
    return (
      authorizationOf(
        "all",
        access.relations.map(({ input }) => input),
      ) ?? []
    );
  });
}
