// Mainnet's prices, from FLIP 351. Amounts are in the units of `UFix64`, of which one FLOW has 100,000,000.

export const MAINNET_INCLUSION_FEE = 10_000n;
export const MAINNET_FEE_PER_UNIT = 4_000n;

/** What mainnet charges for a transaction: 0.0001 FLOW, and 0.00004 for each unit of computation. */
export function mainnetFee(computation: number): bigint {
  return MAINNET_INCLUSION_FEE + MAINNET_FEE_PER_UNIT * BigInt(computation);
}
