// How a static type decides the form of its values. The code generator and the runtime must agree on this.
//
// A value is *tagged* if its type can be read from it, as it must be inside `AnyStruct`. Objects, `Bool`, `String` and
// `Int` always are. Other scalars are bare where the static type says what they are, and boxed elsewhere. An optional
// is `null` or its content, unless the content could be nil as well: then it is tagged, and `Some` marks each level.

import { structStringerType } from "./built-in-types.ts";
import { componentsOf } from "./constructors.ts";
import type { CompositeType, NumberType, Type } from "./model.ts";
import {
  addressType,
  anyResourceType,
  anyStructType,
  anyType,
  characterType,
  hashableStructType,
  neverType,
  numberTypes,
  storableType,
  stringType,
} from "./primitives.ts";
import { isAbstractNumber, isPath } from "./properties.ts";

/**
 * The version of these forms and of the runtime's interface. A runtime runs the modules of its own version and of all
 * earlier ones.
 */
export const RUNTIME_VERSION = 2;

export function isAlwaysBigInt({ bits = 0, family }: NumberType): boolean {
  return bits > 64 || (bits === 64 && family === "word");
}

/** The form in which `type` holds a value that is within its range. */
export function represent(type: NumberType, value: bigint): number | bigint {
  return isAlwaysBigInt(type) ? value : narrow(value);
}

/** A `number` if the value is a safe integer, and otherwise the `bigint` itself. */
export function narrow(value: bigint): number | bigint {
  return value < 0x20000000000000n && value > -0x20000000000000n ? Number(value) : value;
}

/** Whether values of this type need a box to be tagged. */
export function isBare(type: Type): boolean {
  if (type.kind === "number") return type !== numberTypes.Int;
  if (type.kind !== "simple" || type === stringType || type === anyStructType) return false;
  return type === addressType || type === characterType || isPath(type);
}

export function canBeNil(type: Type): boolean {
  return type.kind === "optional" || holdsAnything(type);
}

export function isTagged(type: Type): boolean {
  return type.kind === "optional" ? type.inner === neverType || canBeNil(type.inner) : !isBare(type);
}

/** Whether a value of this type may be a box. */
export function isAbstract(type: Type): boolean {
  if (type.kind === "intersection") return type.interfaces.includes(structStringerType);
  return holdsAnything(type) || type === hashableStructType || isAbstractNumber(type);
}

/**
 * Whether a value of any subtype can be used as this type without conversion: it has the same form, and no entitlements
 * that this type would hide.
 */
export function acceptsSubtypesAsTheyAre(type: Type): boolean {
  switch (type.kind) {
    case "optional":
      return !canBeNil(type.inner) && acceptsSubtypesAsTheyAre(type.inner);
    case "reference":
    case "function":
      return false;
    case "capability":
      return !type.borrowed;
    case "array":
    case "dictionary":
      return !hidesEntitlements(type);
    default:
      return !isAbstract(type);
  }
}

/**
 * Whether a program could observe that a value of a subtype was not converted to this type: `1` is not `1 as Int?` to
 * `getType`, and an `auth(E) &T` is not a `&T` to a cast.
 */
export function isConversionObservable(type: Type): boolean {
  return type.kind === "optional" || !acceptsSubtypesAsTheyAre(type);
}

/** Whether a subtype may have entitlements that this type lacks, as `[auth(E) &T]` has beside `[&T]` or `AnyStruct`. */
export function hidesEntitlements(type: Type): boolean {
  if (type.kind === "reference" || type.kind === "capability") return true;
  return type === anyStructType || type === anyType || componentsOf(type).some(hidesEntitlements);
}

/** Whether a value of this type may hold entitlements, which it loses when it is converted to a supertype. */
export function carriesEntitlements(type: Type): boolean {
  switch (type.kind) {
    case "reference":
    case "capability":
      return true;
    case "optional":
      return carriesEntitlements(type.inner);
    case "array":
      return carriesEntitlements(type.element);
    case "dictionary":
    case "function":
      return componentsOf(type).some(carriesEntitlements);
    default:
      return type === anyType;
  }
}

function holdsAnything(type: Type): boolean {
  return type === anyStructType || type === anyResourceType || type === anyType || type === storableType;
}

/** Names that mean something on every JavaScript object or on the runtime's composites, yet are free in Cadence. */
const takenProperties = new Set(["__proto__", "constructor", "init", "owner", "account"]);

/** The property that holds a declared field or function. */
export function propertyName(name: string): string {
  return takenProperties.has(name) ? `${name}$` : name;
}

/** The property through which a call gets a function's result in the form that an interface declares. */
export function bridgeName(property: string, declarer: CompositeType): string {
  return `${property}$${declarer.qualifiedName.replaceAll(".", "$")}`;
}
