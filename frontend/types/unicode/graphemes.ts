// A Cadence character is an extended grapheme cluster of Unicode 15.0 (UAX #29), whatever version the host knows.

import { graphemeClassOf } from "./grapheme-classes.ts";

export function isCharacter(text: string): boolean {
  return text !== "" && graphemeEnd(text, 0) === text.length;
}

/** The offset at which the grapheme that begins at `start` ends. */
export function graphemeEnd(text: string, start: number): number {
  if (text.startsWith("\r\n", start)) return start + 2;
  let state = "";
  let offset = start;
  while (offset < text.length) {
    const codePoint = text.codePointAt(offset) ?? 0;
    const next = graphemeClassOf(codePoint);
    if (offset > start && !continues(state, next)) break;
    state = advance(state, next, codePoint);
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return offset;
}

function continues(state: string, next: string): boolean {
  if (state === "C" || next === "C") return false;
  if (state === "P" || next === "E" || next === "Z" || next === "M") return true;
  if (state === "L") return next === "L" || next === "V" || next === "S";
  if (state === "V") return next === "V" || next === "T";
  if (state === "joined pictograph") return next === "X";
  return state === next && (state === "T" || state === "R");
}

/** The state is the class of the last code point, except where the rules look further back. */
function advance(state: string, next: string, codePoint: number): string {
  if (state === "X" && next === "E") return "X";
  if (state === "X" && next === "Z") return "joined pictograph";
  if (state === "R" && next === "R") return "flag";
  // A syllable goes on as its last jamo would; every 28th has no final consonant.
  if (next === "S") return (codePoint - 0xac00) % 28 === 0 ? "V" : "T";
  return next;
}
