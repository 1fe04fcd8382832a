// Shrinks a failing sequence to the fewest steps and the simplest values that give the same violation.

import { changedAt, type Place, placesIn } from "../execution/places.ts";
import { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import { commitBlocks, type Step, type Target } from "../execution/step.ts";
import { type Input, inPlaceOf, isAccount, isScalar } from "../inputs/input.ts";
import { fits } from "../inputs/shape.ts";
import { shortest, simplify } from "./simplify.ts";

/** The effort is bounded by counts, not by a clock, so that the result is the same on every machine. */
const MOST_RUNS = 60_000;
const MOST_FUEL = 400_000_000;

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
      for (const steps of this.#standIns(index)) if (this.#accept(steps)) break;
    }
  }

  /** Sequences without that step, in which other arguments make up for it. */
  *#standIns(removed: number): Iterable<readonly Step[]> {
    const places = placesIn(this.#session, this.#steps);
    const without = (changed: readonly Place[], change: (input: Input) => Input) =>
      changedAt(this.#steps, changed, ({ input }) => change(input)).toSpliced(removed, 1);
    const plus = (amount: bigint) => (input: Input) =>
      input.kind === "number" ? { ...input, value: input.value + amount } : input;
    const later = places.filter(
      ({ index, input }) => index > removed && input.kind === "number" && !input.type.includes("Fix"),
    );
    // What the step has created had an ID, so those of later things are lower now.
    for (const { input } of distinct(later)) {
      const from = later.filter((each) => isAtLeast(each.input, input));
      for (const amount of [-1n, -2n]) yield without(from, plus(amount));
    }
    // It may have done no more than take a block.
    for (const pause of places.filter(({ index }) => this.#steps[index]?.name === commitBlocks.name)) {
      if (pause.index !== removed) yield without([pause], plus(1n));
    }
    // Another step may move its amount too, or do what it has done.
    for (const own of places.filter(({ index }) => index === removed)) {
      for (const other of places.filter(
        ({ index, shape, name }) => index !== removed && shape.kind === own.shape.kind && name === own.name,
      )) {
        if (own.input.kind !== "number" || other.input.kind !== "number" || own.input.type !== other.input.type)
          continue;
        yield without([other], plus(own.input.value));
        yield without([other], plus(-own.input.value));
      }
    }
    // Later steps may do without the account that it has served.
    const accounts = distinct(places.filter(({ input }) => isAccount(input)));
    for (const own of accounts.filter(({ input }) =>
      places.some((each) => each.index === removed && isSame(each.input, input)),
    )) {
      for (const other of accounts.filter((each) => each !== own)) {
        yield without(
          places.filter(({ input }) => isSame(input, own.input)),
          (input) => inPlaceOf(input, other.input),
        );
      }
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

/** An account is the same as its address. */
function isSame(first: Input, second: Input): boolean {
  if (!isScalar(first) || !isScalar(second) || first.value !== second.value) return false;
  if (first.kind === "number" && second.kind === "number") return first.type === second.type;
  return first.kind === second.kind || (isAccount(first) && isAccount(second));
}

function isAtLeast(input: Input, other: Input): boolean {
  return input.kind === "number" && other.kind === "number" && input.type === other.type && input.value >= other.value;
}

function distinct(places: readonly Place[]): Place[] {
  return places.filter((place) => places.find(({ input }) => isSame(input, place.input)) === place);
}
