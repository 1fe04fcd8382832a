import { journal, record } from "./journal.ts";

/**
 * V8 leaves a deleted entry of a `Map` in its bucket until the whole map is rebuilt, which one of this size seldom is.
 * So a key that comes and goes, as in a transfer that is rolled back, would be slower to look for each time.
 */
const LARGE = 1024;

const removed = Symbol("removed");

/** A map in the order of insertion, which journals its own changes. Undoing one restores that order too. */
export class Table<Key, Item> {
  private readonly epoch = journal.epoch;
  private map = new Map<Key, Item | typeof removed>();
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
    return item === removed ? undefined : item;
  }

  has(key: Key): boolean {
    return this.holds(key);
  }

  set(key: Key, item: Item): void {
    if (this.epoch !== journal.epoch) this.save(key);
    if (this.ranks && !this.holds(key)) this.insert(key, item, this.nextRank++);
    else this.map.set(key, item);
  }

  delete(key: Key): void {
    if (!this.holds(key)) return;
    const isNew = this.epoch === journal.epoch;
    if (!isNew) this.save(key, this.rankOf(key));
    if (isNew && !this.ranks && this.map.size < LARGE) this.map.delete(key);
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

  private holds(key: Key): boolean {
    return this.map.has(key) && (this.removedCount === 0 || this.map.get(key) !== removed);
  }

  /** An item may be `undefined`, which is Cadence's `()`, so an entry is a list of one item or none. */
  private entryAt(key: Key): [Item] | [] {
    const item = this.map.get(key);
    return item !== removed && this.isItem(key, item) ? [item] : [];
  }

  private isItem(key: Key, item: Item | undefined): item is Item {
    return item !== undefined || this.map.has(key);
  }

  /** An entry that is about to be deleted needs its rank, in order to come back. */
  private save(key: Key, rank = 0): void {
    let saved = this.entryAt(key);
    let savedRank = rank;
    const swap = (): void => {
      const present = this.entryAt(key);
      if (saved.length === 0) {
        savedRank = this.rankOf(key);
        this.remove(key);
      } else if (present.length === 0) this.insert(key, saved[0], savedRank);
      else this.map.set(key, saved[0]);
      saved = present;
    };
    record(swap, this, key);
  }

  private rankOf(key: Key): number {
    return this.allRanks().get(key) ?? this.nextRank;
  }

  private allRanks(): Map<Key, number> {
    this.ranks ??= new Map(Array.from(this.map.keys(), (key) => [key, this.nextRank++]));
    return this.ranks;
  }

  private insert(key: Key, item: Item, rank: number): void {
    const isReturning = this.map.has(key);
    if (isReturning) this.removedCount--;
    if (isReturning ? rank !== this.rankOf(key) : rank !== this.nextRank - 1) this.isInOrder = false;
    this.map.set(key, item);
    this.allRanks().set(key, rank);
  }

  /** Keeps the key's place in `map`, for its return. */
  private remove(key: Key): void {
    const ranks = this.allRanks();
    this.map.set(key, removed);
    if (++this.removedCount <= this.size) return;
    for (const [each, item] of this.map) {
      if (item !== removed) continue;
      this.map.delete(each);
      ranks.delete(each);
    }
    this.removedCount = 0;
  }

  private ordered(): ReadonlyMap<Key, Item | typeof removed> {
    if (this.isInOrder) return this.map;
    this.map = new Map([...this.map].sort(([left], [right]) => this.rankOf(left) - this.rankOf(right)));
    this.isInOrder = true;
    return this.map;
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
