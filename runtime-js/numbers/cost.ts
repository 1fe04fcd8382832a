// `Int` and `UInt` grow without bound, so work on them is paid for by size.

import { allocate, spend } from "../core/meter.ts";

/** Up to this size, an operation is covered by the fuel of the loop or call around it. */
const FREE_BYTES = 64;

/** Engines refuse integers from 128 MiB, whatever fuel is left. */
const MOST_BYTES = 2 ** 25;

/** An upper bound, less than twice too high for a large value. `bigint` does not tell its length. */
export function sizeOf(value: bigint): number {
  if (value < 0xffffffffffffffffffffffffn && value > -0xffffffffffffffffffffffffn) return FREE_BYTES;
  let bytes = FREE_BYTES;
  while (BigInt.asIntN(bytes * 8, value) !== value) bytes *= 2;
  return bytes;
}

export function payLinear(bytes: number): void {
  if (bytes > FREE_BYTES) allocate(bytes > MOST_BYTES ? Infinity : bytes);
}

/** For products, quotients and changes of base. */
export function payQuadratic(bytes: number, otherBytes: number): void {
  if (bytes <= FREE_BYTES && otherBytes <= FREE_BYTES) return;
  payLinear(bytes + otherBytes);
  spend(Math.ceil((bytes * otherBytes) / 1024));
}
