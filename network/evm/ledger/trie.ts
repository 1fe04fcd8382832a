// The root of the Merkle Patricia trie that Ethereum makes of a list, whose keys are the indices in RLP. No such key is
// the start of another, so a branch never holds a value.

import { fromHex, keccak, NO_BYTES, toHex } from "../base/bytes.ts";
import { encodeRlp, type RlpItem } from "../base/rlp.ts";

/** `path` is what remains of the key, with a hexadecimal digit for each step down. */
type Entry = readonly [path: string, value: Uint8Array];

export function rootOfList(values: readonly Uint8Array[]): Uint8Array {
  return keccak(encodeRlp(nodeOf(values.map((value, index) => [toHex(encodeRlp(index)), value]))));
}

function nodeOf(entries: readonly Entry[]): RlpItem {
  const [first] = entries;
  if (!first) return NO_BYTES;
  const [path, value] = first;
  if (entries.length === 1) return [packed(path, true), value];
  let shared = path;
  while (!entries.every(([each]) => each.startsWith(shared))) shared = shared.slice(0, -1);
  if (shared) return [packed(shared, false), childAt(shared, entries)];
  return [...Array.from("0123456789abcdef", (digit) => childAt(digit, entries)), NO_BYTES];
}

/** A node stands in its parent if it is shorter than its hash. */
function childAt(step: string, entries: readonly Entry[]): RlpItem {
  const below = entries.filter(([path]) => path.startsWith(step));
  const node = nodeOf(below.map(([path, value]) => [path.slice(step.length), value]));
  const encoded = encodeRlp(node);
  return encoded.length < 32 ? node : keccak(encoded);
}

/** The first digit says whether the node is a leaf, and whether the path's length is odd. */
function packed(path: string, isLeaf: boolean): Uint8Array {
  const isOdd = path.length % 2;
  return fromHex(`${(isLeaf ? 2 : 0) + isOdd}${isOdd ? "" : "0"}${path}`);
}
