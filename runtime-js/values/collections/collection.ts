import { permits } from "../../../frontend/types/entitlements.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { addressType, anyType, numberTypes } from "../../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import { fail } from "../../core/failure.ts";
import { journal } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { operationsOf } from "../../numbers/index.ts";
import { addressFromNumber } from "../../text/addresses.ts";
import { box, convert, fitTo, tag, unbox } from "../base/forms.ts";
import { Some, typeOf, type Value } from "../base/value.ts";
import { canStandAs } from "../operations/casts.ts";
import { Container, clock, type Holder, hasMovedSince } from "../ownership/container.ts";
import { Reference } from "../ownership/reference.ts";
import { tracking } from "../ownership/tracking.ts";

const CONVERSION_COST = 8;

/**
 * An array or a dictionary. It keeps the type that it was made with. A method's `view` is the static type of the call,
 * which may be wider: reading then converts, and writing checks.
 */
export abstract class Collection extends Container {
  override readonly $epoch = journal.epoch;
  override readonly $parent: Holder | null = null;
  override $movedAt = 0;
  override $aliasedIn = 0;
  /** The run in which a loop is going over it, if one is. */
  protected lockedIn = 0;
  declare readonly $hasEntries: true;
  /** Whether it has been taken apart: see `emptied-values.ts`. */
  declare readonly $isEmptied: boolean;

  static {
    Object.assign(Collection.prototype, { $hasEntries: true, $isEmptied: false });
  }

  /** The type whose form its elements or values have: their declared one, or `Any` once `assigned` has tagged them. */
  abstract readonly form: Type;

  /** Makes `Any` its form. */
  protected abstract tagAll(): void;

  /** Returns what `unlock` needs. */
  lock(): number {
    const outer = this.lockedIn;
    this.lockedIn = journal.run;
    if (this.$parent || this.$movedAt > 0) tracking.run.hasAliases = true;
    return outer;
  }

  unlock(outer: number): void {
    this.lockedIn = outer;
  }

  /** The network copies a collection into its new account, and a loop stays with the original. */
  override $changeOwner(): void {
    this.lockedIn = 0;
    super.$changeOwner();
  }

  protected whileLocked<Result>(action: () => Result): Result {
    const outer = this.lock();
    try {
      return action();
    } finally {
      this.unlock(outer);
    }
  }

  /**
   * Takes a value that is assigned, or that comes from another collection, into this one's form. Cadence checks it but
   * does not convert it, so an array of optionals can come to hold a plain value, which only a tag can tell.
   */
  protected assigned(value: Value, view: Type, own: Type): Value {
    const tagged = this.assignable(tag(value, view), own, this.$type.kind === "dictionary");
    if (this.form === anyType) return tagged;
    const fitted = fitTo(tagged, own);
    if (typeOf(tag(fitted, own)) === typeOf(tagged)) return fitted;
    this.tagAll();
    return tagged;
  }

  protected assignable(tagged: Value, own: Type, isEntry = false): Value {
    this.requireUnlocked();
    const actual = typeOf(tagged);
    if (canStandAs(actual, own)) return tagged;
    fail("container-mutation", refusal(own, actual), { expected: own, actual, value: tagged, isEntry });
  }

  /** Takes an argument into this collection's form. */
  protected admitted(value: Value, view: Type, own: Type): Value {
    const converted = view === own ? value : admit(value, view, own);
    return this.form === own ? converted : tag(converted, own);
  }

  /** Takes one of its parts into a collection of a wider type, whose elements or values have the type `part`. */
  protected converted(value: Value, part: Type): Value {
    spend(CONVERSION_COST);
    return convert(value, this.form, part);
  }

  requireUnlocked(): void {
    if (this.lockedIn !== journal.run) return;
    fail("container-mutated-during-iteration", "a container cannot change while it is being iterated over");
  }

  /** Gives the check for each turn of a loop through a reference. One to storage outlives a move, but the loop does not. */
  protected turnCheck(through: Reference): () => void {
    if (!through.place || !this.$parent) return () => through.$validate();
    const start = clock.now;
    return () => hasMovedSince(this, start) && failReplaced();
  }

  /** Comes before each turn of a loop. */
  requireWhole(): void {
    if (this.$isEmptied) failReplaced();
  }
}

/** The network's storage fails here with an error that has no name of its own. */
function failReplaced(): never {
  fail("user", "a loop cannot go on, since its container has been replaced or taken out of its place");
}

/** Takes an argument from a wider view into a collection's own type. */
export function admit(value: Value, view: Type, own: Type): Value {
  const tagged = coerced(tag(value, view), unwrapOptional(own));
  const actual = typeOf(tagged);
  if (canStandAs(actual, own)) return fitTo(tagged, own);
  fail("invalid-argument-type", refusal(own, actual), { expected: own, actual });
}

function refusal(own: Type, given: Type): string {
  return `this container holds \`${describeType(own)}\` and cannot take \`${describeType(given)}\``;
}

/** An oddity of Cadence: a number or a reference is converted to the type that a collection's function really takes. */
function coerced(value: Value, own: Type): Value {
  if (value instanceof Some) return new Some(coerced(value.value, own));
  if (value instanceof Reference && own.kind === "reference") {
    if (permits(own.authorization, value.type.authorization)) return value.retyped(own);
    fail("invalid-reference-conversion", refusal(own, value.type));
  }
  const type = typeOf(value);
  const number = unbox(value);
  if (type === own || type.kind !== "number" || (typeof number !== "number" && typeof number !== "bigint"))
    return value;
  if (own === addressType) return box(addressFromNumber(operationsOf(numberTypes.UInt64).from(number, type)), own);
  const isConverted = own.kind === "number" && own !== numberTypes.Fix128 && own !== numberTypes.UFix128;
  return isConverted ? tag(operationsOf(own).from(number, type), own) : value;
}

/** The state of one `for` loop. The collection stays locked until the loop ends, in whichever way. */
export class Cursor implements IterableIterator<Value> {
  private readonly collection: Collection;
  private readonly items: readonly Value[];
  private readonly present: ((item: Value) => Value) | undefined;
  private readonly outerLock: number;
  private index = 0;

  constructor(collection: Collection, items: readonly Value[], present?: (item: Value) => Value) {
    this.collection = collection;
    this.items = items;
    this.present = present;
    this.outerLock = collection.lock();
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** With one place that makes the result, the engine can do without the object. */
  next(): IteratorResult<Value, Value> {
    const done = this.index >= this.items.length;
    let value: Value;
    if (done) this.collection.unlock(this.outerLock);
    else {
      this.collection.requireWhole();
      value = this.items[this.index++];
      if (this.present) value = this.present(value);
    }
    return { done, value };
  }

  return(): IteratorResult<Value> {
    this.collection.unlock(this.outerLock);
    return { done: true, value: undefined };
  }
}
