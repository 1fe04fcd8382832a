import { allocate } from "../meter.ts";

/** Engines refuse strings from about 2^29 code units, whatever fuel is left. Arrays of their parts give out sooner. */
const LONGEST_TEXT = 2 ** 25;

/** Pays for a string of `length` code units, of which `fresh` are not shared with a string that was paid for. */
export function allocateText(length: number, fresh = length): void {
  allocate(length > LONGEST_TEXT ? Infinity : fresh);
}
