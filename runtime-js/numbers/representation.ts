import type { NumberType } from "../../frontend/types/model.ts";

/**
 * Fixed point is held as its scaled integer. `Word64` and the types of 128 and 256 bits are always `bigint`. Any other
 * value is a `number` exactly when it is a safe integer, and is never `-0`, so `===`, `<` and `Map` keys just work.
 */
export type CadenceNumber = number | bigint;

export function isAlwaysBigInt({ bits = 0, family }: NumberType): boolean {
  return bits > 64 || (bits === 64 && family === "word");
}

/** The form in which `type` holds a value that is within its range. */
export function represent(type: NumberType, value: bigint): CadenceNumber {
  return isAlwaysBigInt(type) ? value : narrow(value);
}

export function narrow(value: bigint): CadenceNumber {
  return value < 0x20000000000000n && value > -0x20000000000000n ? Number(value) : value;
}

export function widen(value: CadenceNumber): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}
