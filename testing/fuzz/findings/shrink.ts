// Shrinks a failing sequence to the fewest steps and the simplest values that give the same violation.

import { changedAt, type Place, placesIn } from "../execution/places.ts";
import { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import type { Step, Target } from "../execution/step.ts";
import { inPlaceOf, isSame } from "../inputs/input.ts";
import { fits } from "../inputs/shape.ts";
import { shortest, simplify } from "./simplify.ts";
import { withoutStep } from "./without-step.ts";

/** The effort is bounded by counts, not by a clock, so that the result is the same on every machine. */
const MOST_RUNS = 30_000;
const MOST_FUEL = 300_000_000;

/** Up to this length, every two steps are tried for removal together. */
const LONGEST_PAIRED = 20;

const NONE_KNOWN: ReadonlySet<string> = new Set();

export function shrink(session: Session, target: Target, key: string, steps: readonly Step[]): readonly Step[] {
  return steps.length === 0 ? steps : new Shrinker(session, target, key, steps).shrink();
}

class Shrinker {
  readonly #session: Session;
  readonly #key: string;
  readonly #lastFuel: number;
  #runsLeft = MOST_RUNS;
  #steps: readonly Step[];
  #end: Position;

  constructor(session: Session, target: Target, key: string, steps: readonly Step[]) {
    this.#session = session;
    this.#key = key;
    this.#steps = steps;
    this.#end = Position.start(session, target, NONE_KNOWN).position;
    this.#lastFuel = session.performer.totals.fuel + MOST_FUEL;
  }

  shrink(): readonly Step[] {
    for (let before: readonly Step[] | undefined; before !== this.#steps; ) {
      before = this.#steps;
      shortest(this.#steps, (steps) => steps.length < this.#steps.length && this.#accept(steps));
      this.#removePairs();
      this.#removeAndAdjust();
      this.#shortenArraysTogether();
      this.#simplifyValues(true);
      this.#simplifyValues(false);
    }
    return this.#steps;
  }

  /** Such as a deposit, and the withdrawal that undoes it. */
  #removePairs(): void {
    for (let second = this.#steps.length - 2; second > 0 && this.#steps.length <= LONGEST_PAIRED; second--) {
      for (let first = 0; first < second && second < this.#steps.length - 1; first++) {
        this.#accept(this.#steps.filter((_, index) => index !== first && index !== second));
      }
    }
  }

  #removeAndAdjust(): void {
    for (let index = this.#steps.length - 2; index >= 0; index--) {
      for (const steps of withoutStep(this.#session, this.#steps, index)) if (this.#accept(steps)) break;
    }
  }

  /** The arrays of one call may have to stay equally long, as recipients and their amounts do. */
  #shortenArraysTogether(): void {
    for (let index = 0; index < this.#steps.length; index++) {
      const original = this.#steps;
      const arrays = placesIn(this.#session, original).filter(
        (place) => place.index === index && place.path.length === 1 && place.input.kind === "array",
      );
      const longest = Math.max(...arrays.map(({ input }) => ("items" in input ? input.items.length : 0)));
      if (arrays.length < 2) continue;
      shortest([...Array(longest).keys()], (kept) => {
        const shorten = ({ input }: Place) =>
          "items" in input ? { ...input, items: kept.flatMap((each) => input.items[each] ?? []) } : input;
        return this.#accept(changedAt(original, arrays, shorten));
      });
    }
  }

  /** Values that are equal may have to stay so, and are first changed together. */
  #simplifyValues(together: boolean): void {
    for (let turn = 0; ; turn++) {
      const places = placesIn(this.#session, this.#steps);
      const place = places[turn];
      if (!place) return;
      const group = together ? places.filter(({ input }) => isSame(input, place.input)) : [place];
      if (together && (group.length < 2 || group[0] !== place)) continue;
      const original = this.#steps;
      simplify(place.input, this.#end.accounts, (simpler) =>
        this.#accept(changedAt(original, group, ({ input }) => inPlaceOf(input, simpler))),
      );
    }
  }

  /** Keeps them if they fail, without the steps that were refused or not needed. */
  #accept(steps: readonly Step[]): boolean {
    if (this.#runsLeft <= 0 || this.#session.performer.totals.fuel > this.#lastFuel) return false;
    let position = this.#end.sharedWith(steps);
    const rest = steps.slice(position.steps.length);
    if (!rest.every((step) => fits(this.#session.parametersOf(step), step.inputs))) return false;
    for (const step of rest) {
      this.#runsLeft--;
      const move = position.take(step, NONE_KNOWN);
      if (move.violations.some(({ key }) => key === this.#key)) {
        [this.#steps, this.#end] = [[...position.steps, step], position];
        return true;
      }
      position = move.position;
    }
    return false;
  }
}
