// Changes a sequence so that one comparison of its last step comes out another way. Nothing follows values through the
// code. An argument that equals an operand is taken to be its source, and any other is nudged to see what it moves:
//
//     code == 7341          the argument 5 is the left side, so pass 7341
//     3 * n + 7 == 1000     5 gives 22 and 6 gives 25, so pass 331
//     self.orders[id]!      the argument 5 is the key, so pass a key that the dictionary has
//     now >= deadline       move the time by their difference first

import type { NumberType, Type } from "../../../frontend/types/model.ts";
import { addressType, numberTypes } from "../../../frontend/types/primitives.ts";
import { changedAt, type Place, placesIn } from "../execution/places.ts";
import type { Session } from "../execution/session.ts";
import { commitBlocks, moveTime, pause, type Step } from "../execution/step.ts";
import { type Comparison, type Operand, operandsIn } from "../feedback/comparison.ts";
import { scalarOf } from "../feedback/survey.ts";
import { type Input, inPlaceOf, isSame, isScalar, type NumberInput, type Scalar } from "../inputs/input.ts";
import { clamped, magnitudeOf, rescaled, unitOf } from "../inputs/numbers.ts";
import type { Random } from "../inputs/random.ts";
import { fits, shapeFor } from "../inputs/shape.ts";
import { rewritten, withLength } from "../inputs/texts.ts";
import type { Chooser } from "./chooser.ts";
import type { Trial } from "./observer.ts";

/** Gives sequences to play, and is told how each has ended. */
export type Attempts = Generator<readonly Step[], void, Trial | undefined>;

/** What a place could hold instead. It is made only once it is chosen. */
interface Substitute extends Place {
  make(): Input;
}

const MOST_GUESSES = 8;
const LONGEST_MADE = 2000;
/** An `Int` has no edge at which a guess would stop growing. */
const WIDEST_GUESS = 512n;
/** How far back an operand's source is looked for. */
const STEPS_SEARCHED = 32;

export class Steering {
  readonly #session: Session;
  readonly #chooser: Chooser;
  readonly #random: Random;
  readonly #trial: Trial;
  readonly #comparison: Comparison;
  /** Those of the last step, and at times those of earlier ones too, which may have stored an operand. */
  readonly #places: readonly Place[];

  constructor(session: Session, chooser: Chooser, random: Random, trial: Trial, comparison: Comparison) {
    this.#session = session;
    this.#chooser = chooser;
    this.#random = random;
    this.#trial = trial;
    this.#comparison = comparison;
    const { steps } = trial;
    this.#places = placesIn(session, steps, Math.max(0, steps.length - (random.chance(0.35) ? STEPS_SEARCHED : 1)));
  }

  *attempts(): Attempts {
    const { place, left, right, collections } = this.#comparison;
    const { kind, type } = place.site;
    const [first = [], second = []] = collections.map(operandsIn);
    if (kind === "lookup") {
      const other = this.#random.pick(first.filter((each) => each !== right));
      if (other !== undefined) yield* this.#substitute(this.#scalarsFor(type, right, other));
    } else if (kind === "arrays") {
      yield* this.#substitute([...this.#arraysFor(type, first, second), ...this.#arraysFor(type, second, first)]);
    } else if (type.kind === "number") yield* this.#forNumbers(type, BigInt(left), BigInt(right));
    else yield* this.#substitute([...this.#scalarsFor(type, left, right), ...this.#scalarsFor(type, right, left)]);
  }

  *#forNumbers(type: NumberType, left: bigint, right: bigint): Attempts {
    const random = this.#random;
    const goal = left === right ? random.pick([1n, -1n]) : random.pick([0n, 0n, 0n, 1n, -1n]);
    const waited = this.#waited(type, left, right);
    if (waited && random.chance(0.7)) return void (yield waited);
    const direct = [this.#scalarsFor(type, left, right + goal), this.#scalarsFor(type, right, left + goal)].flat();
    const lengths =
      type.scale > 0 ? [] : [this.#lengthsFor(left, right + goal), this.#lengthsFor(right, left + goal)].flat();
    if (direct.length + lengths.length > 0 && random.chance(0.8))
      return yield* this.#substitute([...direct, ...lengths]);
    const place = random.pick(this.#places.filter(({ input }) => input.kind === "number"));
    if (place?.input.kind === "number") yield* this.#solve(place, place.input, type, goal);
  }

  /** One of them, and at times each that holds the same value: a name or an amount may have to match an earlier one. */
  *#substitute(candidates: readonly Substitute[]): Attempts {
    const chosen = this.#random.pick(candidates);
    if (!chosen) return;
    const alike = this.#random.chance(0.3) ? candidates.filter(({ input }) => isSame(input, chosen.input)) : [];
    const made = chosen.make();
    const steps = changedAt(this.#trial.steps, [chosen, ...alike], ({ input }) => inPlaceOf(input, made));
    const isValid = (step: Step, index: number) =>
      step === this.#trial.steps[index] || fits(this.#session.parametersOf(step), step.inputs);
    if (steps.every(isValid)) yield steps;
  }

  /** For the places that are the source of `from`. */
  #scalarsFor(type: Type, from: Operand, to: Operand): Substitute[] {
    if (type === addressType && !this.#trial.position.accounts.includes(`${to}`)) return [];
    if (typeof to === "string" && to.length > LONGEST_MADE) return [];
    return this.#places.flatMap((place) => {
      const made = isScalar(place.input) && this.#scalarFor(place.input, type, from, to);
      return made ? { ...place, make: () => made } : [];
    });
  }

