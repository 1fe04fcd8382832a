// Only built-in functions are generic.

import { capabilityOf, componentsOf, mapComponents } from "./constructors.ts";
import type { Type, TypeParameter } from "./model.ts";
import { isInvalid } from "./properties.ts";
import { isSameType, isSubtype } from "./subtyping.ts";

export type TypeArguments = Map<TypeParameter, Type>;

export interface UnificationProblem {
  /** `actual` is outside the parameter's bound, or differs from the type that the parameter already has. */
  readonly kind: "bound" | "conflict";
  readonly parameter: TypeParameter;
  readonly expected: Type;
  readonly actual: Type;
}

export function satisfiesBound({ bound }: TypeParameter, type: Type): boolean {
  return !bound || isInvalid(type) || isSubtype(type, bound);
}

export function containsTypeParameter(type: Type): boolean {
  return type.kind === "parameter" || componentsOf(type).some(containsTypeParameter);
}

/** Binds the type parameters in `pattern` to the matching parts of `actual`. Says whether any was reached. */
export function unify(
  pattern: Type,
  actual: Type,
  bindings: TypeArguments,
  report: (problem: UnificationProblem) => void,
): boolean {
  if (pattern.kind === "parameter") {
    const expected = bindings.get(pattern);
    if (!expected) {
      bindings.set(pattern, actual);
      if (pattern.bound && !satisfiesBound(pattern, actual)) {
        report({ kind: "bound", parameter: pattern, expected: pattern.bound, actual });
      }
    } else if (!isSameType(expected, actual)) {
      report({ kind: "conflict", parameter: pattern, expected, actual });
    }
    return true;
  }
  const patterns = componentsOf(pattern);
  const actuals = componentsOf(actual);
  if (!haveSameShape(pattern, actual) || patterns.length !== actuals.length) return false;
  return patterns.map((part, index) => unify(part, actuals[index] ?? part, bindings, report)).includes(true);
}

function haveSameShape(pattern: Type, actual: Type): boolean {
  if (pattern.kind === "array" && actual.kind === "array") return pattern.size === actual.size;
  return pattern.kind === actual.kind && !(actual.kind === "function" && actual.traits?.typeParameters?.length);
}

/** Replaces type parameters. Gives nothing if one is unbound, except that `Capability<T>` then is plain `Capability`. */
export function substitute(type: Type, bindings: ReadonlyMap<TypeParameter, Type>): Type | undefined {
  if (type.kind === "parameter") return bindings.get(type);
  if (type.kind === "capability") return capabilityOf(type.borrowed && substitute(type.borrowed, bindings));
  if (type.kind === "function" && type.traits) return type;
  let isComplete = true;
  const replaced = mapComponents(type, (component) => {
    const replacement = substitute(component, bindings);
    isComplete &&= replacement !== undefined;
    return replacement ?? component;
  });
  return isComplete ? replaced : undefined;
}
