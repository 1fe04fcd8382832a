// Where a string's characters begin. A JavaScript string has nowhere to keep that, so the indices of the long strings
// used last are remembered here; otherwise a loop over `s[i]` would be quadratic.

import { graphemeEnd } from "../../frontend/types/unicode/graphemes.ts";
import { spend } from "../core/meter.ts";
import { payForScan } from "../core/text-cost.ts";

/** The offset of each character, then the string's length. `null` for a plain string. */
export type Boundaries = readonly number[] | null;

interface CharacterIndex {
  text: string;
  readonly boundaries: Boundaries;
}

/** Below this length, looking at a string is as quick as looking it up. */
const SHORT = 24;
/** From this length on, it pays to keep track of a string as it grows. */
export const LONG = 256;
const REMEMBERED = 8;

/** Most recently added first. */
let indices: CharacterIndex[] = [];

export function boundariesOf(text: string): Boundaries {
  if (text.length < SHORT && isPlain(text)) return null;
  const known = recall(text);
  if (known) return known.boundaries;
  payForScan(text);
  return remember(text, isPlain(text) ? null : segment(text));
}

/**
 * Notes that `joined` is plain if both of its parts are, without reading it: that would make the engine copy it. It
 * takes the place of the part that it grew from, so that a growing string does not push all others out.
 */
export function extendPlain(text: string, other: string, joined: string): boolean {
  const isPrepending = text.length < other.length;
  // The caller would read the start of `other` anyway, but has no need to read `text`.
  if (isPrepending) boundariesOf(other);
  const index = recall(isPrepending ? other : text);
  if (!index || index.boundaries || !isPlain(isPrepending ? text : other)) return false;
  index.text = joined;
  return true;
}

/** Makes what a run pays independent of the runs before it, and lets go of their strings. */
export function forgetCharacterIndices(): void {
  if (indices.length > 0) indices = [];
}

/** In a plain string every code unit is a character, and stays one when another plain string is joined to it. */
function isPlain(text: string): boolean {
  if (text.length >= SHORT) return !/[\u0300-\uffff\r]/.test(text);
  for (let offset = 0; offset < text.length; offset++) if (!isPlainCode(text.charCodeAt(offset))) return false;
  return true;
}

/** Two such code units never belong to one character. */
export function isPlainCode(code: number): boolean {
  return code < 0x300 && code !== 0x0d;
}

function recall(text: string): CharacterIndex | undefined {
  for (const index of indices) {
    if (index.text.length !== text.length) continue;
    if (index.text === text) {
      // An equal string may be another object, which is compared unit by unit; the same object is recognised at once.
      index.text = text;
      return index;
    }
    if (text.length < LONG) continue;
    flatten(index.text);
    flatten(text);
  }
  return undefined;
}

/** To tell two strings of one length apart, V8 walks every concatenation that made them. A match merges those. */
function flatten(text: string): void {
  /^/.test(text);
}

function remember(text: string, boundaries: Boundaries): Boundaries {
  if (indices.length === REMEMBERED) {
    // Shorter strings are cheap to redo, so they give way first; failing that, the oldest does.
    const cheap = indices.findLastIndex((index) => index.text.length < LONG);
    if (cheap === REMEMBERED - 1) indices.pop();
    else indices.splice(cheap, 1);
  }
  indices.unshift({ text, boundaries });
  return boundaries;
}

function segment(text: string): number[] {
  spend(text.length * 4);
  const boundaries: number[] = [];
  for (let offset = 0; offset < text.length; offset = graphemeEnd(text, offset)) boundaries.push(offset);
  boundaries.push(text.length);
  return boundaries;
}
