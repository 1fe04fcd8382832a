// An `Address` is its canonical string: `0x` and 16 lower-case digits.

import { fail } from "../core/failure.ts";
import { decodeHex, encodeHex } from "../numbers/hex.ts";

export function addressFromNumber(value: number | bigint): string {
  if (value < 0) fail("underflow", "underflow: an address cannot be negative");
  if (value >= 2 ** 64) fail("overflow", "overflow: an address has at most 64 bits");
  return fromDigits(value.toString(16));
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

function fromDigits(digits: string): string {
  return `0x${digits.padStart(16, "0")}`;
}
