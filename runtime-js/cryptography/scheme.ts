export interface SignatureScheme {
  readonly hashAlgorithms: readonly number[];
  isValidKey(key: Uint8Array): boolean;
  /** A malformed signature is simply not valid. */
  verify(key: Uint8Array, signature: Uint8Array, digest: Uint8Array): boolean;
}

/** The curve library reports malformed input by throwing. */
export function unlessMalformed<Result>(decode: () => Result): Result | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}
