import type { Value } from "./value.ts";

/** A top-level variable that a function may read before its turn has come: it is then worked out early. */
export class LazyVariable {
  #initialize: (() => void) | undefined;
  #value: Value;

  /** `initialize` assigns `value`. */
  constructor(initialize: () => void) {
    this.#initialize = initialize;
  }

  get value(): Value {
    this.#initialize?.();
    return this.#value;
  }

  set value(value: Value) {
    this.#initialize = undefined;
    this.#value = value;
  }
}
