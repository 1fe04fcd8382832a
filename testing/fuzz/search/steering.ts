// Changes a sequence so that one comparison of its last step comes out another way. Nothing follows values through the
// code. An argument that equals an operand is taken to be its source, and any other is nudged to see what it moves:
//
//     code == 7341          the argument 5 is the left side, so pass 7341
//     3 * n + 7 == 1000     5 gives 22 and 6 gives 25, so pass 331
//     now >= deadline       move the time by their difference first

import type { NumberType } from "../../../frontend/types/model.ts";
import { addressType, numberTypes } from "../../../frontend/types/primitives.ts";
import { normalize } from "../../../runtime-js/text/strings.ts";
import type { Session } from "../execution/session.ts";
import { commitBlocks, moveTime, pause, type Step } from "../execution/step.ts";
import type { Comparison } from "../feedback/comparison.ts";
import { type Input, type NumberInput, replacedAt } from "../inputs/input.ts";
import { clamped, magnitudeOf, rescaled, unitOf } from "../inputs/numbers.ts";
import type { Random } from "../inputs/random.ts";
import { type Slot, shapeFor } from "../inputs/shape.ts";
import { withLength } from "../inputs/texts.ts";
import type { Chooser } from "./chooser.ts";
import type { Trial } from "./observer.ts";

/** Gives sequences to play, and is told how each has ended. */
export type Attempts = Generator<readonly Step[], void, Trial | undefined>;

/** A slot in one of the sequence's steps. */
interface Place extends Slot {
  readonly index: number;
}

const MOST_GUESSES = 8;
const LONGEST_MADE = 2000n;
/** How far back an operand's source is looked for. */
const STEPS_SEARCHED = 32;

export class Steering {
  readonly #session: Session;
  readonly #chooser: Chooser;
  readonly #random: Random;
  readonly #trial: Trial;
  readonly #comparison: Comparison;
  /** Those of the last step, and in half of the cases those of earlier ones too. */
  readonly #places: readonly Place[];

  constructor(session: Session, chooser: Chooser, random: Random, trial: Trial, comparison: Comparison) {
    this.#session = session;
    this.#chooser = chooser;
    this.#random = random;
    this.#trial = trial;
    this.#comparison = comparison;
    const { steps } = trial;
    const first = Math.max(0, steps.length - (random.chance(0.35) ? STEPS_SEARCHED : 1));
    this.#places = steps
      .slice(first)
      .flatMap((step, offset) => chooser.slotsOf(step).map((slot) => ({ ...slot, index: first + offset })));
  }

  *attempts(): Attempts {
    const { place, left, right } = this.#comparison;
    const { type } = place.site;
    if (type.kind === "number") return yield* this.#forNumbers(type, BigInt(left), BigInt(right));
    const [from, to] = this.#random.chance(0.5) ? [`${left}`, `${right}`] : [`${right}`, `${left}`];
    const candidates = [
      ...this.#forTexts(from, to, type === addressType),
      ...this.#forTexts(to, from, type === addressType),
    ];
    const chosen = this.#random.pick(candidates);
    if (chosen) yield chosen;
  }

