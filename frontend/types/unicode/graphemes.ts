// A Cadence character is an extended grapheme cluster of Unicode 15.0 (UAX #29), whatever version the host knows.
//
// This folder holds no types. It is here because the compiler and the runtime must agree on text, and `frontend/types`
// is all that the runtime may import from the frontend.

import { type GraphemeClass, graphemeClassOf } from "./grapheme-classes.ts";

/** The class of the last code point, except where the rules look further back. */
type State = GraphemeClass | "joined pictograph" | "flag";

export function isCharacter(text: string): boolean {
  return text !== "" && graphemeEnd(text, 0) === text.length;
}

/** The offset at which the grapheme that begins at `start` ends. */
export function graphemeEnd(text: string, start: number): number {
  if (text.startsWith("\r\n", start)) return start + 2;
  let state: State = "other";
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

function continues(state: State, next: GraphemeClass): boolean {
  if (state === "control" || next === "control") return false;
  if (state === "prepend" || next === "extend" || next === "zero-width joiner" || next === "spacing mark") return true;
  if (state === "leading jamo") return next === "leading jamo" || next === "vowel jamo" || next === "Hangul syllable";
  if (state === "vowel jamo") return next === "vowel jamo" || next === "trailing jamo";
  if (state === "joined pictograph") return next === "pictograph";
  return state === next && (state === "trailing jamo" || state === "regional indicator");
}

function advance(state: State, next: GraphemeClass, codePoint: number): State {
  if (state === "pictograph" && next === "extend") return "pictograph";
  if (state === "pictograph" && next === "zero-width joiner") return "joined pictograph";
  if (state === "regional indicator" && next === "regional indicator") return "flag";
  // A syllable goes on as its last jamo would; every 28th has no final consonant.
  if (next === "Hangul syllable") return (codePoint - 0xac00) % 28 === 0 ? "vowel jamo" : "trailing jamo";
  return next;
}
