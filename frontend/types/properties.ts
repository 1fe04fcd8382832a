import { isOpaque, stringBuilderType } from "./built-in-types.ts";
import { componentsOf } from "./constructors.ts";
import { belongsTo } from "./families.ts";
import type { CompositeType, FunctionType, Member, Type } from "./model.ts";
import {
  addressType,
  anyResourceAttachmentType,
  anyResourceType,
  anyStructAttachmentType,
  anyStructType,
  boolType,
  characterType,
  fixedPointType,
  hashableStructType,
  integerType,
  invalidType,
  metaType,
  neverType,
  numberType,
  pathType,
  signedNumberType,
  stringType,
  voidType,
} from "./primitives.ts";

// These five include the abstract types, such as `Integer`, but not `Never`.
export const isNumeric = (type: Type): boolean => belongsTo(type, numberType);
export const isInteger = (type: Type): boolean => belongsTo(type, integerType);
export const isFixedPoint = (type: Type): boolean => belongsTo(type, fixedPointType);
export const isSignedNumber = (type: Type): boolean => belongsTo(type, signedNumberType);
export const isPath = (type: Type): boolean => belongsTo(type, pathType);

/** `Number`, `Integer` and their kin, which have no arithmetic. */
export const isAbstractNumber = (type: Type): boolean => type.kind === "simple" && isNumeric(type);

/** The type of `nil`. */
export const isNil = (type: Type): boolean => type.kind === "optional" && type.inner === neverType;

/** Takes off every level of optional. */
export function unwrapOptional(type: Type): Type {
  let inner = type;
  while (inner.kind === "optional") inner = inner.inner;
  return inner;
}

export function isResource(type: Type): boolean {
  switch (type.kind) {
    case "simple":
      return type === anyResourceType || type === anyResourceAttachmentType;
    case "composite":
      return type.keyword === "resource" || (type.keyword === "attachment" && isForResource(type));
    case "optional":
      return isResource(type.inner);
    case "array":
      return isResource(type.element);
    case "dictionary":
      return isResource(type.value) || isResource(type.key);
    case "intersection":
      return type.interfaces[0]?.keyword === "resource";
    default:
      return false;
  }
}

/** Does not follow a base that is itself an attachment: the checker refuses that, and it may be part of a cycle. */
function isForResource({ base }: CompositeType): boolean {
  return base !== undefined && !(base.kind === "composite" && base.keyword === "attachment") && isResource(base);
}

export function isAttachment(type: Type): boolean {
  if (type.kind === "composite") return type.keyword === "attachment";
  return type === anyStructAttachmentType || type === anyResourceAttachmentType;
}

/** Whether values of this very type can have attachments. An intersection of interfaces can too. */
export function supportsAttachments(type: Type): boolean {
  if (type.kind !== "composite" || type.isInterface || isOpaque(type)) return false;
  return type.keyword === "struct" || type.keyword === "resource";
}

/**
 * Whether the function constructs a declared composite or any enum. Such a function is no subtype of a written function
 * type, whereas a converter such as `UInt8` is.
 */
export function isConstructor({ traits }: FunctionType): boolean {
  const constructed = traits?.constructs;
  return constructed?.kind === "composite" && (constructed.location !== undefined || constructed.keyword === "enum");
}

/** Whether it is or contains `invalidType`, about which an error was already reported. */
export function isInvalid(type: Type): boolean {
  if (type.kind === "simple" || type.kind === "number" || type.kind === "composite") return type === invalidType;
  return componentsOf(type).some(isInvalid);
}

function isText(type: Type): boolean {
  return type === stringType || type === characterType;
}

/** The values without parts that can go anywhere: into storage, events, arguments, results and dictionary keys. */
export function isScalar(type: Type): boolean {
  return (
    isNumeric(type) || isText(type) || type === boolType || type === addressType || type === metaType || isPath(type)
  );
}

export function isPrimitive(type: Type): boolean {
  const inner = unwrapOptional(type);
  return inner === voidType || (inner !== metaType && isScalar(inner));
}

/** What `*reference` can copy. */
export function isPrimitiveOrContainerOfPrimitives(type: Type): boolean {
  const isContainer = type.kind === "array" || type.kind === "dictionary";
  return isContainer ? componentsOf(type).every(isPrimitiveOrContainerOfPrimitives) : isPrimitive(type);
}

export function isHashable(type: Type): boolean {
  if (type.kind === "composite") return type.keyword === "enum";
  return isScalar(type) || type === hashableStructType || type === neverType;
}

export function isEquatable(type: Type): boolean {
  switch (type.kind) {
    case "optional":
    case "array":
    case "dictionary":
    case "range":
      return componentsOf(type).every(isEquatable);
    case "reference":
      return true;
    case "composite":
      return type.keyword === "enum";
    default:
      return isScalar(type) || type === voidType;
  }
}

export function isDeclaredEnum(type: Type): boolean {
  return type.kind === "composite" && type.keyword === "enum" && type.location !== undefined;
}

/** Whether `<` applies. */
export function isComparable(type: Type): boolean {
  if (type.kind === "array") return isComparable(type.element);
  return type.kind === "number" || isText(type) || type === boolType;
}

/** Whether a field or an element of this type, when it is read through a reference, comes as a reference too. */
export function containsFieldsOrElements(type: Type): boolean {
  const inner = unwrapOptional(type);
  switch (inner.kind) {
    case "array":
    case "dictionary":
    case "intersection":
      return true;
    case "composite":
      return inner.keyword !== "enum" && inner.keyword !== "transaction" && inner !== stringBuilderType;
    default:
      return inner === anyStructType || inner === anyResourceType;
  }
}

/** Does not look into the fields of composites. */
export function containsReference(type: Type): boolean {
  const generics = type.kind === "function" ? type.traits?.typeParameters : undefined;
  if (generics?.some(({ bound }) => bound && containsReference(bound))) return true;
  return type.kind === "reference" || componentsOf(type).some(containsReference);
}

/** The declared fields, which leaves out `uuid` and `owner`. */
export function fieldsOf(type: CompositeType): Member[] {
  return [...type.members.values()].filter(
    ({ kind, isBuiltIn, type }) => kind !== "function" && !isBuiltIn && !isInvalid(type),
  );
}

/** The type whose name a value of this type is: `S` for the constructor `S`, `UInt8` for the converter `UInt8`. */
export function constructedBy(type: Type | undefined): Type | undefined {
  return type?.kind === "function" ? type.traits?.constructs : undefined;
}
