// The rules of Cadence's types, as far as the generator needs them. They may err on the strict side.

import * as T from "./types.ts";

export function isSubtype(sub: T.Type, sup: T.Type): boolean {
  if (sub.text === sup.text) return true;
  if (sub.kind === "declared" && sub.keyword === "attachment") return false;
  switch (sup.kind) {
    case "simple":
      if (sup === T.anyStruct || sup === T.anyResource) return T.isResource(sub) === T.isResource(sup);
      if (sub.kind === "declared") return sub.keyword === "enum" && sup.text === "HashableStruct";
      return sub.kind === "simple" && sub.supertypes.includes(sup.text);
    case "optional":
      return isSubtype(sub.kind === "optional" ? sub.inner : sub, sup.inner);
    case "array":
      return sub.kind === "array" && sub.size === sup.size && isSubtype(sub.element, sup.element);
    case "dictionary":
      return sub.kind === "dictionary" && isSubtype(sub.key, sup.key) && isSubtype(sub.value, sup.value);
    case "reference":
      return (
        sub.kind === "reference" &&
        sup.entitlements.every((entitlement) => sub.entitlements.includes(entitlement)) &&
        isSubtype(sub.target, sup.target)
      );
    case "function":
      return (
        sub.kind === "function" &&
        (sub.isView || !sup.isView) &&
        sub.parameters.length === sup.parameters.length &&
        sup.parameters.every((parameter, index) => isSubtype(parameter, sub.parameters[index] ?? T.voidType)) &&
        isSubtype(sub.result, sup.result)
      );
    case "declared":
      return sub.kind === "declared" && sub.conformances.includes(sup);
  }
}

/** The type of a field or an element that is read through a reference with the entitlements `outer`. */
export function throughReference(part: T.Type, outer: readonly string[], granted: readonly string[] = []): T.Type {
  const content = T.withoutOptionals(part);
  if (content.kind !== "reference" && !hasParts(content)) return part;
  if (part.kind === "optional") return T.optionalOf(throughReference(part.inner, outer, granted));
  return part.kind === "reference" ? limited(part, outer) : T.referenceTo(limited(part, outer), granted);
}

/** The references in a container give no more than the one through which it was reached. */
export function limited(type: T.Type, outer: readonly string[]): T.Type {
  switch (type.kind) {
    case "reference": {
      const common = type.entitlements.filter((entitlement) => outer.includes(entitlement));
      return T.referenceTo(limited(type.target, common), common);
    }
    case "optional":
      return T.optionalOf(limited(type.inner, outer));
    case "array":
      return T.arrayOf(limited(type.element, outer), type.size);
    case "dictionary":
      return T.dictionaryOf(type.key, limited(type.value, outer));
    default:
      return type;
  }
}

export function hasParts(type: T.Type): boolean {
  if (type.kind === "declared") return type.keyword !== "enum";
  if (type.kind === "simple") return type === T.anyStruct || type === T.anyResource || type.text.startsWith("{");
  return type.kind === "array" || type.kind === "dictionary";
}

export function isScalar(type: T.Type): boolean {
  return type.kind === "simple" && T.scalarTypes.includes(type);
}

export function isNumber(type: T.Type): boolean {
  return type.kind === "simple" && T.numberTypes.includes(type);
}

/** What `*` can copy, and what an event can carry. */
export function isPlainData(type: T.Type): boolean {
  if (type.kind === "dictionary" && !isPlainData(type.key)) return false;
  const content = T.contentOf(type);
  return content ? isPlainData(content) : isScalar(type) && type !== T.metaType;
}

export function isEquatable(type: T.Type): boolean {
  if (type.kind === "dictionary" && !isEquatable(type.key)) return false;
  const content = T.contentOf(type);
  if (content) return isEquatable(content);
  if (type.kind === "declared") return type.keyword === "enum";
  // References to scalars are left out: README.md says why.
  if (type.kind === "reference") return type.target.kind !== "simple" && hasParts(type.target);
  return isScalar(type) || (type.kind === "simple" && type.supertypes.length > 0);
}

export function isStorable(type: T.Type): boolean {
  return !mentions(type, (part) => part.kind === "reference" || part.kind === "function" || part === T.voidType);
}

export function pointsAtResource(type: T.Type): boolean {
  return mentions(type, (part) => part.kind === "reference" && T.isResource(part.target));
}

export function mentions(type: T.Type, test: (part: T.Type) => boolean): boolean {
  return test(type) || partsOf(type).some((part) => mentions(part, test));
}

function partsOf(type: T.Type): readonly T.Type[] {
  if (type.kind === "declared") return type.fields.map((field) => field.type);
  if (type.kind === "function") return [...type.parameters, type.result];
  const content = type.kind === "reference" ? type.target : T.contentOf(type);
  return content ? [content] : [];
}
