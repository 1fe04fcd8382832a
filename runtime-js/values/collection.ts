import { describeType } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { fail } from "../failure.ts";
import type { FailureCode } from "../failure-codes.ts";
import { journal } from "../journal.ts";
import { Container, type Holder } from "./container.ts";
import { fitTo, tag } from "./forms.ts";
import { typeOf, type Value } from "./value.ts";

/** Stands for the epoch while a loop runs, so that one comparison guards both the journal and the loop. */
const ITERATING = -1;

/**
 * An array or a dictionary. It keeps the type that it was made with, and its elements in that type's form. A method's
 * `view` is the static type of the call, which may be wider: reading then converts, and writing checks.
 */
export abstract class Collection extends Container {
  override $epoch = journal.epoch;
  override $parent: Holder | null = null;
  override $movedAt = 0;

  /** Returns what `unlock` needs. */
  lock(): number {
    const epoch = this.$epoch;
    this.$epoch = ITERATING;
    return epoch;
  }

  unlock(epoch: number): void {
    this.$epoch = epoch;
  }

  protected whileLocked<Result>(action: () => Result): Result {
    const epoch = this.lock();
    try {
      return action();
    } finally {
      this.unlock(epoch);
    }
  }

  protected requireUnlocked(): void {
    if (this.$epoch === ITERATING) {
      fail("container-mutated-during-iteration", "a container cannot change while it is being iterated over");
    }
  }
}

/** Takes a value from a wider view into a collection's own type. */
export function admit(value: Value, view: Type, own: Type, code: FailureCode = "invalid-argument-type"): Value {
  const tagged = tag(value, view);
  const type = typeOf(tagged);
  if (!isSubtype(type, own)) {
    fail(code, `this container holds \`${describeType(own)}\` and cannot take \`${describeType(type)}\``);
  }
  return fitTo(tagged, own);
}

/** The state of one `for` loop. The collection stays locked until the loop ends, in whichever way. */
export class Cursor implements IterableIterator<Value> {
  readonly #collection: Collection;
  readonly #items: readonly Value[];
  readonly #present: ((item: Value) => Value) | undefined;
  readonly #epoch: number;
  #index = 0;

  constructor(collection: Collection, items: readonly Value[], present?: (item: Value) => Value) {
    this.#collection = collection;
    this.#items = items;
    this.#present = present;
    this.#epoch = collection.lock();
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Value> {
    if (this.#index >= this.#items.length) return this.return();
    const item = this.#items[this.#index++];
    return { done: false, value: this.#present ? this.#present(item) : item };
  }

  return(): IteratorResult<Value> {
    this.#collection.unlock(this.#epoch);
    return { done: true, value: undefined };
  }
}
