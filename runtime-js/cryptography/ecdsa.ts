import type { ECDSA } from "@noble/curves/abstract/weierstrass.js";
import { concatBytes } from "@noble/hashes/utils.js";
import { spend } from "../core/meter.ts";
import { hashAlgorithms, KEY_CHECK_COST } from "./algorithms.ts";
import { type SignatureScheme, unlessMalformed } from "./scheme.ts";

/** A key is x then y, and a signature r then s, 32 bytes each. Either of the two values of s verifies. */
export function ecdsa(curve: ECDSA): SignatureScheme {
  return {
    hashAlgorithms: [hashAlgorithms.SHA2_256, hashAlgorithms.SHA3_256, hashAlgorithms.KECCAK_256],
    isValidKey(key) {
      spend(KEY_CHECK_COST);
      return unlessMalformed(() => curve.Point.fromBytes(uncompressed(key))) !== undefined;
    },
    verify(key, signature, digest) {
      spend(100_000);
      const options = { prehash: false, lowS: false };
      return unlessMalformed(() => curve.verify(signature, digest, uncompressed(key), options)) ?? false;
    },
  };
}

function uncompressed(key: Uint8Array): Uint8Array {
  return concatBytes(Uint8Array.of(4), key);
}
