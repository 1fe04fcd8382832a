/** A weight, and a way to make something. It gives `undefined` where it does not apply. */
export type Option<Result> = readonly [weight: number, make: () => Result | undefined];

/** Choices that follow from a seed alone. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  }

  /** From 0 up to 1: a counter through an integer hash. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pickIfAny<Item>(items: readonly Item[]): Item | undefined {
    return items[this.between(0, items.length - 1)];
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = this.pickIfAny(items);
    if (item === undefined) throw new Error("there is nothing to pick from");
    return item;
  }

  subset<Item>(items: readonly Item[], probability = 0.5): Item[] {
    return items.filter(() => this.chance(probability));
  }

  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** Tries options by their weights until one applies. */
  attempt<Result>(options: readonly Option<Result>[]): Result | undefined {
    const left = options.filter(([weight]) => weight > 0);
    while (left.length > 0) {
      let point = this.fraction() * left.reduce((sum, [weight]) => sum + weight, 0);
      const index = left.findIndex(([weight]) => {
        point -= weight;
        return point < 0;
      });
      const result = left.splice(index, 1)[0]?.[1]();
      if (result !== undefined) return result;
    }
    return undefined;
  }

  choose<Result>(options: readonly Option<Result>[]): Result {
    const result = this.attempt(options);
    if (result === undefined) throw new Error("no option applies");
    return result;
  }
}
