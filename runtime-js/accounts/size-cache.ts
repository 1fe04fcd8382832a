// Keeps the size of each entry of a large container, so that `storage.used` measures again only what has changed. The
// journal tells it of every change, and of every undoing of one.

import type { Type } from "../../frontend/types/model.ts";
import { journal } from "../core/journal.ts";
import type { Table } from "../core/table.ts";
import type { Span } from "../values/collections/array.ts";

/** Of some values in one slab. */
export class Size {
  bytes = 0;
  /** Of their parts that are too large to stand in it. */
  inOwnSlabs = 0;
  /** A slab writes a type, and a composite's field names, once for all its values. A path is listed once too. */
  readonly #descriptions = new Map<Type | string, { readonly bytes: number; readonly uses: number }>();

  get ofDescriptions(): number {
    return [...this.#descriptions.values()].reduce((total, { bytes }) => total + bytes, 0);
  }

  describe(type: Type | string, bytes: number, uses = 1): void {
    const total = (this.#descriptions.get(type)?.uses ?? 0) + uses;
    if (total > 0) this.#descriptions.set(type, { bytes, uses: total });
    else this.#descriptions.delete(type);
  }

  add(other: Size, times = 1): void {
    this.bytes += times * other.bytes;
    this.inOwnSlabs += times * other.inOwnSlabs;
    for (const [type, { bytes, uses }] of other.#descriptions) this.describe(type, bytes, times * uses);
  }
}

/** The entry that is being measured. Its size is kept until one of the objects that it depends on changes. */
export class CachedEntry {
  readonly container: object;
  readonly invalidate: () => void;

  constructor(container: object, invalidate: () => void) {
    this.container = container;
    this.invalidate = invalidate;
  }

  dependsOn(part: object): void {
    dependents.set(part, this);
  }
}

interface Cache {
  noteChange(key: unknown): void;
  total(): Size;
}

const caches = new WeakMap<object, Cache>();
const dependents = new WeakMap<object, CachedEntry>();

function noteChange(target: object, key: unknown): void {
  if (key !== undefined) caches.get(target)?.noteChange(key);
  for (let entry = dependents.get(target); entry; entry = dependents.get(entry.container)) entry.invalidate();
}

type Measure<Key> = (key: Key, entry: CachedEntry) => Size | undefined;

/** The sum over a table's entries. Only the first call's `measure` is used. */
export function sizeOfTable<Key, Item>(table: Table<Key, Item>, measure: Measure<Key>): Size {
  const create = () =>
    new EntryCache(table, table.keys(), (key, entry) => (table.has(key) ? measure(key, entry) : undefined));
  return cacheOf(table, create).total();
}

/** The same for an array's items. */
export function sizeOfItems(items: readonly unknown[], measure: Measure<number>): Size {
  return cacheOf(items, () => new ItemCache(items, measure)).total();
}

function cacheOf(container: object, create: () => Cache): Cache {
  journal.observer = noteChange;
  const cache = caches.get(container) ?? create();
  caches.set(container, cache);
  return cache;
}

class EntryCache<Key> implements Cache {
  readonly #container: object;
  readonly #measure: Measure<Key>;
  readonly #total = new Size();
  readonly #sizes = new Map<Key, Size>();
  readonly #stale: Set<Key>;

  constructor(container: object, keys: Iterable<Key>, measure: Measure<Key>) {
    this.#container = container;
    this.#stale = new Set(keys);
    this.#measure = measure;
  }

  noteChange(key: Key): void {
    this.#stale.add(key);
  }

  total(): Size {
    for (const key of this.#stale) {
      const size = this.#measure(key, new CachedEntry(this.#container, () => this.#stale.add(key)));
      const earlier = this.#sizes.get(key);
      if (earlier) this.#total.add(earlier, -1);
      if (size) this.#total.add(size);
      if (size) this.#sizes.set(key, size);
      else this.#sizes.delete(key);
      this.#stale.delete(key);
    }
    return this.#total;
  }
}

class ItemCache implements Cache {
  readonly #items: readonly unknown[];
  readonly #entries: EntryCache<number>;
  /** The items from here on have shifted. */
  #shiftedFrom = 0;
  #measuredLength = 0;

  constructor(items: readonly unknown[], measure: Measure<number>) {
    this.#items = items;
    this.#entries = new EntryCache<number>(items, [], (index, entry) =>
      index < items.length ? measure(index, entry) : undefined,
    );
  }

  noteChange({ start, shiftsRest }: Span): void {
    if (shiftsRest) this.#shiftedFrom = Math.min(this.#shiftedFrom, start);
    else this.#entries.noteChange(start);
  }

  total(): Size {
    const end = Math.max(this.#items.length, this.#measuredLength);
    for (let index = this.#shiftedFrom; index < end; index++) this.#entries.noteChange(index);
    this.#shiftedFrom = this.#measuredLength = this.#items.length;
    return this.#entries.total();
  }
}
