// An `Address` is its canonical string: `0x` and 16 lower-case digits.

import { fail } from "../core/failure.ts";
import { decodeHex, encodeHex } from "../numbers/hex.ts";

export function addressFromNumber(value: number | bigint): string {
  if (value < 0) fail("underflow", "underflow: an address cannot be negative");
  if (value >= 2 ** 64) fail("overflow", "overflow: an address has at most 64 bits");
  return fromDigits(value.toString(16));
}

export function isCanonicalAddress(text: string): boolean {
  if (text.length !== 18 || !text.startsWith("0x")) return false;
  for (let offset = 2; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code < 0x30 || code > 0x66 || (code > 0x39 && code < 0x61)) return false;
  }
  return true;
}

/** The prefix is required; the digits are not. */
export function addressFromString(text: string): string | null {
  return /^0x[\da-fA-F]{0,16}$/.test(text) ? fromDigits(text.slice(2).toLowerCase()) : null;
}

export function addressFromBytes(bytes: readonly number[]): string {
  if (bytes.length > 8) fail("address-overflow", `address too large: ${bytes.length} bytes, but at most 8 fit`);
  return fromDigits(encodeHex(bytes));
}

export function addressToBytes(address: string): number[] {
  return decodeHex(address.slice(2));
}

/** `+` would link the parts and not copy them, and a dictionary takes twice as long to find such a key. */
function fromDigits(digits: string): string {
  return ["0x0000000000000000".slice(0, 18 - digits.length), digits].join("");
}
