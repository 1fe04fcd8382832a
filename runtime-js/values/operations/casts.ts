import { componentsOf, referenceTo } from "../../../frontend/types/constructors.ts";
import { describeApart } from "../../../frontend/types/identifiers.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { anyResourceType, anyStructType, neverType } from "../../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import { fail } from "../../core/failure.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { fitTo, optional, unbox } from "../base/forms.ts";
import { loadable, requireLoadable } from "../base/unloadable.ts";
import { innermost, typeOf, type Value } from "../base/value.ts";
import { Container } from "../ownership/container.ts";
import { Reference } from "../ownership/reference.ts";
import { requirePresent } from "../ownership/vacancy.ts";

/** `value as? type`, for a tagged value. */
export function cast(value: Value, type: Type): Value {
  const subject = subjectOf(value, type);
  return isSubtype(typeOf(subject), type) ? optional(fitTo(subject, type), type) : null;
}

/** `cast`, for a type that takes values as they are, or out of their boxes. */
export function castPlainly(value: Value, type: Type): Value {
  if (typeof value !== "object") return typeOf(value) === type ? value : null;
  if (value instanceof Container) return isSubtype(loadable(value).$type, type) ? value : null;
  const subject = innermost(loadable(value));
  return isSubtype(typeOf(subject), type) ? unbox(subject) : null;
}

/** `castPlainly`, for a type that has no subtypes. */
export function castExactly(value: Value, type: Type): Value {
  if (typeof value !== "object") return typeOf(value) === type ? value : null;
  const subject = innermost(loadable(value));
  return typeOf(subject) === type ? unbox(subject) : null;
}

/** `value as! type`, for a tagged value. */
export function forceCast(value: Value, type: Type): Value {
  if (value instanceof Container && value.$type === type) return value;
  const subject = subjectOf(value, type);
  const actual = typeOf(subject);
  if (isSubtype(actual, type)) return fitTo(subject, type);
  const remark = subject === null ? ": the value is nil" : "";
  fail("force-cast-type-mismatch", `failed to force-cast value: ${mismatchOf(type, actual)}${remark}`, {
    expected: type,
    actual,
    value: subject,
  });
}

export function mismatchOf(expected: Type, actual: Type): string {
  const [wanted, given] = describeApart(expected, actual);
  return `expected type \`${wanted}\`, got \`${given}\``;
}

/** Checks the receiver of a member, where that is a tagged value that has not been converted to its static type. */
export function asReceiver(value: Value, type: Type): Value {
  const actual = typeOf(value);
  if (canStandAs(actual, type) && (type.kind !== "optional" || actual.kind === "optional")) return value;
  fail("member-access-type", `this value has not been converted to its static type: ${mismatchOf(type, actual)}`, {
    expected: type,
    actual,
  });
}

/**
 * Like every member, this one looks through a reference, and then shows only the entitlements that the reference does.
 * Where the caller has followed the reference itself, `view` is the type that it refers to.
 */
export function getType(value: Value, view?: Type): Type {
  if (typeof value !== "object") return typeOf(value);
  requirePresent(value);
  if (value instanceof Reference) return getType(value.target, value.type.referenced);
  loadable(value);
  return view ? withEntitlementsOf(typeOf(value), view) : typeOf(value);
}

export function isInstance(value: Value, type: Type, view?: Type): boolean {
  requireLoadable(type);
  return canStandAs(getType(value, view), type);
}

/** Whether a value of the type `actual` may stand as `type`. Unlike a cast, this takes nil for a resource too. */
export function canStandAs(actual: Type, type: Type): boolean {
  return isSubtype(actual, type) || (unwrapOptional(actual) === neverType && unwrapOptional(type) === anyResourceType);
}

/** A cast looks through optionals, unless its target could hold them. */
function subjectOf(value: Value, type: Type): Value {
  if (typeof value !== "object") return value;
  loadable(value);
  const target = unwrapOptional(type);
  if (target === anyStructType || target === anyResourceType) return value;
  const subject = innermost(value);
  // What storage holds can change, so a storage reference takes on any type without entitlements, and is checked in use.
  if (subject instanceof Reference && subject.place && target.kind === "reference" && !isEntitled(target)) {
    return subject.retyped(referenceTo(target.referenced, subject.type.authorization));
  }
  return subject;
}

function isEntitled(type: Type): boolean {
  return (type.kind === "reference" && type.authorization !== undefined) || componentsOf(type).some(isEntitled);
}
