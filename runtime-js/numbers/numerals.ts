import type { NumberType } from "../../frontend/types/model.ts";
import { spend } from "../core/meter.ts";
import { payQuadratic, sizeOf } from "./cost.ts";
import { underflow, wrap } from "./range.ts";
import { type CadenceNumber, represent } from "./representation.ts";

/** Fixed point shows all of its decimal places. */
export function formatNumber({ scale, bits }: NumberType, value: CadenceNumber): string {
  if (bits === undefined && typeof value === "bigint") payQuadratic(sizeOf(value), sizeOf(value));
  if (scale === 0) return `${value}`;
  const digits = `${value < 0 ? -value : value}`.padStart(scale + 1, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function fromString(type: NumberType, text: string): CadenceNumber | null {
  spend(text.length);
  if (type.bits === undefined) payQuadratic(text.length / 2, text.length / 2);
  const value = parseNumeral(type, text);
  if (value === undefined) return null;
  // The reference forgets to refuse a negative `UInt`, and aborts only when that value is returned.
  return value < 0n && !type.isSigned ? underflow(type) : represent(type, value);
}

/** Reads the `value` of a number in JSON-Cadence. */
export function parseJsonNumber(type: NumberType, text: string): CadenceNumber | undefined {
  const value = parseNumeral(type, text);
  return value === undefined || (value < 0n && !type.isSigned) ? undefined : represent(type, value);
}

function parseNumeral(type: NumberType, text: string): bigint | undefined {
  const [, sign, whole, fraction] = /^([+-]?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const { bits = Infinity, isSigned } = type;
  if (whole.length > bits && whole.replace(/^0+/, "").length > bits) return undefined;
  if (type.scale > 0) return fraction === undefined ? undefined : parseFixedPoint(type, sign === "-", whole, fraction);
  // Unsigned types of up to 64 bits take no sign; the wider ones take "+1" and "-0".
  if (fraction !== undefined || (sign && !isSigned && bits <= 64)) return undefined;
  const value = BigInt(text);
  return wrap(type, value) === value ? value : undefined;
}

function parseFixedPoint(type: NumberType, isNegative: boolean, whole: string, fraction: string): bigint | undefined {
  const { scale, minimum = 0n, maximum = 0n } = type;
  if (fraction.length > scale || (isNegative && !type.isSigned)) return undefined;
  const units = BigInt(whole) * 10n ** BigInt(scale);
  // The fraction is not scaled for this check, so a short one that is just out of range passes and wraps around.
  if (units + BigInt(fraction) > (isNegative ? -minimum : maximum)) return undefined;
  const magnitude = units + BigInt(fraction.padEnd(scale, "0"));
  return wrap(type, isNegative ? -magnitude : magnitude);
}
