// Stands in for the library's SHA3 in `cdc`. Each deployment hashes its contract's source, which the library does at a
// few megabytes a second until the engine has optimised it. Node's own is fast at once, but takes milliseconds to load.

import { sha3_256 as portable } from "@noble/hashes/sha3.js";

export { keccak_256 } from "@noble/hashes/sha3.js";

/** As many as the library hashes in the time that `node:crypto` takes to load. */
let bytesLeft = 8000;

export function sha3_256(message: Uint8Array): Uint8Array {
  bytesLeft -= message.length;
  if (bytesLeft > 0) return portable(message);
  return new Uint8Array(process.getBuiltinModule("node:crypto").createHash("sha3-256").update(message).digest());
}
