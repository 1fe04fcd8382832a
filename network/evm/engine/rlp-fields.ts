// Reads decoded RLP as strictly as Flow does: a number has no zero in front, and a fixed field has its exact length.

import { RLP } from "@ethereumjs/rlp";
import { numberOf, toHex } from "../base/bytes.ts";

export type Decoded = Uint8Array | Decoded[];

export class MalformedInput extends Error {}

export function decodeList(bytes: Uint8Array, length?: number): Decoded[] {
  try {
    return listIn(RLP.decode(bytes), length);
  } catch (error) {
    if (error instanceof MalformedInput || !(error instanceof Error)) throw error;
    throw new MalformedInput(`rlp: ${error.message}`);
  }
}

export function listIn(item: Decoded | undefined, length?: number): Decoded[] {
  if (!Array.isArray(item)) throw new MalformedInput("rlp: expected input list");
  if (length === undefined || item.length === length) return item;
  throw new MalformedInput(`rlp: expected ${length} elements, got ${item.length}`);
}

export function bytesIn(item: Decoded | undefined, length?: number): Uint8Array {
  if (!(item instanceof Uint8Array)) throw new MalformedInput("rlp: expected input string or byte");
  if (length === undefined || item.length === length) return item;
  throw new MalformedInput(`rlp: expected ${length} bytes, got ${item.length}`);
}

export function hexIn(item: Decoded | undefined, length: number): string {
  return toHex(bytesIn(item, length));
}

export function numberIn(item: Decoded | undefined, bits = Infinity): bigint {
  const bytes = bytesIn(item);
  if (bytes[0] === 0) throw new MalformedInput("rlp: non-canonical integer (leading zero bytes)");
  if (bytes.length * 8 > bits) throw new MalformedInput(`rlp: an integer has more than ${bits} bits`);
  return numberOf(bytes);
}
