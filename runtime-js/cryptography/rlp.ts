// Recursive Length Prefix, Ethereum's encoding. Only the shortest form of a length is accepted.

import { fail } from "../core/failure.ts";
import type { RlpFlaw } from "../core/failure-details.ts";
import { allocate } from "../core/meter.ts";

type Refuse = (flaw: RlpFlaw, reason: string) => never;

/** An item's content is `bytes[start..end)`. */
interface Item {
  readonly isList: boolean;
  readonly start: number;
  readonly end: number;
}

export function decodeString(bytes: readonly number[]): number[] {
  const refuse: Refuse = (flaw, reason) =>
    fail("rlp-decode-string", `failed to RLP-decode string: ${reason}`, { flaw });
  const { isList, start } = readWhole(bytes, refuse);
  if (isList) refuse("other-kind", "the input is a list");
  const content = bytes.slice(start);
  if (start > 0 && content.length === 1 && (content[0] ?? 0) < 0x80)
    refuse("not-shortest", "a byte below 0x80 must stand for itself");
  return content;
}

/** The items stay encoded. */
export function decodeList(bytes: readonly number[]): number[][] {
  const refuse: Refuse = (flaw, reason) => fail("rlp-decode-list", `failed to RLP-decode list: ${reason}`, { flaw });
  const { isList, start } = readWhole(bytes, refuse);
  if (!isList) refuse("other-kind", "the input is a string");
  const items: number[][] = [];
  for (let offset = start; offset < bytes.length; ) {
    const { end } = readItem(bytes, offset, refuse);
    allocate(32);
    items.push(bytes.slice(offset, end));
    offset = end;
  }
  return items;
}

function readWhole(bytes: readonly number[], refuse: Refuse): Item {
  allocate(bytes.length * 8);
  const item = readItem(bytes, 0, refuse);
  return item.end < bytes.length ? refuse("left-over", "the input has bytes left over") : item;
}

function readItem(bytes: readonly number[], offset: number, refuse: Refuse): Item {
  const prefix = bytes[offset] ?? refuse("empty", "the input is empty");
  if (prefix < 0x80) return { isList: false, start: offset, end: offset + 1 };
  let start = offset + 1;
  let size = prefix & 0x3f;
  // Above 55, the prefix tells how many bytes hold the size.
  if (size > 55) {
    const sizeBytes = bytes.slice(start, start + size - 55);
    start += size - 55;
    size = sizeBytes.reduce((sum, byte) => sum * 256 + byte, 0);
    if (start <= bytes.length && (size <= 55 || sizeBytes[0] === 0))
      refuse("not-shortest", "a length is not in its shortest form");
  }
  if (start + size > bytes.length) refuse("incomplete", "the input is incomplete");
  return { isList: prefix >= 0xc0, start, end: start + size };
}
