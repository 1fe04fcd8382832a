// The members of `String` and `Character`, receiver first. Every string that comes in or goes out is in normal form.

import { asOfUnicode15, startsAttached, toNormalForm } from "../../frontend/types/unicode/normalization.ts";
import { textOfCodes } from "../core/code-units.ts";
import { fail } from "../core/failure.ts";
import { spend } from "../core/meter.ts";
import { allocateElements, allocateText } from "../core/text-cost.ts";
import { type Index, toPosition } from "../numbers/position.ts";
import { boundariesOf, extendPlain, LONG } from "./character-index.ts";
import { between, find, indexAt } from "./search.ts";

export { isCharacter } from "../../frontend/types/unicode/graphemes.ts";
export { decodeHex, encodeHex } from "../numbers/hex.ts";
export { forgetCharacterIndices } from "./character-index.ts";

export function normalize(text: string): string {
  allocateText(text.length, text.length >> 2);
  if (!/[\u0300-\uffff]/.test(text)) return text;
  spend(16 + text.length);
  return toNormalForm(text);
}

export function length(text: string): number {
  const boundaries = boundariesOf(text);
  return boundaries ? boundaries.length - 1 : text.length;
}

export function characterAt(text: string, index: Index): string {
  const boundaries = boundariesOf(text);
  const size = boundaries ? boundaries.length - 1 : text.length;
  const position = typeof index === "number" ? index : toPosition(index);
  if (position < 0 || position >= size) {
    fail("string-index-out-of-bounds", `string index out of bounds: ${index}, but length is ${size}`);
  }
  return boundaries ? text.slice(boundaries[position], boundaries[position + 1]) : text.charAt(position);
}

export function characters(text: string): string[] {
  allocateElements(text.length);
  const boundaries = boundariesOf(text);
  return boundaries ? boundaries.slice(1).map((end, index) => text.slice(boundaries[index], end)) : text.split("");
}

export function slice(text: string, from: Index, upTo: Index): string {
  const start = toPosition(from);
  const end = toPosition(upTo);
  const size = length(text);
  if (start < 0 || start > size || end < 0 || end > size) {
    fail("string-slice-indices", `string slice indices [${from}:${upTo}] are out of bounds (length ${size})`);
  }
  if (start > end) fail("invalid-slice-index", `invalid slice index: ${from} > ${upTo}`);
  const boundaries = boundariesOf(text);
  return boundaries ? text.slice(boundaries[start], boundaries[end]) : text.slice(start, end);
}

export function concat(text: string, other: string): string {
  const size = text.length + other.length;
  // The engine links the two without copying; the small share is for the copy that it makes when the result is read.
  allocateText(size, Math.min(text.length, other.length) + (size >> 8));
  const joined = text + other;
  if (size >= LONG && extendPlain(text, other, joined)) return joined;
  return startsAttached(other) ? normalize(joined) : joined;
}

export function join(parts: readonly string[], separator: string): string {
  let size = 0;
  for (const part of parts) size += part.length + separator.length;
  spend(parts.length);
  allocateText(size);
  return normalize(parts.join(separator));
}

export function fromCharacters(parts: readonly string[]): string {
  return join(parts, "");
}

export function index(text: string, part: string): number {
  const offset = part === "" ? 0 : find(text, part, 0);
  return offset > 0 ? indexAt(boundariesOf(text), offset) : offset;
}

export function contains(text: string, part: string): boolean {
  return part === "" || find(text, part, 0) >= 0;
}

export function count(text: string, part: string): number {
  return part === "" ? length(text) + 1 : between(text, part).length - 1;
}

export function split(text: string, separator: string): string[] {
  return separator === "" ? characters(text) : between(text, separator);
}

export function replaceAll(text: string, original: string, replacement: string): string {
  return join(original === "" ? ["", ...characters(text), ""] : between(text, original), replacement);
}

/** Maps each code point on its own: there is no final sigma, and a dotted capital I loses its dot. */
export function toLower(text: string): string {
  allocateText(text.length);
  if (!/[\u0130-\uffff]/.test(text)) return text.toLowerCase();
  return normalize(asOfUnicode15(text, (run) => run.replaceAll("Σ", "σ").replaceAll("İ", "i").toLowerCase()));
}

export function utf8(text: string): number[] {
  allocateElements(text.length);
  const bytes: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.codePointAt(offset) ?? 0;
    if (code < 0x80) bytes.push(code);
    else {
      allocateElements(2);
      const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes.push(((0xff80 >> following) & 0xff) | (code >> (6 * following)));
      for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) bytes.push(0x80 | ((code >> shift) & 0x3f));
      if (following === 3) offset++;
    }
  }
  return bytes;
}

export function utf8Length(text: string): number {
  let size = text.length;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    // Each half of a surrogate pair stands for two bytes.
    if (code >= 0x80) size += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return size;
}

export function fromUTF8(bytes: readonly number[]): string | null {
  allocateElements(bytes.length);
  if (bytes.every((byte) => byte < 0x80)) return textOfCodes(bytes);
  const text = decodeUtf8(new Uint8Array(bytes));
  return text === null ? null : normalize(text);
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

function decodeUtf8(bytes: Uint8Array): string | null {
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return null;
  }
}

/** Negative, zero or positive, by code point. JavaScript's `<` goes by code unit, which puts emoji before U+E000. */
export function compare(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shared && a.charCodeAt(offset) === b.charCodeAt(offset)) offset++;
  if (offset >= LONG) spend(offset >> 2);
  return (a.codePointAt(offset) ?? -1) - (b.codePointAt(offset) ?? -1);
}

const ESCAPES: Readonly<Record<string, string>> = { "\0": "0", "\n": "n", "\r": "r", "\t": "t", '"': '"', "\\": "\\" };

/** As a literal in printable ASCII, which is how `log` shows a string. */
export function quote(text: string): string {
  allocateText(text.length);
  const escaped = text.replace(/["\\]|[^ -~]/gu, (codePoint) => {
    spend(16);
    return `\\${ESCAPES[codePoint] ?? `u{${codePoint.codePointAt(0)?.toString(16)}}`}`;
  });
  return `"${escaped}"`;
}
