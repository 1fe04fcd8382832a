// What a field or an element becomes when it is read through a reference.

import { mapComponents, optionalOf, referenceTo } from "./constructors.ts";
import { intersectAuthorizations } from "./entitlements.ts";
import type { Authorization, Type } from "./model.ts";
import { containsFieldsOrElements, unwrapOptional } from "./properties.ts";

/** Whether a part of this type comes as a reference. Other parts are copied. */
export function isReadAsReference(part: Type): boolean {
  return unwrapOptional(part).kind === "reference" || containsFieldsOrElements(part);
}

/**
 * The reference to a part, inside the part's optionals. `outer` is the authorization of the reference that is read
 * through, and `granted` what a mapping gives the new one. A part that is a reference is not referred to again.
 */
export function referenceToPart(part: Type, outer: Authorization, granted?: Authorization): Type {
  if (part.kind === "optional") return optionalOf(referenceToPart(part.inner, outer, granted));
  const limited = limitAuthorizations(part, outer);
  return part.kind === "reference" ? limited : referenceTo(limited, granted);
}

/** The type that reading a field or an element gives, where no mapping applies. */
export function typeThroughReference(part: Type, outer: Authorization): Type {
  return isReadAsReference(part) ? referenceToPart(part, outer) : part;
}

/** The references in a container give no more than the reference through which it was reached. */
export function limitAuthorizations(type: Type, outer: Authorization): Type {
  switch (type.kind) {
    case "reference": {
      const authorization = intersectAuthorizations(outer, type.authorization);
      return referenceTo(limitAuthorizations(type.referenced, authorization), authorization);
    }
    case "optional":
    case "array":
    case "dictionary":
      return mapComponents(type, (component) => limitAuthorizations(component, outer));
    default:
      return type;
  }
}
