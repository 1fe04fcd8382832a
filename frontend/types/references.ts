// What a field or an element becomes when it is read through a reference. The reader gets no entitlement out of it that
// the reference itself lacks:
//
//     let box: &Box = …    // with `access(all) let key: Capability<auth(Withdraw) &Vault>`
//     box.key              // a `Capability<&Vault>`

import { mapComponents, optionalOf, referenceTo, withSignature } from "./constructors.ts";
import { intersectAuthorizations } from "./entitlements.ts";
import type { Authorization, Type } from "./model.ts";
import { containsFieldsOrElements, unwrapOptional } from "./properties.ts";

/** Whether a part of this type comes as a reference. Other parts are copied. */
export function isReadAsReference(part: Type): boolean {
  return unwrapOptional(part).kind === "reference" || containsFieldsOrElements(part);
}

/** The reference to a part, inside the part's optionals. A part that is a reference is not referred to again. */
export function referenceToPart(part: Type, authorization?: Authorization): Type {
  if (part.kind === "optional") return optionalOf(referenceToPart(part.inner, authorization));
  return part.kind === "reference" ? part : referenceTo(part, authorization);
}

/** The type that reading an element gives. `outer` is the authorization of the reference that is read through. */
export function typeThroughReference(part: Type, outer: Authorization): Type {
  const limited = limitAuthorizations(part, outer);
  return isReadAsReference(part) ? referenceToPart(limited) : limited;
}

/**
 * Removes the entitlements that `outer` lacks from each reference that a reader could obtain from this type. This is
 * contravariant: a function's parameters come from the reader and stay as they are, but the parameters of a callback,
 * the `&T` in `fun(fun(&T))`, go to the reader again.
 */
export function limitAuthorizations(type: Type, outer: Authorization, isObtained = true): Type {
  if (type.kind === "reference" && isObtained) {
    const authorization = intersectAuthorizations(outer, type.authorization);
    return referenceTo(limitAuthorizations(type.referenced, authorization), authorization);
  }
  if (type.kind !== "function") return mapComponents(type, (part) => limitAuthorizations(part, outer, isObtained));
  const parameters = type.parameters.map((parameter) => limitAuthorizations(parameter, outer, !isObtained));
  return withSignature(type, parameters, limitAuthorizations(type.result, outer, isObtained));
}
