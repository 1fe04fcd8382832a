// What a chain takes from a module's source text. A lean module has none, but a lean contract has its digest.

import { sha3_256 } from "@noble/hashes/sha3.js";
import { fail } from "../core/failure.ts";
import { decodeHex } from "../numbers/hex.ts";
import type { CadenceModule } from "./module.ts";

const sizes = new WeakMap<CadenceModule, number>();
const hashes = new WeakMap<CadenceModule, Uint8Array>();

/** `purpose` ends the sentence "its source is needed to …". */
export function requireSource({ source, path }: CadenceModule, purpose: string): string {
  if (source !== undefined) return source;
  fail("not-supported", `${path} was built with \`--lean\`, but its source is needed to ${purpose}: build it without`);
}

export function sourceBytes(module: CadenceModule): Uint8Array {
  return new TextEncoder().encode(requireSource(module, "read its `code`"));
}

/** In bytes. */
export function sourceSize(module: CadenceModule): number {
  const size = sizes.get(module) ?? module.digest?.size ?? sourceBytes(module).length;
  sizes.set(module, size);
  return size;
}

export function sourceHash(module: CadenceModule): Uint8Array {
  if (module.digest) return Uint8Array.from(decodeHex(module.digest.hash));
  const hash = hashes.get(module) ?? sha3_256(sourceBytes(module));
  hashes.set(module, hash);
  return hash;
}
