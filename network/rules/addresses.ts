// Flow's addresses are the words of a linear code, so that a mistyped one is no address. The address of the nth account
// is the exclusive or of one row for each bit of n, and of a mask that tells the networks apart.

import { addressFromNumber } from "../../runtime-js/text/addresses.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";

/** The first 24 of 45, which number more accounts than fit into memory. */
const rows = [
  0xe467b9dd11fa00dfn,
  0xf233dcee88fe0aben,
  0xf919ee77447b7497n,
  0xfc8cf73ba23a260dn,
  0xfe467b9dd11ee2a1n,
  0xff233dcee888d807n,
  0xff919ee774476ce6n,
  0x7fc8cf73ba231d10n,
  0x3fe467b9dd11b183n,
  0x1ff233dcee8f96d6n,
  0x8ff919ee774757ban,
  0x47fc8cf73ba2b331n,
  0x23fe467b9dd27f6cn,
  0x11ff233dceee8e82n,
  0x88ff919ee775dd8fn,
  0x447fc8cf73b905e4n,
  0xa23fe467b9de0d83n,
  0xd11ff233dce8d5a7n,
  0xe88ff919ee73c38an,
  0x7447fc8cf73f171fn,
  0xba23fe467b9dcb2bn,
  0xdd11ff233dcb0cb4n,
  0xee88ff919ee26c5dn,
  0x77447fc8cf775dd3n,
];

const masks = { emulator: 0x1cb159857af02018n, testnet: 0x6834ba37b3980209n, mainnet: 0n };

/** A network starts with these, so the first account of a user has the next index. */
export const SYSTEM_ACCOUNTS = 5;

/** The service account has the index 1. The network of `flow test` simply counts. */
export function addressAt(network: NetworkName, index: number): string {
  if (network === "testing") return addressFromNumber(index);
  const word = rows.reduce((sum, row, bit) => ((index >> bit) & 1 ? sum ^ row : sum), masks[network]);
  return `0x${word.toString(16).padStart(16, "0")}`;
}

/**
 * The inverse of `addressAt`. Absent for an address of another network. Each row is reduced by those before it until it
 * has a bit that no later one has, so that this bit of an address says whether the row is part of it.
 */
export function indexOfAddress(network: NetworkName, address: string): number | undefined {
  if (network === "testing") return Number(address) || undefined;
  if (reducedRows.length === 0) for (const [bit, word] of rows.entries()) reducedRows.push(reduce(word, 1 << bit));
  const { word, index } = reduce(BigInt(address) ^ masks[network], 0);
  return word === 0n && index > 0 ? index : undefined;
}

/** `index` has a bit for each of the rows that have gone into `word`. */
interface Sum {
  readonly word: bigint;
  readonly index: number;
}

const reducedRows: Sum[] = [];

function reduce(word: bigint, index: number): Sum {
  const lowers = (sum: Sum, row: Sum) => (sum.word ^ row.word) < sum.word;
  return reducedRows.reduce(
    (sum, row) => (lowers(sum, row) ? { word: sum.word ^ row.word, index: sum.index ^ row.index } : sum),
    { word, index },
  );
}
