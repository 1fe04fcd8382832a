import { normalize } from "../../../runtime-js/text/strings.ts";
import type { Random } from "./random.ts";

const PLAIN = [..."abcxyzABZ0129"];
const MARKS = [...' _-.,:/\\"\n\t\0'];

/** Each is one character to Cadence, but several bytes, and some are several code points. */
const WIDE = ["é", "ß", "İ", "ж", "中", "😀", "q\u0307", "🇨🇦", "👩\u200d👩\u200d👧", "\r\n", "\u200b"] as const;

const WORDS = ["", "a", "b", "A", "ab", "alice", "Alice", " ", "0", "1", "-1", "1.5", "0x01"] as const;
const LENGTHS = [16, 31, 32, 33, 64, 255, 256, 1000] as const;

export const basicTypes = ["Int", "UInt64", "UFix64", "String", "Bool", "Address", "[Int]", "(Int)?"] as const;

export function anyCharacter(random: Random): string {
  return random.pick(random.pick([PLAIN, PLAIN, PLAIN, MARKS, WIDE, WIDE])) ?? "a";
}

export function anyString(random: Random): string {
  if (random.chance(0.35)) return random.pick(WORDS);
  const length = random.chance(0.04) ? random.pick(LENGTHS) : 1 + random.mostlyLow(12);
  const isPlain = random.chance(0.5);
  return normalize(Array.from({ length }, () => (isPlain ? random.pick(PLAIN) : anyCharacter(random))).join(""));
}

/** Such as a name that differs from one that is taken only in its case, or by a space. */
export function nearbyString(random: Random, text: string): string {
  const codePoints = [...text];
  const index = random.below(codePoints.length + 1);
  const changes = [
    () => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase()),
    () => codePoints.slice(0, index).join(""),
    () => codePoints.slice(index).join(""),
    () => codePoints.toSpliced(index, random.below(2), anyCharacter(random)).join(""),
    () => text + anyCharacter(random),
    () => random.pick([`${text} `, ` ${text}`]),
    () => text + anyString(random),
  ] as const;
  return normalize(random.pick(changes)());
}

/** Cuts the text, or fills it up. */
export function withLength(text: string, length: number): string {
  const kept = [...text].slice(0, length);
  return kept.join("") + "a".repeat(length - kept.length);
}

/** The text for which a program would have `to` where it has had `from`, if it is that, holds it, or is a part of it. */
export function rewritten(random: Random, text: string, from: string, to: string): string | undefined {
  if (text.toLowerCase() === from.toLowerCase()) return random.chance(0.8) ? to : normalize(text + to);
  const start = random.pick(
    from === "" ? [] : [text.indexOf(from), text.lastIndexOf(from)].filter((index) => index >= 0),
  );
  if (start !== undefined) return normalize(text.slice(0, start) + to + text.slice(start + from.length));
  const [before = "", after] = text === "" ? [] : from.split(text);
  if (after === undefined || !to.startsWith(before) || !to.endsWith(after)) return undefined;
  return to.slice(before.length, to.length - after.length);
}
