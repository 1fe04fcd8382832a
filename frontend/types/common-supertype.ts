import { isOpaque } from "./built-in-types.ts";
import { arrayOf, dictionaryOf, intersectionOf, optionalOf, referenceTo } from "./constructors.ts";
import { commonAuthorization } from "./entitlements.ts";
import { belongsTo, familiesOf } from "./families.ts";
import type { ArrayType, CompositeType, DictionaryType, ReferenceType, Type } from "./model.ts";
import { anyResourceType, anyStructType, anyType, hashableStructType, invalidType, neverType } from "./primitives.ts";
import { isHashable, isResource, unwrapOptional } from "./properties.ts";
import { allConformances, isSameType, isSubtype } from "./subtyping.ts";

/**
 * The type that Cadence infers for the elements of a literal or the branches of a conditional, or `invalidType`.
 * It is not always the least: Cadence makes one guess, and gives up if the guess does not fit.
 */
export function leastCommonSupertype(types: readonly Type[]): Type {
  const guess = join(types);
  return types.every((type) => isSubtype(type, guess)) ? guess : invalidType;
}

function join(all: readonly Type[]): Type {
  const types = [...new Set(all)].filter((type) => type !== neverType);
  const [first] = types;
  if (!first) return all.length > 0 ? neverType : invalidType;
  if (types.some(hasNoSupertype)) return invalidType;
  if (types.some((type) => type.kind === "optional")) return joinOptionals(types);
  if (types.every((type) => type.kind === "array")) return joinArrays(types);
  if (types.every((type) => type.kind === "dictionary")) return joinDictionaries(types);
  if (types.every((type) => type.kind === "reference")) return joinReferences(types);
  if (types.every((type) => isSameType(type, first))) return first;
  if (types.every(isConcreteComposite)) return joinComposites(types);
  return familiesOf(first).find((family) => types.every((type) => belongsTo(type, family))) ?? joinUnrelated(types);
}

function hasNoSupertype(type: Type): boolean {
  return type === invalidType || type === anyType || type.kind === "entitlement" || type.kind === "mapping";
}

function isConcreteComposite(type: Type): type is CompositeType {
  return type.kind === "composite" && !type.isInterface && type.keyword !== "transaction" && !isOpaque(type);
}

function joinOptionals(types: readonly Type[]): Type {
  const inner = join(types.map(unwrapOptional));
  if (inner === neverType) return optionalOf(neverType);
  if (inner === invalidType || inner === anyStructType) return inner;
  let joined = inner;
  for (let level = types.reduce((most, type) => Math.max(most, depthOf(type)), 0); level > 0; level--) {
    joined = optionalOf(joined);
  }
  return joined;
}

function depthOf(type: Type): number {
  return type.kind === "optional" ? 1 + depthOf(type.inner) : 0;
}

function joinArrays(types: readonly ArrayType[]): Type {
  const size = types[0]?.size;
  if (types.some((type) => type.size !== size)) return joinUnrelated(types);
  const element = join(types.map((type) => type.element));
  return element === invalidType ? invalidType : arrayOf(element, size);
}

function joinDictionaries(types: readonly DictionaryType[]): Type {
  const key = join(types.map((type) => type.key));
  const value = join(types.map((type) => type.value));
  if (key === invalidType || value === invalidType) return invalidType;
  return isHashable(key) ? dictionaryOf(key, value) : joinUnrelated(types);
}

function joinReferences(types: readonly ReferenceType[]): Type {
  const referenced = types[0]?.referenced;
  if (!referenced || types.some((type) => !isSameType(type.referenced, referenced))) return anyStructType;
  return referenceTo(referenced, types.map((type) => type.authorization).reduce(commonAuthorization));
}

/**
 * The intersection of the interfaces that all share. An oddity of Cadence: a composite without conformances is skipped
 * unless it comes first. It then does not fit the result, and no type is inferred.
 */
function joinComposites(types: readonly CompositeType[]): Type {
  const top = joinUnrelated(types);
  if (top === invalidType) return top;
  const common = types
    .map(allConformances)
    .reduce((kept, next) => (next.length === 0 ? kept : kept.filter((each) => next.includes(each))));
  if (common.length > 0) return intersectionOf(common);
  return top === anyResourceType ? top : anyStructType;
}

function joinUnrelated(types: readonly Type[]): Type {
  if (types.some(isResource)) return types.every(isResource) ? anyResourceType : invalidType;
  return types.every(isHashable) ? hashableStructType : anyStructType;
}
