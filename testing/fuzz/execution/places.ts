// The arguments of a whole sequence, and their parts.

import { type Input, replacedAt } from "../inputs/input.ts";
import { type Slot, slotsOf } from "../inputs/shape.ts";
import type { Session } from "./session.ts";
import type { Step } from "./step.ts";

export interface Place extends Slot {
  /** Of the step. */
  readonly index: number;
}

/** From the step with the index `first` on. */
export function placesIn(session: Session, steps: readonly Step[], first = 0): Place[] {
  return steps.slice(first).flatMap((step, offset) => {
    return slotsOf(session.parametersOf(step), step.inputs).map((slot) => ({ ...slot, index: first + offset }));
  });
}

/** The other steps stay the same objects, by which a position knows them. */
export function changedAt(
  original: readonly Step[],
  places: readonly Place[],
  change: (place: Place) => Input,
): Step[] {
  const steps = [...original];
  for (const place of places) {
    const step = steps[place.index];
    if (step) steps[place.index] = { ...step, inputs: replacedAt(step.inputs, place.path, change(place)) };
  }
  return steps;
}
