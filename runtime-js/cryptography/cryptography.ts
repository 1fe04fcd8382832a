/** What Flow provides to Cadence. Algorithms are the raw values of `HashAlgorithm` and `SignatureAlgorithm`. */
export interface Cryptography {
  /** `hash` is `hashWithTag` with an empty tag. */
  hash(algorithm: number, data: Uint8Array, tag: string): Uint8Array;
  isValidPublicKey(algorithm: number, key: Uint8Array): boolean;
  /** The key's algorithm and bytes, then the arguments of `PublicKey.verify` in their order. */
  verify(
    algorithm: number,
    key: Uint8Array,
    signature: Uint8Array,
    signedData: Uint8Array,
    tag: string,
    hashAlgorithm: number,
  ): boolean;
  /** Fails unless the key is a BLS key. */
  verifyProofOfPossession(key: Uint8Array, proof: Uint8Array): boolean;
  /** `null` if there are none or one is malformed. */
  aggregateSignatures(signatures: readonly Uint8Array[]): Uint8Array | null;
  /** `null` if there are none. Fails unless all are BLS keys. */
  aggregatePublicKeys(keys: readonly Uint8Array[]): Uint8Array | null;
}
