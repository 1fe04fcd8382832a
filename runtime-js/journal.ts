// The undo log. Each run has its own epoch: what was made in it needs no record, since undoing the run makes it
// unreachable. So the cost of a rollback follows the change, not the state.

import { spend } from "./meter.ts";
import type { Table } from "./table.ts";

/** Trades a part of the state for the version that it holds. Called once it undoes, called again it redoes. */
export type Change = () => void;

export interface Journaled {
  /** The epoch in which the object was made, or last saved whole. */
  $epoch: number;
}

export interface Journal {
  epoch: number;
  changes: Change[];
  /** The objects that this run changed or put into older ones. */
  written: object[];
}

export const journal: Journal = { epoch: 0, changes: [], written: [] };

const CHANGE_COST = 48;

export function record(change: Change): void {
  journal.changes.push(change);
  spend(CHANGE_COST);
}

export function noteWritten(value: unknown): void {
  if (typeof value === "object" && value !== null) journal.written.push(value);
}

export function undo(changes: readonly Change[]): void {
  for (let index = changes.length - 1; index >= 0; index--) changes[index]?.();
}

/** Comes before a write to any of the object's fields. */
export function change<Target extends Journaled>(target: Target): Target {
  if (target.$epoch !== journal.epoch) saveFields(target);
  return target;
}

function saveFields(target: Journaled): void {
  let saved = { ...target };
  target.$epoch = journal.epoch;
  journal.written.push(target);
  record(() => {
    const present = { ...target };
    Object.assign(target, saved);
    saved = present;
  });
}

/** Unlike a write after `change`, this can add a property, or turn one into an accessor. */
export function redefine(target: Journaled, properties: PropertyDescriptorMap): void {
  let saved = properties;
  const trade = (): void => {
    const present = Object.getOwnPropertyDescriptors(target);
    for (const name of Object.keys(properties)) if (!Object.hasOwn(saved, name)) Reflect.deleteProperty(target, name);
    Object.defineProperties(target, saved);
    saved = Object.fromEntries(Object.entries(present).filter(([name]) => Object.hasOwn(properties, name)));
  };
  trade();
  if (target.$epoch !== journal.epoch) record(trade);
}

type Entries<Key, Item> = Pick<Table<Key, Item>, "get" | "has" | "set" | "delete">;

const ABSENT = Symbol("absent");

/** Comes before an entry is set or deleted. */
export function saveEntry<Key, Item>(map: Entries<Key, Item>, key: Key): void {
  let saved = itemAt(map, key);
  record(() => {
    const present = itemAt(map, key);
    if (saved === ABSENT) map.delete(key);
    else map.set(key, saved);
    saved = present;
  });
}

/** An item may be `undefined`, which is Cadence's `()`. */
function itemAt<Key, Item>(map: Entries<Key, Item>, key: Key): Item | typeof ABSENT {
  const item = map.get(key);
  return isItem(map, key, item) ? item : ABSENT;
}

function isItem<Key, Item>(map: Entries<Key, Item>, key: Key, item: Item | undefined): item is Item {
  return item !== undefined || map.has(key);
}

export function setEntry<Key, Item>(map: Entries<Key, Item>, key: Key, item: Item): void {
  saveEntry(map, key);
  map.set(key, item);
}

export function deleteEntry<Key, Item>(map: Entries<Key, Item>, key: Key): void {
  saveEntry(map, key);
  map.delete(key);
}

/** Comes before `removed` items from `index` on give way to `inserted` others. */
export function saveItems<Item>(items: Item[], index: number, removed: number, inserted: number): void {
  let saved = items.slice(index, index + removed);
  let count = inserted;
  record(() => {
    const present = items.splice(index, count, ...saved);
    count = saved.length;
    saved = present;
  });
}
