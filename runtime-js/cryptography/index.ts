// The only entry to the hash and curve libraries, so that a program that needs neither does not load them.

import { p256 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { fail } from "../core/failure.ts";
import { hashAlgorithms, nameOf, signatureAlgorithms } from "./algorithms.ts";
import { aggregatePublicKeys, aggregateSignatures, bls, verifyProofOfPossession } from "./bls.ts";
import type { Cryptography } from "./cryptography.ts";
import { ecdsa } from "./ecdsa.ts";
import { hash } from "./hashes.ts";
import type { SignatureScheme } from "./scheme.ts";

const schemes: Readonly<Record<number, SignatureScheme>> = {
  [signatureAlgorithms.ECDSA_P256]: ecdsa(p256),
  [signatureAlgorithms.ECDSA_secp256k1]: ecdsa(secp256k1),
  [signatureAlgorithms.BLS_BLS12_381]: bls,
};

const cryptography: Cryptography = {
  hash,
  isValidPublicKey: (algorithm, key) => schemes[algorithm]?.isValidKey(key) ?? false,
  verify(algorithm, key, signature, signedData, tag, hashAlgorithm) {
    const scheme = schemes[algorithm];
    if (!scheme?.hashAlgorithms.includes(hashAlgorithm)) {
      const pair = `${nameOf(hashAlgorithms, hashAlgorithm)} with ${nameOf(signatureAlgorithms, algorithm)}`;
      return fail("unsupported-algorithm", `cannot use hashing algorithm ${pair}`, {
        hash: hashAlgorithm,
        signature: algorithm,
      });
    }
    return scheme.verify(key, signature, hash(hashAlgorithm, signedData, tag));
  },
  verifyProofOfPossession,
  aggregateSignatures,
  aggregatePublicKeys,
};

export default cryptography;
