// Reads the `value` of a scalar in JSON-Cadence, and gives it bare.

import type { NumberType } from "../../frontend/types/model.ts";
import { formatNumber, parseJsonNumber } from "../numbers/numerals.ts";
import type { CadenceNumber } from "../numbers/representation.ts";
import { addressFromString, isCanonicalAddress } from "../text/addresses.ts";
import { normalize } from "../text/strings.ts";
import type { Place, Properties } from "./place.ts";

export function readText(json: unknown, place: Place): string {
  return normalize(readUnicode(json, place));
}

function readUnicode(json: unknown, place: Place): string {
  const text = place.text(json, "text");
  return /\p{Surrogate}/u.test(text) ? place.expected("valid Unicode", text) : text;
}

export function readAddress(json: unknown, place: Place): string {
  const text = place.text(json, "an address");
  if (isCanonicalAddress(text)) return text;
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
  return parseJsonNumber(type, text) ?? place.expected(describeNumbers(type), text);
}

export function describeNumbers(type: NumberType): string {
  const { name, scale, minimum, maximum } = type;
  const bound = (word: string, value?: bigint) => (value === undefined ? "" : ` ${word} ${formatNumber(type, value)}`);
  const kind = scale > 0 ? `a number with 1 to ${scale} decimal places` : "an integer";
  return `\`${name}\`, ${kind}${bound("from", minimum)}${bound("to", maximum)}`;
}
