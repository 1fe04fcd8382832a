import { allocate, spend } from "./meter.ts";

/** Engines refuse strings from about 2^29 code units, whatever fuel is left. Arrays of their parts give out sooner. */
const LONGEST_TEXT = 2 ** 25;

/** Pays for a string of `length` code units, of which `fresh` are not shared with a string that was paid for. */
export function allocateText(length: number, fresh = length): void {
  allocate(length > LONGEST_TEXT ? Infinity : fresh);
}

/** Pays for an array of so many numbers or short strings. */
export function allocateElements(count: number): void {
  allocateText(count, count * 8);
}

/** Pays for one pass of the engine's own code over a string. */
export function payForScan(text: string): void {
  spend(text.length >> 4);
}
