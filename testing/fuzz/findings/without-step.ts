// A step that cannot simply be left out may still be needless, if other arguments make up for it.

import { changedAt, type Place, placesIn } from "../execution/places.ts";
import type { Session } from "../execution/session.ts";
import { commitBlocks, type Step } from "../execution/step.ts";
import { type Input, inPlaceOf, isAccount, isSame, type NumberInput } from "../inputs/input.ts";

type NumberPlace = Place & { readonly input: NumberInput };

/** The sequences that are worth a try. */
export function* withoutStep(session: Session, steps: readonly Step[], removed: number): Iterable<readonly Step[]> {
  const places = placesIn(session, steps);
  const numbers = places.filter((place): place is NumberPlace => place.input.kind === "number");
  const others = numbers.filter(({ index }) => index !== removed);
  const without = (changed: readonly Place[], change: (place: Place) => Input) =>
    changedAt(steps, changed, change).toSpliced(removed, 1);

  // What the step has created had an ID, so those of later things are lower now.
  const ids = others.filter(({ index, input }) => index > removed && !input.type.includes("Fix"));
  for (const { input: lowest } of distinct(ids)) {
    const higher = ids.filter(({ input }) => input.type === lowest.type && input.value >= lowest.value);
    for (const amount of [-1n, -2n]) yield without(higher, plus(amount));
  }

  // It may have done no more than take a block.
  for (const pause of others) if (steps[pause.index]?.name === commitBlocks.name) yield without([pause], plus(1n));

  // Another step may move its amount too.
  for (const own of numbers.filter(({ index }) => index === removed)) {
    for (const other of others.filter(({ name, input }) => name === own.name && input.type === own.input.type)) {
      for (const sign of [1n, -1n]) yield without([other], plus(sign * own.input.value));
    }
  }

  // Another account may need no such step.
  const accounts = places.filter(({ input }) => isAccount(input));
  for (const own of distinct(accounts.filter(({ index }) => index === removed))) {
    const uses = accounts.filter(({ input }) => isSame(input, own.input));
    for (const other of distinct(accounts.filter((place) => !uses.includes(place)))) {
      yield without(uses, ({ input }) => inPlaceOf(input, other.input));
    }
  }
}

function plus(amount: bigint): (place: Place) => Input {
  return ({ input }) => (input.kind === "number" ? { ...input, value: input.value + amount } : input);
}

function distinct<Kind extends Place>(places: readonly Kind[]): Kind[] {
  return places.filter((place) => places.find(({ input }) => isSame(input, place.input)) === place);
}
