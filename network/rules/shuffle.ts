// Flow visits a dictionary, and an account's paths, in the order of the hashes of their keys. So does a chain with
// `shuffleKeys`, though with a hash of our own: the order is as arbitrary as Flow's, but not the same.

import { typeId } from "../../frontend/types/identifiers.ts";
import { spend } from "../../runtime-js/core/meter.ts";
import type { Shuffle } from "../../runtime-js/values/base/key-order.ts";
import { isType, type Value } from "../../runtime-js/values/base/value.ts";
import { EnumCase } from "../../runtime-js/values/composites/enum.ts";

/** The order of two keys depends on nothing but them and the seed, so no copy, insertion or rollback changes it. */
export function shuffleBy(seed: number): Shuffle {
  const start = hashOf(String(seed), FNV_OFFSET);
  return (keys) => {
    spend(keys.length);
    return keys
      .map((key) => ({ key, hash: hashOf(textOf(key), start) }))
      .sort((first, second) => first.hash - second.hash)
      .map(({ key }) => key);
  };
}

function textOf(key: Value): string {
  if (key instanceof EnumCase) return String(key.rawValue);
  return isType(key) ? typeId(key) : `${typeof key} ${key}`;
}

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** FNV-1a, and then the last step of MurmurHash3, without which similar keys would stay neighbours. */
function hashOf(text: string, start: number): number {
  let hash = start;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
