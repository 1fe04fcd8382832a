// BLS on BLS12-381, with signatures in G1 and keys in G2. Points are compressed: x, with three flags in its top bits.

import { bls12_381 } from "@noble/curves/bls12-381.js";
import { bytesToNumberBE, concatBytes, numberToBytesBE } from "@noble/curves/utils.js";
import { fail } from "../core/failure.ts";
import { spend } from "../core/meter.ts";
import { hashAlgorithms } from "./algorithms.ts";
import { hashPublicKey } from "./hashes.ts";
import { type SignatureScheme, unlessMalformed } from "./scheme.ts";

const { G1, G2, fields } = bls12_381;
const { Fp, Fp12 } = fields;
type SignaturePoint = typeof G1.Point.BASE;
type KeyPoint = typeof G2.Point.BASE;

const FIELD_BYTES = 48;
const COMPRESSED = 0x80;
const IDENTITY = 0x40;
const LARGER_Y = 0x20;
const FLAGS = COMPRESSED | IDENTITY | LARGER_Y;

export const bls: SignatureScheme = {
  hashAlgorithms: [hashAlgorithms.KMAC128_BLS_BLS12_381],
  isValidKey: (key) => decodeKey(key) !== undefined,
  verify: (key, signature, digest) => verify(requireKey(key), signature, digest),
};

export function verifyProofOfPossession(key: Uint8Array, proof: Uint8Array): boolean {
  return verify(requireKey(key), proof, hashPublicKey(key));
}

export function aggregateSignatures(signatures: readonly Uint8Array[]): Uint8Array | null {
  if (signatures.length === 0) return null;
  let sum = G1.Point.ZERO;
  for (const signature of signatures) {
    const point = decodeSignature(signature);
    if (!point) return null;
    sum = sum.add(point);
  }
  if (sum.is0()) return encodeIdentity(FIELD_BYTES);
  const { x, y } = sum.toAffine();
  return withFlags(numberToBytesBE(x, FIELD_BYTES), isLarger(y) ? COMPRESSED | LARGER_Y : COMPRESSED);
}

export function aggregatePublicKeys(keys: readonly Uint8Array[]): Uint8Array | null {
  if (keys.length === 0) return null;
  const sum = keys.map(requireKey).reduce((total, key) => total.add(key));
  return sum.is0() ? encodeIdentity(2 * FIELD_BYTES) : swapHalves(sum.toBytes());
}

function verify(key: KeyPoint, signatureBytes: Uint8Array, digest: Uint8Array): boolean {
  spend(1_000_000);
  const signature = decodeSignature(signatureBytes);
  // The identity is a valid key, but nothing verifies under it.
  if (key.is0() || !signature || signature.is0() || !signature.isTorsionFree()) return false;
  const message = mapToCurve(digest.subarray(0, 64)).add(mapToCurve(digest.subarray(64)));
  const product = bls12_381.pairingBatch([
    { g1: message, g2: key },
    { g1: signature.negate(), g2: G2.Point.BASE },
  ]);
  return Fp12.eql(product, Fp12.ONE);
}

/** This clears the cofactor too, which may be done before adding as well as after. */
function mapToCurve(bytes: Uint8Array): SignaturePoint {
  // The library declares the signature that this function has for G2; for G1 it takes one scalar and gives a point.
  return Reflect.apply(G1.mapToCurve, G1, [Fp.create(bytesToNumberBE(bytes))]);
}

/** Any point of the curve will do for aggregation, whereas the library's decoder insists on the subgroup. */
function decodeSignature(bytes: Uint8Array): SignaturePoint | undefined {
  spend(20_000);
  if (bytes.length !== FIELD_BYTES) return undefined;
  if (isIdentity(bytes)) return G1.Point.ZERO;
  const flags = flagsOf(bytes);
  const x = bytesToNumberBE(withFlags(bytes, 0));
  if ((flags & ~LARGER_Y) !== COMPRESSED || !Fp.isValid(x)) return undefined;
  const y = unlessMalformed(() => Fp.sqrt(Fp.add(Fp.pow(x, 3n), 4n)));
  if (y === undefined) return undefined;
  return G1.Point.fromAffine({ x, y: isLarger(y) === Boolean(flags & LARGER_Y) ? y : Fp.neg(y) });
}

function decodeKey(bytes: Uint8Array): KeyPoint | undefined {
  spend(100_000);
  if (bytes.length !== 2 * FIELD_BYTES) return undefined;
  if (isIdentity(bytes)) return G2.Point.ZERO;
  if ((flagsOf(bytes) & ~LARGER_Y) !== COMPRESSED || flagsOf(bytes.subarray(FIELD_BYTES)) !== 0) return undefined;
  return unlessMalformed(() => G2.Point.fromBytes(swapHalves(bytes)));
}

function requireKey(bytes: Uint8Array): KeyPoint {
  return decodeKey(bytes) ?? fail("unsupported-algorithm", "the public key is not a BLS_BLS12_381 key");
}

/** Flow writes a key's x as c0 then c1, the library as c1 then c0. Both keep the flags in the first byte. */
function swapHalves(key: Uint8Array): Uint8Array {
  return concatBytes(withFlags(key.subarray(FIELD_BYTES), flagsOf(key)), withFlags(key.subarray(0, FIELD_BYTES), 0));
}

/** Flow does not look at the last byte. */
function isIdentity(bytes: Uint8Array): boolean {
  return bytes[0] === (COMPRESSED | IDENTITY) && bytes.subarray(1, -1).every((byte) => byte === 0);
}

function encodeIdentity(size: number): Uint8Array {
  return withFlags(new Uint8Array(size), COMPRESSED | IDENTITY);
}

function isLarger(y: bigint): boolean {
  return y * 2n > Fp.ORDER;
}

function flagsOf(bytes: Uint8Array): number {
  return (bytes[0] ?? 0) & FLAGS;
}

function withFlags(bytes: Uint8Array, flags: number): Uint8Array {
  return bytes.map((byte, index) => (index === 0 ? (byte & ~FLAGS) | flags : byte));
}