  #scalarFor(input: Scalar, type: Type, from: Operand, to: Operand): Scalar | undefined {
    if (input.kind === "number") {
      const own = numberTypes[input.type];
      if (type.kind !== "number" || rescaled(input.value, own, type) !== BigInt(from)) return undefined;
      return { ...input, value: clamped(own, rescaled(BigInt(to), type, own)) };
    }
    if (typeof from !== "string" || typeof to !== "string") return undefined;
    const value =
      input.kind === "string" ? rewritten(this.#random, input.value, from, to) : input.value === from ? to : undefined;
    return value === undefined || value === input.value ? undefined : { ...input, value };
  }

  /** For the strings and collections that are `from` long. */
  #lengthsFor(from: bigint, to: bigint): Substitute[] {
    const length = Number(to);
    if (length < 0 || length > LONGEST_MADE) return [];
    return this.#places.flatMap((place): Substitute | [] => {
      const { input, name } = place;
      if (input.kind === "string" && BigInt([...input.value].length) === from) {
        return { ...place, make: () => ({ ...input, value: withLength(input.value, length) }) };
      }
      const shape = shapeFor(place.shape, input);
      if (
        !shape ||
        !("items" in input) ||
        BigInt(input.items.length) !== from * (input.kind === "dictionary" ? 2n : 1n)
      )
        return [];
      return {
        ...place,
        make: () => this.#chooser.generatorAt(this.#trial.position).resized(shape, name, input, length),
      };
    });
  }

  #arraysFor(element: Type, from: readonly Operand[], to: readonly Operand[]): Substitute[] {
    const isSource = ({ input }: Place) =>
      input.kind === "array" && input.items.map((item) => isScalar(item) && item.value).join() === from.join();
    const make = (): Input => ({ kind: "array", items: to.map((each) => scalarOf(each, element)) });
    return to.length > LONGEST_MADE ? [] : this.#places.filter(isSource).map((place) => ({ ...place, make }));
  }

  /** Guesses how the number leads to the operands, and then goes on by the secant method. `goal` is their difference. */
  *#solve(place: Place, input: NumberInput, type: NumberType, goal: bigint): Attempts {
    const own = numberTypes[input.type];
    const [left, right] = [BigInt(this.#comparison.left), BigInt(this.#comparison.right)];
    const shift = rescaled(right - left + goal, type, own);
    let [value, miss] = [input.value, left - right - goal];
    const last = own.scale === 0 ? value ^ left ^ right : value / 2n;
    let guess = this.#random.pick([
      value + shift,
      value + shift,
      value - shift,
      value + unitOf(own),
      value * 2n + 1n,
      last,
    ]);
    for (let guesses = 0; guesses < MOST_GUESSES; guesses++) {
      guess = clamped(own, guess);
      if (guess === value || magnitudeOf(guess) >> WIDEST_GUESS > 0n) return;
      const trial = yield changedAt(this.#trial.steps, [place], () => ({ ...input, value: guess }));
      const seen = trial?.comparisons.find((each) => each.place === this.#comparison.place);
      if (!seen) {
        if (guesses > 2) return;
        guess = (guess + value) / 2n;
        continue;
      }
      const newMiss = BigInt(seen.left) - BigInt(seen.right) - goal;
      if (newMiss === 0n || newMiss === miss) return;
      const [dividend, divisor] = [newMiss * (guess - value), miss - newMiss];
      const leastChange = dividend < 0n === divisor < 0n ? 1n : -1n;
      [value, miss, guess] = [guess, newMiss, guess + (dividend / divisor || leastChange)];
    }
  }

  /** With a pause before the last step, if the operands may be times or heights, or spans of them. */
  #waited(type: NumberType, left: bigint, right: bigint): Step[] | undefined {
    const { steps, position } = this.#trial;
    const { readsTime, readsHeight, callables } = this.#session;
    const unit = unitOf(type);
    if (callables.get(steps.at(-1)?.name ?? "")?.kind === "property") return undefined;
    const isAt = (moment: number) => left / unit === BigInt(moment) || right / unit === BigInt(moment);
    const isTime = readsTime && isAt(position.time);
    const isHeight = readsHeight && type.scale === 0 && [-1, 0, 1].some((offset) => isAt(position.height + offset));
    const isWhole = left % unit === 0n || right % unit === 0n;
    const mayBeSpan = isWhole && (readsTime || readsHeight) && this.#random.chance(0.25);
    if (!isTime && !isHeight && !mayBeSpan) return undefined;
    const isInBlocks =
      isHeight || !readsTime || (readsHeight && !isTime && type.scale === 0 && this.#random.chance(0.5));
    const callable = isInBlocks ? commitBlocks : moveTime;
    const length = magnitudeOf(left - right) / unit + this.#random.pick([0n, 0n, 1n, 1n, -1n]);
    return length > 0n && length <= callable.longest ? steps.toSpliced(-1, 0, pause(callable, length)) : undefined;
  }
}
