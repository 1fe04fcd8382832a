import { sha256, sha384 } from "@noble/hashes/sha2.js";
import { keccak_256, sha3_256, sha3_384 } from "@noble/hashes/sha3.js";
import { cshake128 } from "@noble/hashes/sha3-addons.js";
import { concatBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { fail } from "../core/failure.ts";
import { spend } from "../core/meter.ts";
import { hashAlgorithms } from "./algorithms.ts";

const TAG_BYTES = 32;
const KMAC_BLOCK_BYTES = 168;

const digests: Readonly<Record<number, (data: Uint8Array) => Uint8Array>> = {
  [hashAlgorithms.SHA2_256]: sha256,
  [hashAlgorithms.SHA2_384]: sha384,
  [hashAlgorithms.SHA3_256]: sha3_256,
  [hashAlgorithms.SHA3_384]: sha3_384,
  [hashAlgorithms.KECCAK_256]: keccak_256,
};

export function hash(algorithm: number, data: Uint8Array, tag: string): Uint8Array {
  spend(200 + 2 * (data.length + tag.length));
  if (algorithm === hashAlgorithms.KMAC128_BLS_BLS12_381) {
    return kmac(`${tag}BLS_SIG_BLS12381G1_XOF:KMAC128_SSWU_RO_POP_`, data);
  }
  const digest = digests[algorithm] ?? fail("unsupported-algorithm", `there is no hash algorithm ${algorithm}`);
  if (tag === "") return digest(data);
  const prefix = utf8ToBytes(tag);
  if (prefix.length > TAG_BYTES) {
    fail("invalid-domain-tag", `domain tag cannot be longer than ${TAG_BYTES} bytes, but has ${prefix.length}`, {
      tag,
    });
  }
  return digest(concatBytes(prefix, new Uint8Array(TAG_BYTES - prefix.length), data));
}

/** What a proof of possession signs. */
export function hashPublicKey(key: Uint8Array): Uint8Array {
  return kmac("BLS_POP_BLS12381G1_XOF:KMAC128_SSWU_RO_POP_", key);
}

/** KMAC128 of NIST SP 800-185, except that Flow pads a key that exactly fills its blocks with one more block. */
function kmac(keyText: string, data: Uint8Array): Uint8Array {
  const key = utf8ToBytes(keyText);
  const keyBits = bigEndian(key.length * 8);
  const head = concatBytes(Uint8Array.of(1, KMAC_BLOCK_BYTES, keyBits.length, ...keyBits), key);
  const padding = new Uint8Array(KMAC_BLOCK_BYTES - (head.length % KMAC_BLOCK_BYTES));
  const outputBits = bigEndian(128 * 8);
  return cshake128(concatBytes(head, padding, data, Uint8Array.of(...outputBits, outputBits.length)), {
    NISTfn: utf8ToBytes("KMAC"),
    personalization: utf8ToBytes("H2C"),
    dkLen: 128,
  });
}

function bigEndian(value: number): number[] {
  return value === 0 ? [] : [...bigEndian(value >>> 8), value & 0xff];
}
