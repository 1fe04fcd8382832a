/** The raw values of `HashAlgorithm`. */
export const hashAlgorithms = {
  SHA2_256: 1,
  SHA2_384: 2,
  SHA3_256: 3,
  SHA3_384: 4,
  KMAC128_BLS_BLS12_381: 5,
  KECCAK_256: 6,
} as const;

/** The raw values of `SignatureAlgorithm`. */
export const signatureAlgorithms = { ECDSA_P256: 1, ECDSA_secp256k1: 2, BLS_BLS12_381: 3 } as const;

export function nameOf(algorithms: Readonly<Record<string, number>>, rawValue: number): string {
  return Object.keys(algorithms).find((name) => algorithms[name] === rawValue) ?? `algorithm ${rawValue}`;
}

/** The fuel for checking that a key of ECDSA lies on its curve. */
export const KEY_CHECK_COST = 1_000;
