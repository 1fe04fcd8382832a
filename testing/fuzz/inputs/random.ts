/** Spreads the bits of two 32-bit numbers over one. */
export function mix(first: number, second: number): number {
  let mixed = Math.imul(first ^ (first >>> 16), 0x85ebca6b) + second;
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function hashOf(text: string): number {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** The search's only source of chance, so that a seed repeats it. */
export class Random {
  readonly #stream: number;
  #draws = 0;

  constructor(seed: string) {
    this.#stream = hashOf(seed);
  }

  /** From 0 up to, but without, 1. */
  fraction(): number {
    return (mix(mix(++this.#draws, this.#stream), this.#stream) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** Below the limit, and 0 most often. */
  mostlyLow(limit: number): number {
    return this.below(1 + this.below(limit));
  }

  bits(count: number): bigint {
    let value = 0n;
    for (let filled = 0; filled < count; filled += 32) value = (value << 32n) | BigInt(this.below(2 ** 32));
    return BigInt.asUintN(count, value);
  }

  pick<Item>(items: readonly [Item, ...Item[]]): Item;
  pick<Item>(items: readonly Item[]): Item | undefined;
  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)];
  }

  weighted<Item>(items: readonly Item[], weightOf: (item: Item) => number): Item | undefined {
    const weights = items.map(weightOf);
    let left = this.fraction() * weights.reduce((sum, weight) => sum + weight, 0);
    return items.find((_, index) => {
      left -= weights[index] ?? 0;
      return left < 0;
    });
  }
}
