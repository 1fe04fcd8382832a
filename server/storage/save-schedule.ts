import type { Block } from "../model/records.ts";

/** In milliseconds. It bounds the work that a start after a crash must do again. */
const SHORTEST_WAIT = 300;
/** A large state is saved less often, so that saving takes at most one part in this many of the time. */
const WAIT_PER_SAVING = 20;
/** These are quick to run again, and with a block time they never end. */
const EMPTY_BLOCKS = 1000;

/** Decides when the state is saved. The log has every block already, so a failure is only worth a warning. */
export class SaveSchedule {
  readonly #save: () => void;
  readonly #warn: (reason: string) => void;
  #unsavedBlocks = 0;
  #duration = 0;
  #timer: NodeJS.Timeout | undefined;
  #hasWarned = false;

  constructor(save: () => void, warn: (reason: string) => void) {
    this.#save = save;
    this.#warn = warn;
  }

  noteBlock({ transactions }: Block): void {
    if (++this.#unsavedBlocks < EMPTY_BLOCKS && transactions.length === 0) return;
    const wait = Math.max(SHORTEST_WAIT, this.#duration * WAIT_PER_SAVING);
    this.#timer ??= setTimeout(() => this.finish(), wait).unref();
  }

  /** Every saving goes through this, whatever its cause. */
  time(save: () => void): void {
    const start = performance.now();
    try {
      save();
    } finally {
      this.#duration = performance.now() - start;
    }
    this.#unsavedBlocks = 0;
    this.#hasWarned = false;
  }

  /** Saves what is unsaved now. */
  finish(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      if (this.#unsavedBlocks > 0) this.#save();
    } catch (error) {
      if (!this.#hasWarned) this.#warn(error instanceof Error ? error.message : String(error));
      this.#hasWarned = true;
    }
  }
}