  *#forNumbers(type: NumberType, left: bigint, right: bigint): Attempts {
    const random = this.#random;
    const beside = left === right ? random.pick([1n, -1n]) : random.pick([0n, 0n, 0n, 1n, -1n]);
    const waited = this.#waited(type, left, right);
    if (waited && random.chance(0.7)) return void (yield waited);
    const direct = this.#places.flatMap((place) => [
      ...this.#substituted(place, type, left, right + beside),
      ...this.#substituted(place, type, right, left + beside),
    ]);
    const chosen = random.chance(0.8) ? random.pick(direct) : undefined;
    if (chosen) return void (yield this.#with(chosen.place, chosen.make()));
    const place = random.pick(this.#places.filter(({ input }) => input.kind === "number"));
    if (place?.input.kind === "number") yield* this.#solve(place, place.input, type, beside);
  }

  /** Where the place holds `from`, or is that long. */
  #substituted(place: Place, type: NumberType, from: bigint, to: bigint): { place: Place; make(): Input }[] {
    const { input, name } = place;
    if (input.kind === "number") {
      const own = numberTypes[input.type];
      const make = () => ({ ...input, value: clamped(own, rescaled(to, type, own)) });
      return rescaled(input.value, own, type) === from ? [{ place, make }] : [];
    }
    if (type.scale > 0 || to < 0n || to > LONGEST_MADE) return [];
    if (input.kind === "string" && BigInt([...input.value].length) === from) {
      return [{ place, make: () => ({ ...input, value: withLength(input.value, Number(to)) }) }];
    }
    const shape = shapeFor(place.shape, input);
    if (!shape || !("items" in input) || BigInt(input.items.length) !== from * (input.kind === "dictionary" ? 2n : 1n))
      return [];
    return [
      { place, make: () => this.#chooser.generatorAt(this.#trial.position).resized(shape, name, input, Number(to)) },
    ];
  }

  /** Guesses how the number leads to the operands, and then goes on by the secant method. */
  *#solve(place: Place, input: NumberInput, type: NumberType, goal: bigint): Attempts {
    const own = numberTypes[input.type];
    const [left, right] = [BigInt(this.#comparison.left), BigInt(this.#comparison.right)];
    const shift = rescaled(right - left + goal, type, own);
    let [value, miss] = [input.value, left - right - goal];
    let guess = this.#random.pick([
      value + shift,
      value + shift,
      value - shift,
      value + unitOf(own),
      value * 2n + 1n,
      own.scale === 0 ? value ^ left ^ right : value / 2n,
    ]);
    for (let guesses = 0; guesses < MOST_GUESSES; guesses++) {
      guess = clamped(own, guess);
      if (guess === value || magnitudeOf(guess) >> 512n > 0n) return;
      const trial = yield this.#with(place, { ...input, value: guess });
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
    const mayBeSpan =
      (left % unit === 0n || right % unit === 0n) && (readsTime || readsHeight) && this.#random.chance(0.25);
    if (!isTime && !isHeight && !mayBeSpan) return undefined;
    const callable = isHeight || !readsTime || (readsHeight && !isTime && type.scale === 0) ? commitBlocks : moveTime;
    const length = magnitudeOf(left - right) / unit + this.#random.pick([0n, 0n, 1n, 1n, -1n]);
    return length > 0n && length <= callable.longest ? steps.toSpliced(-1, 0, pause(callable, length)) : undefined;
  }

  /** An argument may be the operand, hold it, or be a part of it. */
  #forTexts(from: string, to: string, isAddress: boolean): Step[][] {
    if (isAddress && !this.#trial.position.accounts.includes(to)) return [];
    return this.#places.flatMap((place) => {
      const { input, shape } = place;
      if (!("value" in input) || input.kind === "number" || input.kind === "bool") return [];
      const value =
        input.kind === "string"
          ? rewritten(input.value, from, to, this.#random)
          : input.value === from
            ? to
            : undefined;
      const changed = value === undefined || value === input.value ? undefined : { ...input, value };
      return changed && shapeFor(shape, changed) ? [this.#with(place, changed)] : [];
    });
  }

  #with({ index, path }: Place, input: Input): Step[] {
    return this.#trial.steps.map((step, each) =>
      each === index ? { ...step, inputs: replacedAt(step.inputs, path, input) } : step,
    );
  }
}

function rewritten(text: string, from: string, to: string, random: Random): string | undefined {
  if (to.length > LONGEST_MADE) return undefined;
  if (text.toLowerCase() === from.toLowerCase()) return random.chance(0.8) ? to : normalize(text + to);
  const starts = from === "" ? [] : [text.indexOf(from), text.lastIndexOf(from)].filter((index) => index >= 0);
  const start = random.pick(starts);
  if (start !== undefined) return normalize(text.slice(0, start) + to + text.slice(start + from.length));
  const [before = "", after] = text === "" ? [] : from.split(text);
  if (after === undefined || !to.startsWith(before) || !to.endsWith(after)) return undefined;
  return to.slice(before.length, to.length - after.length);
}
