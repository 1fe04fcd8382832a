// Account keys on `node:crypto`, which verifies far faster than the runtime's portable curves.

import * as crypto from "node:crypto";
import { refuse } from "./errors.ts";
import type { Address } from "./records.ts";

/** Cadence's names. */
export type SignatureAlgorithm = "ECDSA_P256" | "ECDSA_secp256k1" | "BLS_BLS12_381";
export type HashAlgorithm = "SHA2_256" | "SHA2_384" | "SHA3_256" | "SHA3_384" | "KMAC128_BLS_BLS12_381" | "KECCAK_256";

/** The algorithms with which Flow lets an account sign a transaction. */
export const curves = { ECDSA_P256: "prime256v1", ECDSA_secp256k1: "secp256k1" } as const;
export const digests = { SHA2_256: "sha256", SHA3_256: "sha3-256" } as const;

const webCurveNames = { ECDSA_P256: "P-256", ECDSA_secp256k1: "secp256k1" } as const;

export interface KeyAlgorithms {
  readonly signatureAlgorithm: keyof typeof curves;
  readonly hashAlgorithm: keyof typeof digests;
}

export interface PrivateKey extends KeyAlgorithms {
  /** 64 hexadecimal digits. */
  readonly privateKey: string;
}

export interface PublicKey extends KeyAlgorithms {
  /** 128 hexadecimal digits: x, and then y. */
  readonly publicKey: string;
}

/** An account for which the server can sign. */
export interface KnownAccount {
  /** As `flow.json` calls it. */
  readonly name: string;
  readonly address: Address;
  readonly keyIndex: number;
  readonly key: PrivateKey;
}

export const defaultAlgorithms: KeyAlgorithms = { signatureAlgorithm: "ECDSA_P256", hashAlgorithm: "SHA3_256" };

/** The number 1, whose public key the accounts of `createChain` have. */
export const sharedPrivateKey: PrivateKey = { ...defaultAlgorithms, privateKey: "1".padStart(64, "0") };

export function canSignTransactions<Key extends Record<keyof KeyAlgorithms, string>>(
  key: Key,
): key is Key & KeyAlgorithms {
  return Object.hasOwn(curves, key.signatureAlgorithm) && Object.hasOwn(digests, key.hashAlgorithm);
}

export function generateKey(algorithms = defaultAlgorithms): PrivateKey {
  const pair = crypto.createECDH(curves[algorithms.signatureAlgorithm]);
  pair.generateKeys();
  return { ...algorithms, privateKey: pair.getPrivateKey("hex").padStart(64, "0") };
}

export function publicKeyOf({ privateKey, signatureAlgorithm, hashAlgorithm }: PrivateKey): PublicKey {
  if (!/^[\da-f]{64}$/i.test(privateKey)) refuse("invalid", "a private key must be 64 hexadecimal digits");
  const pair = crypto.createECDH(curves[signatureAlgorithm]);
  try {
    pair.setPrivateKey(privateKey, "hex");
  } catch {
    refuse("invalid", `the number is no private key of ${signatureAlgorithm}`);
  }
  return { publicKey: pair.getPublicKey("hex").slice(2), signatureAlgorithm, hashAlgorithm };
}

/** Every message that Flow signs starts with a tag for its purpose, so that no signature serves another. */
export function domainTag(name: string): Buffer {
  const tag = Buffer.alloc(32);
  tag.write(name);
  return tag;
}

/** Both functions take the message with its tag. A signature is r and then s. */
export function signerOf(key: PrivateKey): (message: Uint8Array) => Buffer {
  const secret = { ...webKeyOf(publicKeyOf(key)), d: base64url(key.privateKey) };
  const signing = crypto.createPrivateKey({ key: secret, format: "jwk" });
  return (message) => crypto.sign(digests[key.hashAlgorithm], message, { key: signing, dsaEncoding: "ieee-p1363" });
}

export function verifierOf(key: PublicKey): (message: Uint8Array, signature: Uint8Array) => boolean {
  const verifying = crypto.createPublicKey({ key: webKeyOf(key), format: "jwk" });
  return (message, signature) =>
    crypto.verify(digests[key.hashAlgorithm], message, { key: verifying, dsaEncoding: "ieee-p1363" }, signature);
}

export function isOnCurve(key: Uint8Array, signatureAlgorithm: PublicKey["signatureAlgorithm"]): boolean {
  try {
    const publicKey = Buffer.from(key).toString("hex");
    crypto.createPublicKey({ key: webKeyOf({ publicKey, signatureAlgorithm }), format: "jwk" });
    return key.length === 64;
  } catch {
    return false;
  }
}

function webKeyOf({ publicKey, signatureAlgorithm }: Omit<PublicKey, "hashAlgorithm">): crypto.JsonWebKey {
  const [x, y] = [base64url(publicKey.slice(0, 64)), base64url(publicKey.slice(64))];
  return { kty: "EC", crv: webCurveNames[signatureAlgorithm], x, y };
}

function base64url(hex: string): string {
  return Buffer.from(hex, "hex").toString("base64url");
}
