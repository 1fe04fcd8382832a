// V8 leaves a deleted entry of a `Map` in its bucket until the whole map is rebuilt, which a large one seldom is. So a
// key that comes and goes, as in a transfer that is rolled back, would be slower to look for each time.

/** Below this size, the engine rebuilds often enough. */
const LARGE = 1024;

const removed = Symbol("removed");

/** A `Map` that keeps a removed key's entry for its return. */
export class Table<Key, Item> {
  private readonly map = new Map<Key, Item | typeof removed>();
  private removedCount = 0;

  get size(): number {
    return this.map.size - this.removedCount;
  }

  get(key: Key): Item | undefined {
    const item = this.map.get(key);
    return item === removed ? undefined : item;
  }

  has(key: Key): boolean {
    return this.map.has(key) && !this.isRemoved(key);
  }

  set(key: Key, item: Item): void {
    if (this.isRemoved(key)) this.removedCount--;
    this.map.set(key, item);
  }

  delete(key: Key): void {
    if (!this.has(key)) return;
    if (this.map.size < LARGE) this.map.delete(key);
    else {
      this.map.set(key, removed);
      if (++this.removedCount > this.size) this.sweep();
    }
  }

  keys(): Key[] {
    const keys = [...this.map.keys()];
    return this.removedCount > 0 ? keys.filter((key) => !this.isRemoved(key)) : keys;
  }

  values(): Item[] {
    const items: Item[] = [];
    this.map.forEach((item) => {
      if (item !== removed) items.push(item);
    });
    return items;
  }

  /** Stops where `visitor` gives false. */
  visit(visitor: (item: Item, key: Key) => unknown): void {
    for (const [key, item] of this.map) if (item !== removed && visitor(item, key) === false) break;
  }

  private isRemoved(key: Key): boolean {
    return this.removedCount > 0 && this.map.get(key) === removed;
  }

  private sweep(): void {
    for (const [key, item] of this.map) if (item === removed) this.map.delete(key);
    this.removedCount = 0;
  }
}
