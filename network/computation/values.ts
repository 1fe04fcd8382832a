// What it costs to copy, store and destroy a value. Flow does each part by part, where we often do nothing at all.

import type { Type } from "../../frontend/types/model.ts";
import { isPrimitive, isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import { Resource } from "../../runtime-js/accounts/composite-classes.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue } from "../../runtime-js/values/collections/dictionary.ts";
import { type Container, containerIn } from "../../runtime-js/values/ownership/container.ts";
import { charge, chargeEvent, gauge } from "./gauge.ts";
import { PARTS_PER_UNIT, weigh, weights } from "./weights.ts";

/** A collection of scalars that fits into one slab is copied in one piece. */
const ELEMENTS_PER_SLAB = 400;
const ENTRIES_PER_SLAB = 60;

/**
 * A walk uses no fuel, so that a program ends in the same way with counters and without. To bound its time all the
 * same, a run that has cost ten times what any may cost no longer looks inside the parts of a value.
 */
const WALKED_UP_TO = 1_000_000 * PARTS_PER_UNIT;

const COPIED_ENTRY = weigh({ AtreeMapBatchConstruction: 1, AtreeMapReadIteration: 1 });
const DESTRUCTION_EVENT = weigh({ CreateCompositeValue: 1, AtreeMapConstruction: 1 });
const DESTRUCTION_EVENT_FIELD = weigh({ AtreeMapSet: 1, AtreeMapGet: 1 });

/** How one transfer of a value differs from a plain copy. */
export interface Transfer {
  /** The original is taken apart. */
  readonly removes?: boolean;
  /** The copy is made in an account, where each container gets an identifier. */
  readonly entersAccount?: boolean;
}

/** A resource is copied only when it enters or leaves an account. */
export function transfer(value: Value, how: Transfer): void {
  const container = containerIn(value);
  if (container && !isResource(container.$type)) charge(weightOfCopy(container, how));
}

export function changeOfOwner(resource: Container, entersAccount: boolean): void {
  charge(weightOfCopy(resource, { removes: true, entersAccount }));
}

function weightOfCopy(container: Container, how: Transfer): number {
  const slab = how.entersAccount ? weights.AllocateSlabIndex : 0;
  const isCollection = container instanceof ArrayValue || container instanceof DictionaryValue;
  if (isCollection && gauge.reads?.hasBegun) gauge.reads.readWhole(container);
  let [parts, inner, holdsContainers] = [isCollection ? container.length : 0, 0, false];
  if (gauge.used < WALKED_UP_TO && !holdsOnlyScalars(container.$type)) {
    for (const part of container.$parts()) {
      const nested = containerIn(part);
      if (!isCollection) parts++;
      if (nested) inner += weightOfCopy(nested, how);
      holdsContainers ||= nested !== undefined;
    }
  }
  if (container instanceof ArrayValue) {
    const copying = holdsContainers ? parts * weights.AtreeArrayBatchConstruction : weightOfScalars(parts);
    return slab + inner + copying + (how.removes ? parts * weights.AtreeArrayPopIteration : 0);
  }
  return slab + inner + (holdsContainers || parts > ENTRIES_PER_SLAB ? parts * COPIED_ENTRY : 0);
}

/** Of filling an array with so many. */
export function weightOfScalars(count: number): number {
  return (
    count *
    (count <= ELEMENTS_PER_SLAB ? weights.AtreeArraySingleSlabConstruction : weights.AtreeArrayBatchConstruction)
  );
}

/** A loop over an array copies each element. */
export function copyElements({ $type, items }: ArrayValue): void {
  if (gauge.used < WALKED_UP_TO && !holdsOnlyScalars($type)) for (const item of items) transfer(item, {});
}

function holdsOnlyScalars(type: Type): boolean {
  const part = type.kind === "array" ? type.element : type.kind === "dictionary" ? type.value : undefined;
  return part !== undefined && isPrimitive(unwrapOptional(part));
}

export function destruction(value: Value): void {
  const container = containerIn(value);
  if (!container || !isResource(container.$type)) return;
  if (container instanceof ArrayValue) charge(weights.DestroyArrayValue);
  if (container instanceof DictionaryValue) {
    // Flow goes through a dictionary to destroy its values, and again to invalidate the references to them.
    charge(weights.DestroyDictionaryValue + 2 * container.length * weights.AtreeMapReadIteration);
  }
  if (container instanceof Resource) {
    for (const { type } of container.$destructionEvents) {
      charge(DESTRUCTION_EVENT + type.members.size * DESTRUCTION_EVENT_FIELD);
      chargeEvent();
    }
  }
  for (const part of container.$parts()) destruction(part);
}
