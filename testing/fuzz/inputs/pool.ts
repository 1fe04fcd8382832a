import type { Scalar } from "./input.ts";
import type { Random } from "./random.ts";

interface Candidate {
  readonly value: Scalar;
  readonly weight: number;
}

/** How much likelier a value is drawn for each word that its name shares with the parameter's. */
const WEIGHT_PER_WORD = 5;

/** Values that have been seen, each under the name of its field or parameter. Fill it before the first `draw`. */
export class Pool {
  readonly #seen: { readonly value: Scalar; readonly name: string }[] = [];
  readonly #selections = new Map<string, Candidate[]>();

  add(value: Scalar, name = ""): void {
    this.#seen.push({ value, name });
  }

  /** `sort` is a kind of input, or a number's type. With `name`, only a value whose name shares a word will do. */
  draw(random: Random, sort: string, name?: string): Scalar | undefined {
    const key = name ? `${sort} ${name}` : sort;
    const selection = this.#selections.get(key) ?? this.#select(sort, name);
    this.#selections.set(key, selection);
    return (name ? random.weighted(selection, ({ weight }) => weight) : random.pick(selection))?.value;
  }

  #select(sort: string, wanted: string | undefined): Candidate[] {
    const distinct = new Map<Scalar["value"], Candidate>();
    for (const { value, name } of this.#seen) {
      if (value.kind !== sort && (value.kind !== "number" || value.type !== sort)) continue;
      const shared = wanted ? wordsOf(wanted).filter((word) => wordsOf(name).includes(word)).length : 1;
      const weight = WEIGHT_PER_WORD ** shared;
      if (shared > 0 && weight > (distinct.get(value.value)?.weight ?? 0)) distinct.set(value.value, { value, weight });
    }
    return [...distinct.values()];
  }
}

/** Transactions often take a path or a type as a string. */
export function addWithIdentifier(pool: Pool, value: Scalar, name?: string): void {
  pool.add(value, name);
  if (value.kind === "type") pool.add({ kind: "string", value: value.value }, `${name ?? ""} type identifier`);
  if (value.kind !== "path") return;
  pool.add(
    { kind: "string", value: value.value.slice(value.value.indexOf("/", 1) + 1) },
    `${value.value} path identifier`,
  );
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
