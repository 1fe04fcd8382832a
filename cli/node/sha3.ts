// Stands in for the library's SHA3 in `cdc`. Each deployment hashes its contract's source, which the library does at a
// few megabytes a second until the engine has optimised it. Node's own is fast at once, but takes milliseconds to load.

import { sha3_256 as portable } from "@noble/hashes/sha3.js";

export { keccak_256 } from "@noble/hashes/sha3.js";

/** As many as the library hashes in the time that `node:crypto` takes to load. */
let bytesLeft = 8000;

let hash: ((message: Uint8Array) => Uint8Array) | undefined;

export function sha3_256(message: Uint8Array): Uint8Array {
  bytesLeft -= message.length;
  if (bytesLeft > 0) return portable(message);
  hash ??= fastest();
  return hash(message);
}

/** The Node inside Electron, and so in VS Code, has no SHA3. */
function fastest(): (message: Uint8Array) => Uint8Array {
  const { createHash, getHashes } = process.getBuiltinModule("node:crypto");
  if (!getHashes().includes("sha3-256")) return portable;
  return (message) => new Uint8Array(createHash("sha3-256").update(message).digest());
}
