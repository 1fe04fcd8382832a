// Solidity's ABI, as far as Arch and revert data need it: values in words of 32 bytes, after a selector.

import { keccakOfText, numberOf, toHex } from "../base/bytes.ts";

export const WORD = 32;
const SELECTOR = 4;

export function selectorOf(signature: string): string {
  return toHex(keccakOfText(signature).subarray(0, SELECTOR));
}

export function splitSelector(data: Uint8Array): [selector: string, values: Uint8Array] {
  return [toHex(data.subarray(0, SELECTOR)), data.subarray(SELECTOR)];
}

export function wordAt(values: Uint8Array, index: number): Uint8Array | undefined {
  return sliceOf(values, index * WORD, WORD);
}

/** Of a `bytes` or a `string`, whose word gives the place of its length and its content. */
export function contentAt(values: Uint8Array, index: number): Uint8Array | undefined {
  const offset = wordAt(values, index);
  const start = offset ? Number(numberOf(offset)) : Infinity;
  const length = sliceOf(values, start, WORD);
  return length && sliceOf(values, start + WORD, Number(numberOf(length)));
}

function sliceOf(bytes: Uint8Array, start: number, length: number): Uint8Array | undefined {
  return start + length <= bytes.length ? bytes.subarray(start, start + length) : undefined;
}
