// What a transaction pays outside of its bytecode, under each version of Ethereum's rules that Flow has had.

export interface Fork {
  readonly name: "osaka" | "amsterdam";
  /** The highest gas limit of a transaction, if there is one. */
  readonly gasCap: bigint | undefined;
  readonly longestInitCode: number;
  /** Of a new account. Osaka has no such price apart from the others. */
  readonly accountGas: bigint;
  /** For making a Cadence-owned account. The figures follow from the size of Flow's contract, not of ours. */
  readonly ownedAccount: { readonly gasLimit: bigint; readonly gasUsed: bigint };
  readonly creationGas: bigint;
  readonly authorizationGas: bigint;
  /** For each byte of an access list's addresses and keys. */
  readonly accessByteGas: bigint;
  /** However little a transaction does, it pays this much for each byte of its data. */
  readonly floor: { readonly zeroByte: bigint; readonly otherByte: bigint };
}

export const TRANSACTION_GAS = 21_000n;

/** The most that Osaka lets a transaction use, and that Amsterdam lets it use on anything but new state. */
export const GAS_CAP = 16_777_216n;

export const forks: Readonly<Record<Fork["name"], Fork>> = {
  osaka: {
    name: "osaka",
    gasCap: GAS_CAP,
    longestInitCode: 49_152,
    accountGas: 0n,
    ownedAccount: { gasLimit: 723_000n, gasUsed: 702_600n },
    creationGas: 32_000n,
    authorizationGas: 25_000n,
    accessByteGas: 0n,
    floor: { zeroByte: 10n, otherByte: 40n },
  },
  amsterdam: {
    name: "amsterdam",
    gasCap: undefined,
    longestInitCode: 65_536,
    accountGas: 183_600n,
    ownedAccount: { gasLimit: 5_385_000n, gasUsed: 5_375_550n },
    creationGas: 9000n,
    authorizationGas: 226_290n,
    accessByteGas: 64n,
    floor: { zeroByte: 64n, otherByte: 64n },
  },
};
