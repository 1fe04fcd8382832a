// Reads the `value` of a scalar in JSON-Cadence, and gives it bare.

import type { NumberType } from "../../frontend/types/model.ts";
import { formatNumber, parseJsonNumber } from "../numbers/numerals.ts";
import { type CadenceNumber, isAlwaysBigInt } from "../numbers/representation.ts";
import { addressFromString } from "../text/addresses.ts";
import { normalize } from "../text/strings.ts";
import type { Place, Properties } from "./place.ts";

export const CANONICAL_ADDRESS = /^0x[\da-f]{16}$/;

const ZERO = 48;

export function readText(json: unknown, place: Place): string {
  return normalize(readUnicode(json, place));
}

function readUnicode(json: unknown, place: Place): string {
  const text = place.text(json, "text");
  return /\p{Surrogate}/u.test(text) ? place.expected("valid Unicode", text) : text;
}

export function readAddress(json: unknown, place: Place): string {
  const text = place.text(json, "an address");
  if (CANONICAL_ADDRESS.test(text)) return text;
  const address = text.length % 2 === 0 && addressFromString(text);
  return address || place.expected("an address, `0x` and up to 8 pairs of hexadecimal digits", text);
}

export function readPath({ domain, identifier }: Properties, place: Place): string {
  const isKnown = domain === "storage" || domain === "public" || domain === "private";
  if (!isKnown) place.expected("the domain `storage`, `public` or `private`", domain);
  return `/${domain}/${readUnicode(identifier, place.field("identifier"))}`;
}

export function readNumber(json: unknown, type: NumberType, place: Place): CadenceNumber {
  const text = place.text(json, "a number");
  return parseSmallNumber(type, text) ?? parseJsonNumber(type, text) ?? place.expected(describeNumbers(type), text);
}

/** Most numerals have no sign and fit a double. Reading those through `bigint` takes as long as a small transaction. */
function parseSmallNumber(type: NumberType, text: string): number | undefined {
  const point = type.scale > 0 ? text.indexOf(".") : text.length;
  const places = Math.max(text.length - point - 1, 0);
  if (point < 1 || places > type.scale || (places === 0 && type.scale > 0) || isAlwaysBigInt(type)) return undefined;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (index !== point) return undefined;
  }
  for (let place = places; place < type.scale; place++) value *= 10;
  const { bits = 64, maximum = 0n } = type;
  return Number.isSafeInteger(value) && (bits === 64 || value <= maximum) ? value : undefined;
}

export function describeNumbers(type: NumberType): string {
  const { name, scale, minimum, maximum } = type;
  const bound = (word: string, value?: bigint) => (value === undefined ? "" : ` ${word} ${formatNumber(type, value)}`);
  const kind = scale > 0 ? `a number with 1 to ${scale} decimal places` : "an integer";
  return `\`${name}\`, ${kind}${bound("from", minimum)}${bound("to", maximum)}`;
}
