// A match must begin and end between characters: "e" is not found in an "e" that carries an accent.

import { spend } from "../core/meter.ts";
import { allocateElements } from "../core/text-cost.ts";
import { type Boundaries, boundariesOf, isPlainCode } from "./character-index.ts";

/** The offset of the first match of a non-empty `part` from `start` on, or -1. */
export function find(text: string, part: string, start: number): number {
  for (let from = start; ; ) {
    const offset = text.indexOf(part, from);
    spend(1 + (((offset < 0 ? text.length : offset + part.length) - from) >> 4));
    if (offset < 0) return -1;
    if (isBoundary(text, offset) && isBoundary(text, offset + part.length)) return offset;
    from = offset + 1;
  }
}

function isBoundary(text: string, offset: number): boolean {
  if (offset === 0 || offset === text.length) return true;
  if (isPlainCode(text.charCodeAt(offset - 1)) && isPlainCode(text.charCodeAt(offset))) return true;
  return indexAt(boundariesOf(text), offset) >= 0;
}

/** What lies between the matches of a non-empty `separator`. */
export function between(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let end = find(text, separator, 0); end >= 0; end = find(text, separator, start)) {
    allocateElements(1);
    pieces.push(text.slice(start, end));
    start = end + separator.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

/** The index of the character that begins at `offset`, or -1 if none does. */
export function indexAt(boundaries: Boundaries, offset: number): number {
  if (!boundaries) return offset;
  let low = 0;
  let high = boundaries.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (offset < (boundaries[middle] ?? 0)) high = middle;
    else low = middle;
  }
  return boundaries[low] === offset ? low : -1;
}
