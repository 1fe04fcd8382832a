import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { kmac128 } from "@noble/hashes/sha3-addons.js";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { describe, expect, test } from "vitest";
import { hashAlgorithms, signatureAlgorithms } from "./algorithms.ts";
import cryptography from "./index.ts";

const { hash, isValidPublicKey, verify, verifyProofOfPossession, aggregateSignatures, aggregatePublicKeys } =
  cryptography;
const { SHA2_256, SHA2_384, KECCAK_256, KMAC128_BLS_BLS12_381: KMAC } = hashAlgorithms;
const data = utf8ToBytes("abc");
const tagged = concatBytes(utf8ToBytes("tag".padEnd(32, "\0")), data);

describe("hashes", () => {
  test.each([
    ["SHA2_256", "sha256"],
    ["SHA2_384", "sha384"],
    ["SHA3_256", "sha3-256"],
    ["SHA3_384", "sha3-384"],
  ])("%s puts a padded tag before the data", (name, nodeName) => {
    expect(bytesToHex(hash(hashAlgorithms[name], data, ""))).toBe(createHash(nodeName).update(data).digest("hex"));
    expect(bytesToHex(hash(hashAlgorithms[name], data, "tag"))).toBe(createHash(nodeName).update(tagged).digest("hex"));
  });

  test("Keccak is Ethereum's", () => {
    expect(bytesToHex(hash(KECCAK_256, new Uint8Array(), ""))).toMatch(/^c5d2460186f7233c/);
  });

  test("a tag has at most 32 bytes", () => {
    expect(() => hash(SHA2_256, data, "é".repeat(17))).toThrow("domain tag");
  });

  test("KMAC is the standard one, except where the key fills a block", () => {
    const key = utf8ToBytes("tagBLS_SIG_BLS12381G1_XOF:KMAC128_SSWU_RO_POP_");
    expect(hash(KMAC, data, "tag")).toEqual(kmac128(key, data, { personalization: utf8ToBytes("H2C"), dkLen: 128 }));
    expect(bytesToHex(hash(KMAC, data, "t".repeat(120)))).toMatch(/^224de578a8832b48/);
  });
});

describe.each([
  ["ECDSA_P256", "prime256v1"],
  ["ECDSA_secp256k1", "secp256k1"],
])("%s", (name, namedCurve) => {
  const algorithm = signatureAlgorithms[name];
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve });
  const key = publicKey.export({ type: "spki", format: "der" }).subarray(-64);
  const signTagged = () => sign("sha256", tagged, { key: privateKey, dsaEncoding: "ieee-p1363" });

  test("a key is a point of the curve", () => {
    expect(isValidPublicKey(algorithm, key)).toBe(true);
    expect(isValidPublicKey(algorithm, key.subarray(1))).toBe(false);
    expect(isValidPublicKey(algorithm, new Uint8Array(64))).toBe(false);
  });

  test("verifies what was signed, even with a high s, and nothing else", () => {
    let signature = signTagged();
    while (signature[32] < 0x80) signature = signTagged();
    expect(verify(algorithm, key, signature, data, "tag", SHA2_256)).toBe(true);
    expect(verify(algorithm, key, signature, data, "other", SHA2_256)).toBe(false);
    expect(verify(algorithm, key, signature.subarray(1), data, "tag", SHA2_256)).toBe(false);
  });

  test("refuses what is meant for other schemes", () => {
    expect(() => verify(algorithm, key, signTagged(), data, "", SHA2_384)).toThrow(`SHA2_384 with ${name}`);
    expect(() => verifyProofOfPossession(key, data)).toThrow("not a BLS");
    expect(() => aggregatePublicKeys([key])).toThrow("not a BLS");
  });
});

describe("BLS", () => {
  const algorithm = signatureAlgorithms.BLS_BLS12_381;
  // Of the private key 1234567; Cadence v1.10.5 accepts the signature and the proof.
  const key = hexToBytes(
    "ab2b0e38e1951ee1adfc8445485d4160ca74b2b958cbe2a52c987b618636b8e36d158b6ba436b27dddaef2f7ce0789ef" +
      "08da006ad0a34fd9fc33f744fc0eacbc584fea4795c8c4b2590005d2d4aa76a1f1bb6e1c58c9aade06144158e2708c66",
  );
  const signature = hexToBytes(
    "971a540d1c126c2c6849a8573ab9cf2f77d960f5e8ed3ecfb1e1d246320d2bd46db01746ee792b394243535741348856",
  );
  const proof = hexToBytes(
    "b97816bfb8950a2e92a5bc6d982591387d2b0e6ad2eb08ce4b53f433fa6076c8fe55ba5f840ee4ab5033976f8134ed44",
  );
  const negated = (point) => point.with(0, point[0] ^ 0x20);

  test("signatures and proofs do not stand in for each other", () => {
    expect(verify(algorithm, key, signature, data, "tag", KMAC)).toBe(true);
    expect(verify(algorithm, key, proof, key, "", KMAC)).toBe(false);
    expect(verifyProofOfPossession(key, proof)).toBe(true);
    expect(verifyProofOfPossession(key, signature)).toBe(false);
  });

  test("a sum of signatures verifies under the sum of the keys", () => {
    const sum = aggregateSignatures([signature, signature]);
    expect(verify(algorithm, aggregatePublicKeys([key, key]), sum, data, "tag", KMAC)).toBe(true);
    expect(verify(algorithm, key, sum, data, "tag", KMAC)).toBe(false);
  });

  test("the identity is a valid key that never verifies", () => {
    const identity = aggregatePublicKeys([key, negated(key)]);
    const empty = aggregateSignatures([signature, negated(signature)]);
    expect(bytesToHex(empty)).toBe("c0".padEnd(96, "0"));
    expect(isValidPublicKey(algorithm, identity)).toBe(true);
    expect(verify(algorithm, identity, empty, data, "tag", KMAC)).toBe(false);
  });

  test("nothing, or something malformed, has no sum", () => {
    expect(aggregatePublicKeys([])).toBeNull();
    expect(aggregateSignatures([])).toBeNull();
    expect(aggregateSignatures([signature, data])).toBeNull();
  });
});
