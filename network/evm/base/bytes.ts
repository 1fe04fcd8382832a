// An address is 40 lower-case hexadecimal digits with no `0x`, as `EVMAddress.toString()` gives it.

import { keccak_256 as keccak } from "@noble/hashes/sha3.js";
import { concatBytes, hexToBytes as fromHex, bytesToHex as toHex, utf8ToBytes } from "@noble/hashes/utils.js";

export { concatBytes, fromHex, keccak, toHex };

export const NO_BYTES = new Uint8Array();

export const ZERO_ADDRESS = "0".repeat(40);

/** Big-endian, with no zeros in front but those that make up `length`. */
export function bytesOfNumber(number: bigint | number, length = 0): Uint8Array {
  const digits = number ? number.toString(16) : "";
  return fromHex(digits.padStart(Math.max(2 * length, digits.length + (digits.length % 2)), "0"));
}

export function numberOf(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

export function keccakOfText(text: string): Uint8Array {
  return keccak(utf8ToBytes(text));
}

/** With `0x`, and the capitals of EIP-55. */
export function checksummed(address: string): string {
  const hash = toHex(keccakOfText(address));
  return `0x${address.replace(/[a-f]/g, (digit, index) => (hash.charAt(index) >= "8" ? digit.toUpperCase() : digit))}`;
}
