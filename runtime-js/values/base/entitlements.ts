import {
  arrayOf,
  capabilityOf,
  dictionaryOf,
  optionalOf,
  referenceTo,
  withSignature,
} from "../../../frontend/types/constructors.ts";
import { permits } from "../../../frontend/types/entitlements.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { anyStructType } from "../../../frontend/types/primitives.ts";
import { carriesEntitlements } from "../../../frontend/types/representation.ts";

/**
 * The type that a value has once it has passed through a supertype. It keeps its structure, so a cast can narrow it
 * again, but has only the entitlements of `view`, so no cast can win those back. `AnyStruct` grants none, yet leaves
 * capabilities as they are.
 */
export function withEntitlementsOf(actual: Type, view: Type): Type {
  if (actual === view || !carriesEntitlements(actual)) return actual;
  if (view.kind === "optional" && actual.kind !== "optional") {
    // An oddity of Cadence: an element that loses entitlements to an optional type becomes optional too.
    const limited = withEntitlementsOf(actual, view.inner);
    return limited === actual ? actual : optionalOf(limited);
  }
  if (view.kind !== actual.kind && view !== anyStructType) return actual;
  switch (actual.kind) {
    case "optional":
      return optionalOf(withEntitlementsOf(actual.inner, view.kind === "optional" ? view.inner : view));
    case "array":
      return arrayOf(withEntitlementsOf(actual.element, view.kind === "array" ? view.element : view), actual.size);
    case "dictionary":
      return dictionaryOf(actual.key, withEntitlementsOf(actual.value, view.kind === "dictionary" ? view.value : view));
    case "function": {
      const seen = view.kind === "function" ? view : undefined;
      const parameters = actual.parameters.map((each, index) =>
        withEntitlementsOf(each, seen?.parameters[index] ?? view),
      );
      return withSignature(actual, parameters, withEntitlementsOf(actual.result, seen?.result ?? view));
    }
    case "reference": {
      if (view.kind !== "reference") return referenceTo(withEntitlementsOf(actual.referenced, view));
      // Among a function's parameters, the view may have the greater entitlements. It never adds any.
      const lesser = permits(view.authorization, actual.authorization) ? view : actual;
      return referenceTo(withEntitlementsOf(actual.referenced, view.referenced), lesser.authorization);
    }
    case "capability":
      if (view.kind !== "capability" || !view.borrowed || !actual.borrowed) return actual;
      return capabilityOf(withEntitlementsOf(actual.borrowed, view.borrowed));
    default:
      return actual;
  }
}
