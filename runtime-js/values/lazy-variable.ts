import type { Value } from "./value.ts";

/** A top-level variable that a function may read before its turn has come: it is then worked out early. */
export class LazyVariable {
  #compute: (() => Value) | undefined;
  #value: Value;

  constructor(compute: () => Value) {
    this.#compute = compute;
  }

  get value(): Value {
    if (this.#compute) this.value = this.#compute();
    return this.#value;
  }

  set value(value: Value) {
    this.#compute = undefined;
    this.#value = value;
  }
}
