import {
  arrayOf,
  capabilityOf,
  dictionaryOf,
  functionOf,
  optionalOf,
  referenceTo,
} from "../../../frontend/types/constructors.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { anyStructType } from "../../../frontend/types/primitives.ts";
import { carriesAuthority } from "../../../frontend/types/representation.ts";

/**
 * The type that a value has once it has passed through a supertype. It keeps its structure, so a cast can narrow it
 * again, but has only the entitlements of `view`, so no cast can win those back. `AnyStruct` grants none, yet leaves
 * capabilities as they are.
 */
export function withAuthorityOf(actual: Type, view: Type): Type {
  if (actual === view || !carriesAuthority(actual)) return actual;
  if (view.kind !== actual.kind && view !== anyStructType) return actual;
  switch (actual.kind) {
    case "optional":
      return optionalOf(withAuthorityOf(actual.inner, view.kind === "optional" ? view.inner : view));
    case "array":
      return arrayOf(withAuthorityOf(actual.element, view.kind === "array" ? view.element : view), actual.size);
    case "dictionary":
      return dictionaryOf(actual.key, withAuthorityOf(actual.value, view.kind === "dictionary" ? view.value : view));
    case "function": {
      const result = withAuthorityOf(actual.result, view.kind === "function" ? view.result : view);
      return result === actual.result ? actual : functionOf(actual.parameters, result, actual.isView, actual.traits);
    }
    case "reference":
      if (view.kind !== "reference") return referenceTo(withAuthorityOf(actual.referenced, view));
      return referenceTo(withAuthorityOf(actual.referenced, view.referenced), view.authorization);
    case "capability":
      if (view.kind !== "capability" || !view.borrowed || !actual.borrowed) return actual;
      return capabilityOf(withAuthorityOf(actual.borrowed, view.borrowed));
    default:
      return actual;
  }
}
