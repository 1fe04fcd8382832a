// A feature is something that a step can do or bring about, as a number that is the same in every thread. An input is
// kept if it is the first to show one, or shows it better than any before.

import { mix } from "../inputs/random.ts";

export const featureKinds = { branch: 0, comparison: 1, state: 2, combination: 3 } as const;

export type FeatureKind = (typeof featureKinds)[keyof typeof featureKinds];

/** `distance` is how far the step has stayed from a goal, where there is one. */
export type FeatureVisitor = (feature: number, distance: number) => void;

const KIND_BITS = 2;
/** V8 keeps an integer of this size out of the heap. */
const MASK = 2 ** 30 - 1;

export function featureOf(kind: FeatureKind, place: number, detail: number): number {
  return ((mix(place, detail) << KIND_BITS) | kind) & MASK;
}

export function kindOf(feature: number): number {
  return feature & (2 ** KIND_BITS - 1);
}

/** The number itself up to `exact`, and from there one class for each doubling. */
export function sizeClassOf(size: number, exact: number): number {
  return size <= exact ? size : exact + Math.ceil(Math.log2(size / exact));
}
