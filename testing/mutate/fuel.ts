// A mutant may turn a loop into one that never ends. It gets fuel in proportion to the unmutated run, so that its
// verdict does not depend on the machine.

import { spend } from "../../runtime-js/core/meter.ts";

/** How many times the unmutated work a mutant may do. */
const FACTOR = 20;
/** What any run may use besides, so that a small one is not held to its size. */
const ALLOWANCE = 5_000_000;
/** How many runaway transactions a test may survive, as one that expects them to fail does. */
const RUNAWAYS_PER_STEP = 10;
/** Stands for the host's work on each run, which uses no fuel. */
const RUN_COST = 10_000;

/** The fuel of one test file. Test code that loops over transactions is bounded by the sum for its step. */
export class FuelBudget {
  readonly #ceiling: number;
  /** Of the unmutated run. */
  readonly #steps: number[] = [];
  #largestRun = 0;
  #isMeasuring = true;
  #step = 0;
  #used = 0;
  #hasRunOut = false;

  /** `ceiling` is the limit that `cdc test` would set. */
  constructor(ceiling: number) {
    this.#ceiling = ceiling;
  }

  /** For each transaction, script and piece of test code. */
  get runLimit(): number {
    return this.#isMeasuring ? this.#ceiling : Math.min(this.#ceiling, ALLOWANCE + FACTOR * this.#largestRun);
  }

  /** Whether the present step was stopped where `cdc test` would have gone on. */
  get hasRunOut(): boolean {
    return this.#hasRunOut;
  }

  endMeasuring(): void {
    this.#isMeasuring = false;
  }

  beginStep(index: number): void {
    this.#step = index;
    this.#used = 0;
    this.#hasRunOut = false;
  }

  readonly onFuel = (fuel: number): void => {
    const { runLimit } = this;
    this.#used += Math.min(fuel, runLimit) + RUN_COST;
    if (this.#isMeasuring) {
      this.#steps[this.#step] = this.#used;
      this.#largestRun = Math.max(this.#largestRun, fuel);
      return;
    }
    const isOverdrawn = this.#used > FACTOR * (this.#steps[this.#step] ?? 0) + RUNAWAYS_PER_STEP * runLimit;
    this.#hasRunOut ||= isOverdrawn || (fuel > runLimit && runLimit < this.#ceiling);
    // This leaves the test code no fuel, so it ends even if it catches the failure.
    if (isOverdrawn) spend(Number.POSITIVE_INFINITY);
  };
}
