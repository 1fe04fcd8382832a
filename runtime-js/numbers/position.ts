import { fail } from "../core/failure.ts";

export type Index = number | bigint;

/** Cadence narrows an index to 64 bits before it looks at anything else. */
export function toPosition(index: Index): number {
  if (typeof index === "number") return index;
  return BigInt.asIntN(64, index) === index
    ? Number(index)
    : fail("overflow", `overflow: ${index} is too large an index`);
}
