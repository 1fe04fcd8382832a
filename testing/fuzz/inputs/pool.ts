import type { Scalar } from "./input.ts";
import type { Random } from "./random.ts";

/** Values that have been seen, each under the name of its field or parameter. Fill it before the first `draw`. */
export class Pool {
  readonly #seen: { readonly value: Scalar; readonly name: string }[] = [];
  readonly #selections = new Map<string, Scalar[]>();

  add(value: Scalar, name = ""): void {
    this.#seen.push({ value, name });
  }

  /** `sort` is a kind of input, or a number's type. With `topic`, only a value with that word in its name will do. */
  draw(random: Random, sort: string, topic?: string): Scalar | undefined {
    const key = topic ? `${sort} ${topic}` : sort;
    const selection = this.#selections.get(key) ?? this.#select(sort, topic);
    this.#selections.set(key, selection);
    return random.pick(selection);
  }

  #select(sort: string, topic: string | undefined): Scalar[] {
    const distinct = new Map<Scalar["value"], Scalar>();
    for (const { value, name } of this.#seen) {
      const isOfSort = value.kind === sort || (value.kind === "number" && value.type === sort);
      if (isOfSort && (!topic || wordsOf(name).includes(topic))) distinct.set(value.value, value);
    }
    return [...distinct.values()];
  }
}

const wordsByName = new Map<string, readonly string[]>();
const MOST_NAMES = 10_000;

/** In lower case and in the singular: "listing" and "id" for `listingIDs` and for `listing_id`. */
export function wordsOf(name: string): readonly string[] {
  const known = wordsByName.get(name);
  if (known) return known;
  if (wordsByName.size >= MOST_NAMES) wordsByName.clear();
  const parts = name.match(/[A-Z]{2,}s?(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  const words = parts.map((part) => part.toLowerCase().replace(/(?<=[^s])s$/, ""));
  wordsByName.set(name, words);
  return words;
}
