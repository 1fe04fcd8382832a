// Why an EVM transaction has not succeeded. The codes are Flow's, and the words those that its results carry.

import type { Fork } from "./forks.ts";

export interface Problem {
  readonly code: number;
  readonly message: string;
}

/** An invalid transaction is refused. It has no event, and is in no block. */
export const invalid = {
  other: 100,
  nonceTooLow: 201,
  nonceTooHigh: 202,
  initCodeSize: 206,
  funds: 207,
  intrinsicGas: 209,
  tipAboveCap: 211,
  tipTooLarge: 212,
  capTooLarge: 213,
  senderHasCode: 215,
} as const;

/** A failed transaction has run and been undone, but its sender's nonce and its fee stay. */
export const failed = {
  outOfGas: 301,
  outOfGasForCode: 302,
  addressTaken: 305,
  reverted: 306,
  codeSize: 308,
  badJump: 309,
  returnDataBounds: 311,
  gasOverflow: 312,
  reservedCode: 313,
  other: 400,
} as const;

export const OUT_OF_GAS: Problem = { code: failed.outOfGas, message: "out of gas" };

export function isInvalid(problem: Problem | undefined): boolean {
  return problem !== undefined && problem.code < failed.outOfGas;
}

export function aboveGasCap(gasLimit: bigint, { gasCap }: Fork): Problem | undefined {
  if (gasCap === undefined || gasLimit <= gasCap) return undefined;
  return { code: invalid.other, message: `transaction gas limit too high (cap: ${gasCap}, tx: ${gasLimit})` };
}
