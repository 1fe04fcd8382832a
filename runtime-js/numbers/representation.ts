export { isAlwaysBigInt, narrow, represent } from "../../frontend/types/representation.ts";

/**
 * Fixed point is held as its scaled integer. `Word64` and the types of 128 and 256 bits are always `bigint`. Any other
 * value is a `number` exactly when it is a safe integer, and is never `-0`, so `===`, `<` and `Map` keys just work.
 */
export type CadenceNumber = number | bigint;

export function widen(value: CadenceNumber): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}
