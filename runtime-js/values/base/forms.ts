// Takes values between the forms that `frontend/types/representation.ts` describes.

import type { Type } from "../../../frontend/types/model.ts";
import {
  addressType,
  anyStructType,
  characterType,
  privatePathType,
  publicPathType,
  storagePathType,
} from "../../../frontend/types/primitives.ts";
import { canBeNil, isBare, isTagged } from "../../../frontend/types/representation.ts";
import { fail } from "../../core/failure.ts";
import { Box, CadenceObject, Some, type Value } from "./value.ts";

/** Tags a scalar of a bare type. Nil stays nil. */
export function box(value: Value, type: Type): Value {
  if (typeof value === "string")
    return new Box(value, type === addressType || type === characterType ? type : typeOfPath(value));
  return typeof value === "number" || typeof value === "bigint" ? new Box(value, type) : value;
}

export function unbox(value: Value): Value {
  return value instanceof Box ? value.value : value;
}

export function typeOfPath(path: string): Type {
  if (path.startsWith("/storage/")) return storagePathType;
  return path.startsWith("/public/") ? publicPathType : privatePathType;
}

export function tag(value: Value, type: Type): Value {
  if (type.kind !== "optional") return typeof value !== "object" && isBare(type) ? box(value, type) : value;
  return value === null || canBeNil(type.inner) ? value : new Some(tag(value, type.inner));
}

/**
 * Transfers a tagged value to a supertype: it takes that type's form and loses the entitlements that the type lacks.
 * It gains levels of optional as needed, and a nil at any level becomes a plain nil.
 */
export function fitTo(value: Value, type: Type): Value {
  if (type.kind !== "optional") return value instanceof CadenceObject ? value.$as(type) : value;
  if (value === null) return null;
  const content = fitTo(value instanceof Some ? value.value : value, type.inner);
  return content === null && type.inner.kind === "optional" ? null : optional(content, type.inner);
}

export function convert(value: Value, from: Type, to: Type): Value {
  return fitTo(tag(value, from), to);
}

/** Wraps a value of type `inner` in an optional. */
export function optional(value: Value, inner: Type): Value {
  if (inner.kind === "optional") return new Some(tag(value, inner));
  return inner.kind === "simple" && canBeNil(inner) ? new Some(value) : value;
}

/** The content of an optional that is not nil. */
export function unwrap(value: Value, inner: Type): Value {
  if (!(value instanceof Some)) return value;
  return inner === anyStructType || isTagged(inner) ? value.value : fitTo(value.value, inner);
}

export function force(value: Value): Value {
  if (value === null) fail("force-nil", "unexpectedly found nil while forcing an Optional value");
  return value;
}

/** An oddity of Cadence: `??` takes a value that has not been wrapped as an optional for nil. */
export function optionalOrNil(value: Value): Value {
  return value instanceof Some ? value : null;
}

/** `!` on an `AnyStruct`, which takes off one level of optional if the value has any. */
export function forceTagged(value: Value): Value {
  return value instanceof Some ? value.value : force(value);
}
