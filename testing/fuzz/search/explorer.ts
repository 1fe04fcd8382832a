// Plays a sequence, and then variations of it for as long as those promise something.

import type { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import type { Step } from "../execution/step.ts";
import type { Random } from "../inputs/random.ts";
import type { Chooser } from "./chooser.ts";
import type { Observer, Trial } from "./observer.ts";
import { Steering } from "./steering.ts";

/** How many more variations are tried after one that made progress, and after a refusal: more for many arguments. */
const TRIES_AFTER_PROGRESS = 3;
const TRIES_AFTER_REFUSAL = 1;
const MOST_TRIES = 40;

/** What a batch lets one run do. */
export interface Allowance {
  /** Absent for no steps. */
  play(near: Position, steps: readonly Step[]): Trial | undefined;
  isOver(): boolean;
}

export class Explorer {
  readonly #session: Session;
  readonly #observer: Observer;
  readonly #chooser: Chooser;
  readonly #random: Random;
  readonly #allowance: Allowance;

  constructor(session: Session, observer: Observer, chooser: Chooser, random: Random, allowance: Allowance) {
    this.#session = session;
    this.#observer = observer;
    this.#chooser = chooser;
    this.#random = random;
    this.#allowance = allowance;
  }

  /** Gives the trial to go on from. Without `tries`, it is content with a last step that is taken. */
  explore(near: Position, steps: readonly Step[], tries = 0): Trial | undefined {
    let base = this.#allowance.play(near, steps);
    if (!base) return undefined;
    const retries = base.status === "taken" ? 0 : TRIES_AFTER_REFUSAL + (steps.at(-1)?.inputs.length ?? 0) / 3;
    let left = Math.max(tries, retries, base.isProgress ? TRIES_AFTER_PROGRESS : 0);
    for (let tried = 0; left-- > 0 && tried < MOST_TRIES && !this.#allowance.isOver(); tried++) {
      const trial: Trial | undefined = this.#steer(base) ?? this.#vary(base);
      if (!trial) continue;
      if (trial.isProgress) left = Math.max(left, TRIES_AFTER_PROGRESS);
      else if (trial.status === "taken" && base.status !== "taken" && tries === 0) left = 0;
      if (isBetter(trial, base)) base = trial;
    }
    return base;
  }

  /** At the comparison that has refused the step, or one with an outcome that was never seen, or any. */
  #steer(base: Trial): Trial | undefined {
    const random = this.#random;
    const { position, comparisons, status } = base;
    if (random.chance(0.3)) return undefined;
    const unsolved = comparisons.filter(({ place }) => !place.features.every((each) => this.#observer.hasSeen(each)));
    const refusing = status !== "taken" && random.chance(0.6) ? comparisons.at(-1) : undefined;
    const comparison = refusing ?? random.pick(unsolved.length > 0 && random.chance(0.7) ? unsolved : comparisons);
    if (!comparison) return undefined;
    const attempts = new Steering(this.#session, this.#chooser, random, base, comparison).attempts();
    let best: Trial | undefined;
    for (let next = attempts.next(); !next.done && !this.#allowance.isOver(); ) {
      const trial = this.#allowance.play(position, next.value);
      if (trial && (!best || isBetter(trial, best))) best = trial;
      next = attempts.next(trial);
    }
    return best;
  }

  #vary({ steps, position, reason }: Trial): Trial | undefined {
    const last = steps.at(-1);
    if (!last || last.inputs.length === 0) return undefined;
    return this.#allowance.play(
      position,
      steps.with(-1, this.#chooser.vary(position.after(steps.length - 1), last, reason)),
    );
  }
}

function isBetter(trial: Trial, other: Trial): boolean {
  const [isTaken, wasTaken] = [trial.status === "taken", other.status === "taken"];
  if (isTaken !== wasTaken) return isTaken;
  return trial.isProgress || (!other.isProgress && trial.extent >= other.extent);
}
