// Answers are cached, and may be asked for at any time: assigning a type's `conformances` or `base` starts a new
// revision of the hierarchy, which outdates them. The only answer that depends on members, `Storable`, is not cached.

import { structStringerType } from "./built-in-types.ts";
import { allConformances, interfacesOf } from "./conformances.ts";
import { componentsOf } from "./constructors.ts";
import { permits } from "./entitlements.ts";
import { belongsTo } from "./families.ts";
import { type CompositeType, type FunctionType, hierarchy, type SimpleType, type Type } from "./model.ts";
import {
  anyResourceAttachmentType,
  anyResourceType,
  anyStructAttachmentType,
  anyStructType,
  anyType,
  boolType,
  characterType,
  hashableStructType,
  neverType,
  storableType,
  stringType,
} from "./primitives.ts";
import { isAttachment, isConstructor, isHashable, isNumeric, isPath, isResource } from "./properties.ts";
import { isStorable } from "./storability.ts";

export { allConformances, interfacesOf };

export function isSubtype(sub: Type, sup: Type): boolean {
  if (sub === sup) return true;
  const known = sub.supertypes;
  if (known === undefined) return computeSubtype(sub, sup);
  const isRepeated = known.lastAsked === sup.serial && known.revision === hierarchy.revision;
  return isRepeated ? known.lastAnswer : computeSubtype(sub, sup);
}

function computeSubtype(sub: Type, sup: Type): boolean {
  if (sub === neverType) return true;
  if (sup.kind === "number") return false;
  if (sup.kind === "simple") return isSubtypeOfSimple(sub, sup);

  const { revision } = hierarchy;
  if (sub.supertypes?.revision !== revision) {
    sub.supertypes = { revision, answers: new WeakMap(), lastAsked: 0, lastAnswer: false };
  }
  const known = sub.supertypes;
  let answer = known.answers.get(sup);
  if (answer === undefined) {
    answer = isSubtypeByStructure(sub, sup);
    known.answers.set(sup, answer);
  }
  known.lastAsked = sup.serial;
  known.lastAnswer = answer;
  return answer;
}

function isSubtypeOfSimple(sub: Type, sup: SimpleType): boolean {
  switch (sup) {
    case anyStructType:
      return sub !== anyType && !isResource(sub);
    case anyResourceType:
      return isResource(sub);
    case anyType:
      return true;
    case anyStructAttachmentType:
      return isAttachment(sub) && !isResource(sub);
    case anyResourceAttachmentType:
      return isAttachment(sub) && isResource(sub);
    case hashableStructType:
      return isHashable(sub);
    case storableType:
      return isStorable(sub);
    default:
      return belongsTo(sub, sup);
  }
}

function isSubtypeByStructure(sub: Type, sup: Type): boolean {
  switch (sup.kind) {
    case "optional":
      return isSubtype(sub.kind === "optional" ? sub.inner : sub, sup.inner);
    case "array":
      return sub.kind === "array" && sub.size === sup.size && isSubtype(sub.element, sup.element);
    case "dictionary":
      return sub.kind === "dictionary" && isSubtype(sub.key, sup.key) && isSubtype(sub.value, sup.value);
    case "reference":
      return (
        sub.kind === "reference" &&
        permits(sup.authorization, sub.authorization) &&
        isSubtype(sub.referenced, sup.referenced)
      );
    case "capability":
      return sub.kind === "capability" && isArgumentSubtype(sub.borrowed, sup.borrowed);
    case "range":
      return sub.kind === "range" && isArgumentSubtype(sub.element, sup.element);
    case "function":
      return (
        sub.kind === "function" &&
        (sub.isView || !sup.isView) &&
        areCalledAlike(sub, sup) &&
        arePairwise(sup.parameters, sub.parameters, isSubtype) &&
        isSubtype(sub.result, sup.result)
      );
    case "intersection": {
      const held = interfacesHeldBy(sub);
      return sup.interfaces.every((required) => held.includes(required));
    }
    case "composite":
      if (sub.kind === "intersection") return interfacesOf(sub).includes(sup);
      return sub.kind === "composite" && sub.keyword === sup.keyword && allConformances(sub).includes(sup);
    default:
      return false;
  }
}

function isArgumentSubtype(sub: Type | undefined, sup: Type | undefined): boolean {
  return sup === undefined || (sub !== undefined && isSubtype(sub, sup));
}

function interfacesHeldBy(type: Type): readonly CompositeType[] {
  if (type.kind === "composite") return allConformances(type);
  if (type.kind === "intersection") return interfacesOf(type);
  // `Address` and the concrete fixed-point types have a `toString` too, yet Cadence leaves them out.
  if (type.kind === "number" && type.family === "fixed") return [];
  const isStringer =
    isNumeric(type) || isPath(type) || type === stringType || type === characterType || type === boolType;
  return isStringer ? [structStringerType] : [];
}

function arePairwise<Item>(
  left: readonly Item[],
  right: readonly Item[],
  test: (left: Item, right: Item) => boolean,
): boolean {
  return (
    left.length === right.length &&
    left.every((item, index) => {
      const other = right[index];
      return other !== undefined && test(item, other);
    })
  );
}

function areCalledAlike(left: FunctionType, right: FunctionType): boolean {
  return (
    isConstructor(left) === isConstructor(right) &&
    left.traits?.requiredArguments === right.traits?.requiredArguments &&
    left.traits?.isVariadic === right.traits?.isVariadic &&
    arePairwise(left.traits?.typeParameters ?? [], right.traits?.typeParameters ?? [], (a, b) => a.bound === b.bound)
  );
}

/**
 * Equality as the checker sees it. Beyond `===`, it ignores the traits of a converter such as `UInt8`, and an interface
 * that an intersection both names and inherits: `{Vault, Provider}` is `{Vault}`, under another identifier.
 */
export function isSameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.kind !== right.kind || !isSubtype(left, right) || !isSubtype(right, left)) return false;
  if (left.kind === "reference" && right.kind === "reference" && left.authorization !== right.authorization)
    return false;
  return arePairwise(componentsOf(left), componentsOf(right), isSameType);
}
