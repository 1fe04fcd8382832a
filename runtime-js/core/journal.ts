// The undo log. All state is `readonly`, so the compiler refuses a write that would go past it: `change` is the only way
// to an object's fields, and a `Table` or an array records the changes to its own entries.
//
// Each run has its own epoch. What was made in it needs no record, since undoing the run makes it unreachable. So the
// cost of a rollback follows the change, not the state.

import { spend } from "./meter.ts";

export interface Change {
  readonly target: object;
  /** That of a table's entry, or a span of an array's items. */
  readonly key?: unknown;
  /** Trades a part of the state for the version that this holds. Called once it undoes, called again it redoes. */
  swap(): void;
}

/** Its state is its prototype and its own properties, all of which are enumerable and hold plain values. */
export interface Journaled {
  /** The epoch in which the object was made, or last saved whole. */
  readonly $epoch: number;
  /** Whether it has entries too. Saving its fields does not save those, so its epoch stays that of its making. */
  readonly $hasEntries?: boolean;
}

export type Writable<Target> = { -readonly [Name in keyof Target]: Target[Name] };

/** Hears of each change, and of its undoing. */
export type Observer = (target: object, key?: unknown) => void;

export interface Journal {
  epoch: number;
  /** Tells the present run from all others. It is the run's first epoch. */
  run: number;
  changes: Change[];
  /** The objects that this run changed or put into older ones. */
  written: object[];
  observer: Observer | undefined;
}

export const journal: Journal = { epoch: 1, run: 1, changes: [], written: [], observer: undefined };

export const CHANGE_COST = 48;

let lastEpoch = journal.epoch;

/** From here on, all that exists counts as old, and its next change is recorded. */
export function beginEpoch(): number {
  journal.epoch = ++lastEpoch;
  return journal.epoch;
}

/** Comes before the state is changed. */
export function record(change: Change): void {
  journal.observer?.(change.target, change.key);
  journal.changes.push(change);
  spend(CHANGE_COST);
}

export function noteWritten(value: unknown): void {
  if (typeof value === "object" && value !== null) journal.written.push(value);
}

export function undo(changes: readonly Change[]): void {
  for (let index = changes.length - 1; index >= 0; index--) {
    const change = changes[index];
    if (change) journal.observer?.(change.target, change.key);
    change?.swap();
  }
}

/** After this, any field may be written, added or deleted, and the object may be given another prototype. */
export function change<Target extends Journaled>(target: Target): Writable<Target> {
  if (target.$epoch !== journal.epoch) saveWhole(target);
  return target;
}

function saveWhole(target: Writable<Journaled>): void {
  record(new FieldsChange(target));
  if (target.$hasEntries) return;
  target.$epoch = journal.epoch;
  journal.written.push(target);
}

/** Keeps two lists, which the engine makes several times faster than a copy of an object of any class. */
class FieldsChange implements Change {
  readonly target: object;
  private prototype: object;
  private names: readonly string[];
  private values: readonly unknown[];

  constructor(target: object) {
    this.target = target;
    this.prototype = Object.getPrototypeOf(target);
    this.names = Object.keys(target);
    this.values = Object.values(target);
  }

  swap(): void {
    const { target, prototype, names, values } = this;
    const present = new FieldsChange(target);
    if (prototype !== present.prototype) Object.setPrototypeOf(target, prototype);
    present.names.forEach((name, index) => {
      if (name === names[index] || names.includes(name)) return;
      // Deleting slows an object down for good. A property of the runtime's own has a default to go back to.
      if (name.startsWith("$")) Reflect.set(target, name, Reflect.get(prototype, name));
      else Reflect.deleteProperty(target, name);
    });
    names.forEach((name, index) => {
      const isSame = name === present.names[index] && values[index] === present.values[index];
      if (!isSame) Reflect.set(target, name, values[index]);
    });
    this.prototype = present.prototype;
    this.names = present.names;
    this.values = present.values;
  }
}
