// A subscription is only a place in the chain. It reads the store when its reader asks for more, so nothing piles up for a
// reader that is slow. One that falls behind the kept history is told so, and ends.

import { setImmediate } from "node:timers/promises";
import type { Store } from "../history/store.ts";
import { refuse } from "../model/errors.ts";
import { limits } from "../model/limits.ts";
import type { Block } from "../model/records.ts";

/** How many old blocks a subscription reads before it lets other work in. */
const BLOCKS_PER_TURN = 64;

export class Subscription {
  readonly #store: Store;
  readonly #signal: AbortSignal;
  /** The height that `blocks` gives next. */
  #next = 0;
  #hasBegun = false;
  #wake: (() => void) | undefined;

  constructor(store: Store, signal: AbortSignal) {
    this.#store = store;
    this.#signal = signal;
  }

  get isOpen(): boolean {
    return !this.#signal.aborted;
  }

  async *blocks(start: number): AsyncGenerator<Block> {
    this.#next = start;
    while (this.isOpen) {
      const height = this.#next;
      this.#hasBegun ||= height <= this.#store.latest.height + 1;
      if (height > this.#store.latest.height) await this.change();
      else {
        this.#next++;
        yield this.#store.blockAt(height) ??
          refuse("out-of-range", `the subscriber is too slow: block ${height} is no longer kept`);
        if (height % BLOCKS_PER_TURN === 0) await setImmediate();
      }
    }
  }

  /** Settles at the next block or pending transaction, or as the subscription ends. */
  change(): Promise<void> {
    return new Promise((resolve) => {
      if (this.isOpen) this.#wake = resolve;
      else resolve();
    });
  }

  wake(): void {
    this.#wake?.();
    this.#wake = undefined;
  }

  /** After the chain has gone back, the blocks that take the place of the lost ones are news. */
  rewind(): void {
    if (this.#hasBegun) this.#next = Math.min(this.#next, this.#store.latest.height + 1);
    this.wake();
  }
}

export class Subscriptions {
  readonly #store: Store;
  readonly #open = new Set<Subscription>();

  constructor(store: Store) {
    this.#store = store;
  }

  open(signal: AbortSignal): Subscription {
    if (this.#open.size >= limits.subscriptions) {
      refuse("too-many", `maximum number of subscriptions reached: the server has ${limits.subscriptions}`);
    }
    const subscription = new Subscription(this.#store, signal);
    if (signal.aborted) return subscription;
    this.#open.add(subscription);
    signal.addEventListener("abort", () => {
      this.#open.delete(subscription);
      subscription.wake();
    });
    return subscription;
  }

  wake(): void {
    for (const subscription of this.#open) subscription.wake();
  }

  rewind(): void {
    for (const subscription of this.#open) subscription.rewind();
  }
}
