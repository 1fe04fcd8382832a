// Looks for the simplest input that still fails. `accept` tries one, and keeps it if it does.

import type { NumberType } from "../../../frontend/types/model.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";
import { type Input, NIL, pairsOf } from "../inputs/input.ts";
import { magnitudeOf, unitOf } from "../inputs/numbers.ts";

/** So many small numbers are tried one by one, since a failure need not go on from some size. */
const SMALL_NUMBERS = 12n;

/** Not its parts, which have their own turn. */
export function simplify(input: Input, accounts: readonly string[], accept: (input: Input) => boolean): void {
  if (input.kind === "nil" || accept(NIL)) return;
  switch (input.kind) {
    case "bool":
      if (input.value) accept({ ...input, value: false });
      return;
    case "enum":
      for (let rawValue = 0; rawValue < input.rawValue; rawValue++) if (accept({ ...input, rawValue })) return;
      return;
    case "number":
      return void simplestNumber(numberTypes[input.type], input.value, (value) => accept({ ...input, value }));
    case "address":
    case "account":
      for (const value of accounts) if (value === input.value || accept({ ...input, value })) return;
      return;
    case "character":
      if (input.value !== "a") accept({ ...input, value: "a" });
      return;
    case "string":
      return void simplestString([...input.value], (parts) => accept({ ...input, value: parts.join("").normalize() }));
    case "array":
      return void shortest(input.items, (items) => accept({ ...input, items }));
    case "dictionary":
      return void shortest(pairsOf(input.items), (entries) => accept({ ...input, items: entries.flat() }));
  }
}

/** Takes out stretches of items, the longest first. */
export function shortest<Item>(all: readonly Item[], accept: (items: readonly Item[]) => boolean): readonly Item[] {
  let items = all;
  for (let size = items.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    for (let end = items.length; end >= size; end -= size > 4 ? size : 1) {
      const shorter = items.toSpliced(end - size, size);
      if (!accept(shorter)) continue;
      items = shorter;
      end = Math.min(end, items.length + 1);
    }
  }
  return items;
}

function simplestString(all: readonly string[], accept: (parts: readonly string[]) => boolean): void {
  let parts = shortest(all, accept);
  if (parts.some((part) => part !== "a") && accept(parts.map(() => "a"))) return;
  for (const [index, part] of parts.entries()) {
    if (part !== "a" && accept(parts.with(index, "a"))) parts = parts.with(index, "a");
  }
}

/** A positive number is simpler than a negative one, and a whole one simpler than a smaller one with decimals. */
function simplestNumber(type: NumberType, value: bigint, accept: (value: bigint) => boolean): void {
  if (value === 0n || accept(0n)) return;
  const sign = value > 0n || accept(-value) ? 1n : -1n;
  const size = magnitudeOf(value);
  for (let unit = unitOf(type); unit > 0n; unit /= 10n) {
    const fails = (count: bigint) => count * unit === size || accept(sign * count * unit);
    const count = size / unit;
    for (let small = 1n; small <= SMALL_NUMBERS && small <= count + 1n; small++) if (fails(small)) return;
    const high = [count, count + 1n].find((each) => each > SMALL_NUMBERS && fails(each));
    if (high !== undefined) return void lowest(high, fails);
  }
}

/** `high` fails. Finds the order of magnitude first, so that a number of 256 bits takes few tries. */
function lowest(high: bigint, fails: (count: bigint) => boolean): void {
  let [passing, failing] = [0n, high];
  while (failing - passing > 1n) {
    const [low, top] = [passing.toString(2).length, failing.toString(2).length];
    const middle = top - low > 2 ? 1n << BigInt((low + top) >> 1) : (passing + failing) / 2n;
    if (fails(middle)) failing = middle;
    else passing = middle;
  }
}
