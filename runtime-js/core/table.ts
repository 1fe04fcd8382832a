import { type Change, journal, record } from "./journal.ts";

/**
 * V8 leaves a deleted entry of a `Map` in its bucket until the whole map is rebuilt, which one of this size seldom is.
 * So a key that comes and goes, as in a transfer that is rolled back, would be slower to look for each time.
 */
const LARGE = 1024;

const removed = Symbol("removed");

/** Every table starts by sharing this, since many stay empty. */
const noEntries = new Map<never, never>();

/** A map in the order of insertion, which journals its own changes. Undoing one restores that order too. */
export class Table<Key, Item> {
  private readonly epoch = journal.epoch;
  /** Only `writable` gives a way to change it. */
  private map: Map<Key, Item | typeof removed> = noEntries;
  /** Whether another table may have the same `map`. */
  private isShared = true;
  private removedCount = 0;
  /** The place of each key in the order. Absent for as long as the order of `map` is sure to be the right one. */
  private ranks: Map<Key, number> | undefined = undefined;
  private nextRank = 0;
  private isInOrder = true;

  get size(): number {
    return this.map.size - this.removedCount;
  }

  get(key: Key): Item | undefined {
    const item = this.map.get(key);
    // The engine makes this test in place, where `=== removed` would be a call.
    return typeof item === "symbol" ? undefined : item;
  }

  has(key: Key): boolean {
    return this.holds(key);
  }

  set(key: Key, item: Item): void {
    if (this.epoch !== journal.epoch) record(new EntryChange(this, key, this.entryAt(key), 0));
    if (this.ranks && !this.holds(key)) this.insert(key, item, this.nextRank++);
    else this.writable().set(key, item);
  }

  delete(key: Key): void {
    if (!this.holds(key)) return;
    const isNew = this.epoch === journal.epoch;
    if (!isNew) record(new EntryChange(this, key, this.entryAt(key), this.rankOf(key)));
    if (isNew && !this.ranks && this.map.size < LARGE) this.writable().delete(key);
    else this.remove(key);
  }

  keys(): Key[] {
    const keys = [...this.ordered().keys()];
    return this.removedCount > 0 ? keys.filter((key) => this.holds(key)) : keys;
  }

  values(): Item[] {
    const items: Item[] = [];
    this.ordered().forEach((item) => {
      if (item !== removed) items.push(item);
    });
    return items;
  }

  entries(): [Key, Item][] {
    const entries: [Key, Item][] = [];
    this.visit((item, key) => entries.push([key, item]));
    return entries;
  }

  /** Stops where `visitor` gives false. */
  visit(visitor: (item: Item, key: Key) => unknown): void {
    for (const [key, item] of this.ordered()) if (item !== removed && visitor(item, key) === false) break;
  }

  /** A table of the same items. The two share their entries until one of them changes. */
  copy(): Table<Key, Item> {
    if (this.removedCount > 0) return this.mapped((item) => item);
    const result = new Table<Key, Item>();
    result.map = this.ordered();
    this.isShared = true;
    return result;
  }

  mapped(derive: (item: Item) => Item): Table<Key, Item> {
    const result = new Table<Key, Item>();
    this.ordered().forEach((item, key) => {
      if (item !== removed) result.writable().set(key, derive(item));
    });
    return result;
  }

  /** Trades an entry for the one that a change of this table has saved. */
  swapEntry(saved: EntryChange<Key, Item>): void {
    const { key, item, rank } = saved;
    saved.item = this.entryAt(key);
    if (item === removed) {
      saved.rank = this.rankOf(key);
      this.remove(key);
    } else if (saved.item === removed) this.insert(key, item, rank);
    else this.writable().set(key, item);
  }

  private writable(): Map<Key, Item | typeof removed> {
    if (this.isShared) {
      const own = new Map<Key, Item | typeof removed>();
      if (this.map.size > 0) this.map.forEach((item, key) => void own.set(key, item));
      this.map = own;
      this.isShared = false;
    }
    return this.map;
  }

  private holds(key: Key): boolean {
    return this.map.has(key) && (this.removedCount === 0 || this.map.get(key) !== removed);
  }

  /** An item may be `undefined`, which is Cadence's `()`, so that cannot stand for a key that is absent. */
  private entryAt(key: Key): Item | typeof removed {
    const item = this.map.get(key);
    return this.isEntry(key, item) ? item : removed;
  }

  private isEntry<Entry>(key: Key, item: Entry | undefined): item is Entry {
    return item !== undefined || this.map.has(key);
  }

  private rankOf(key: Key): number {
    return this.allRanks().get(key) ?? this.nextRank;
  }

  private allRanks(): Map<Key, number> {
    this.ranks ??= new Map(Array.from(this.map.keys(), (key) => [key, this.nextRank++]));
    return this.ranks;
  }

  private insert(key: Key, item: Item, rank: number): void {
    const map = this.writable();
    const isLast = rank === this.nextRank - 1;
    if (map.has(key)) this.removedCount--;
    // Giving up the place that was kept for the key saves sorting them all.
    if (isLast && map.size < LARGE) map.delete(key);
    if (map.has(key) ? rank !== this.rankOf(key) : !isLast) this.isInOrder = false;
    map.set(key, item);
    this.allRanks().set(key, rank);
  }

  /** Keeps the key's place in `map`, for its return. */
  private remove(key: Key): void {
    const ranks = this.allRanks();
    const map = this.writable();
    map.set(key, removed);
    if (++this.removedCount <= this.size) return;
    for (const [each, item] of map) {
      if (item !== removed) continue;
      map.delete(each);
      ranks.delete(each);
    }
    this.removedCount = 0;
  }

  private ordered(): Map<Key, Item | typeof removed> {
    if (this.isInOrder) return this.map;
    this.map = new Map([...this.map].sort(([left], [right]) => this.rankOf(left) - this.rankOf(right)));
    this.isInOrder = true;
    return this.map;
  }
}

class EntryChange<Key, Item> implements Change {
  readonly target: Table<Key, Item>;
  readonly key: Key;
  item: Item | typeof removed;
  /** An entry that has been deleted needs its place in the order, to come back. */
  rank: number;

  constructor(target: Table<Key, Item>, key: Key, item: Item | typeof removed, rank: number) {
    this.target = target;
    this.key = key;
    this.item = item;
    this.rank = rank;
  }

  swap(): void {
    this.target.swapEntry(this);
  }
}

/** A table of an account, some of whose entries arrive when they are first looked for. `entries` and `visit` leave out the rest. */
export class LazyTable<Key, Item> extends Table<Key, Item> {
  readonly #fetch: (key: Key) => void;
  readonly #expected: () => readonly Key[];

  constructor(fetch: (key: Key) => void, expected: () => readonly Key[]) {
    super();
    this.#fetch = fetch;
    this.#expected = expected;
  }

  override get(key: Key): Item | undefined {
    const item = super.get(key);
    if (item !== undefined) return item;
    this.#fetch(key);
    return super.get(key);
  }

  override has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  /** The expected keys come first, so that the order does not tell when they arrived. */
  override keys(): Key[] {
    const expected = this.#expected().filter((key) => this.has(key));
    return [...new Set([...expected, ...super.keys()])];
  }

  override values(): Item[] {
    return this.keys().flatMap((key) => this.get(key) ?? []);
  }
}
