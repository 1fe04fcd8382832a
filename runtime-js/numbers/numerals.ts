import type { NumberType } from "../../frontend/types/model.ts";
import { spend } from "../core/meter.ts";
import { payQuadratic, sizeOf } from "./cost.ts";
import { underflow, wrap } from "./range.ts";
import { type CadenceNumber, isAlwaysBigInt, represent } from "./representation.ts";

const ZERO = 0x30;

/** Fixed point shows all of its decimal places. */
export function formatNumber({ scale, bits }: NumberType, value: CadenceNumber): string {
  if (bits === undefined && typeof value === "bigint") payQuadratic(sizeOf(value), sizeOf(value));
  if (scale === 0) return `${value}`;
  if (typeof value === "number" && value >= 0) return formatAmount(value);
  const digits = `${value < 0 ? -value : value}`.padStart(scale + 1, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The engine is slow to write a number above 2^31, as most amounts are. Their whole parts are below that. */
function formatAmount(units: number): string {
  const whole = Math.floor(units / 1e8) | 0;
  const fraction = (units - whole * 1e8) | 0;
  // The leading 1 keeps the fraction's zeros.
  return `${whole}.${`${fraction + 1e8}`.slice(1)}`;
}

export function fromString(type: NumberType, text: string): CadenceNumber | null {
  spend(text.length);
  if (type.bits === undefined) payQuadratic(text.length / 2, text.length / 2);
  const small = parseSmallNumber(type, text);
  if (small !== undefined) return small;
  const value = parseNumeral(type, text);
  if (value === undefined) return null;
  // The reference forgets to refuse a negative `UInt`, and aborts only when that value is returned.
  return value < 0n && !type.isSigned ? underflow(type) : represent(type, value);
}

/** Reads the `value` of a number in JSON-Cadence. */
export function parseJsonNumber(type: NumberType, text: string): CadenceNumber | undefined {
  const small = parseSmallNumber(type, text);
  if (small !== undefined) return small;
  const value = parseNumeral(type, text);
  return value === undefined || (value < 0n && !type.isSigned) ? undefined : represent(type, value);
}

/** Most numerals have no sign and fit a double. Reading those through `bigint` takes as long as a small transaction. */
function parseSmallNumber(type: NumberType, text: string): number | undefined {
  const point = type.scale > 0 ? text.indexOf(".") : text.length;
  const places = Math.max(text.length - point - 1, 0);
  if (point < 1 || places > type.scale || (places === 0 && type.scale > 0) || isAlwaysBigInt(type)) return undefined;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (index !== point) return undefined;
  }
  for (let place = places; place < type.scale; place++) value *= 10;
  const { bits = 64, maximum = 0n } = type;
  return Number.isSafeInteger(value) && (bits === 64 || value <= maximum) ? value : undefined;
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
