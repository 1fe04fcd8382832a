import type { NumberType } from "../../frontend/types/model.ts";
import { allocate } from "../core/meter.ts";
import { payLinear, sizeOf } from "./cost.ts";
import { decodeHex, encodeHex } from "./hex.ts";
import { wrap } from "./range.ts";
import { type CadenceNumber, isAlwaysBigInt, represent, widen } from "./representation.ts";

/** Two's complement, in the type's width; `Int` and `UInt` take as few bytes as they can. */
export function toBigEndianBytes(type: NumberType, value: CadenceNumber): number[] {
  if (typeof value === "number" && type.bits !== undefined) {
    const bytes: number[] = [];
    for (let rest = value; bytes.length * 8 < type.bits; rest = Math.floor(rest / 256)) bytes.push(rest & 0xff);
    return bytes.reverse();
  }
  const exact = widen(value);
  allocate(sizeOf(exact));
  const bits = type.bits ?? shortestWidth(exact < 0n ? ~exact : exact, type.isSigned);
  const digits = BigInt.asUintN(bits, exact).toString(16);
  return decodeHex(digits.padStart(bits / 4, "0"));
}

export function fromBigEndianBytes(type: NumberType, bytes: readonly number[]): CadenceNumber | null {
  const { bits = Infinity } = type;
  if (bytes.length * 8 > bits) return null;
  payLinear(bytes.length);
  // A sum that is a safe integer is exact. It is the value itself unless the first byte holds a sign.
  let sum = 0;
  for (const byte of bytes) sum = sum * 256 + byte;
  const mayBeNegative = type.isSigned && (bytes[0] ?? 0) >= 0x80;
  if (Number.isSafeInteger(sum) && !mayBeNegative) return isAlwaysBigInt(type) ? BigInt(sum) : sum;
  const magnitude = BigInt(`0x0${encodeHex(bytes)}`);
  // Short input is padded with zeros, except that `Int`, `Int128` and `Int256` extend its sign.
  const extendsSign = type.isSigned && type.family === "integer" && bits > 64;
  return represent(type, extendsSign ? BigInt.asIntN(bytes.length * 8, magnitude) : wrap(type, magnitude));
}

/** Reads the shortest bytes that hold `magnitude` as two's complement. */
export function signedFromMagnitude(magnitude: bigint): bigint {
  return BigInt.asIntN(shortestWidth(magnitude, false), magnitude);
}

/** In bits, rounded up to whole bytes. */
function shortestWidth(magnitude: bigint, hasSignBit: boolean): number {
  return Math.ceil((hasSignBit ? magnitude << 1n : magnitude).toString(16).length / 2) * 8;
}
