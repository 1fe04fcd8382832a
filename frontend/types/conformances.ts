import { type CompositeType, hierarchy, type IntersectionType } from "./model.ts";

const cache = new WeakMap<object, { readonly revision: number; readonly interfaces: readonly CompositeType[] }>();

function closure(owner: object, roots: readonly CompositeType[]): readonly CompositeType[] {
  const cached = cache.get(owner);
  if (cached?.revision === hierarchy.revision) return cached.interfaces;
  const found = new Set<CompositeType>();
  const pending = [...roots].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (found.has(next)) continue;
    found.add(next);
    pending.push(...[...next.conformances].reverse());
  }
  const interfaces = [...found];
  cache.set(owner, { revision: hierarchy.revision, interfaces });
  return interfaces;
}

/**
 * Every interface that a composite or an interface conforms to: depth first, each before those that it inherits, and
 * once. An interface is among its own only if it inherits from itself, which is an error.
 */
export function allConformances(type: CompositeType): readonly CompositeType[] {
  return closure(type, type.conformances);
}

/** The interfaces of an intersection, with those that they inherit. */
export function interfacesOf(type: IntersectionType): readonly CompositeType[] {
  return closure(type, type.interfaces);
}
