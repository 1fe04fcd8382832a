// Numbers that are worth a try. All are in their type's smallest units, and may lie outside its range.

import type { NumberType } from "../../../frontend/types/model.ts";
import type { Random } from "./random.ts";

/** `Int` and `UInt` have no edges of their own, so they get those of the widest type. */
const UNBOUNDED_BITS = 256;

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
export const YEAR = 365 * DAY;

const units = Array.from({ length: 25 }, (_, scale) => 10n ** BigInt(scale));

/** What 1 is. */
export function unitOf({ scale }: NumberType): bigint {
  return units[scale] ?? 1n;
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function rescaled(value: bigint, from: NumberType, to: NumberType): bigint {
  return from.scale === to.scale ? value : (value * unitOf(to)) / unitOf(from);
}

export function clamped({ minimum, maximum }: NumberType, value: bigint): bigint {
  if (minimum !== undefined && value < minimum) return minimum;
  return maximum !== undefined && value > maximum ? maximum : value;
}

/** As people choose them: a count, a round amount, a price, or a few of the smallest units. */
export function ordinaryNumber(random: Random, type: NumberType): bigint {
  const unit = unitOf(type);
  const upTo = (limit: number) => BigInt(1 + random.below(limit));
  switch (random.below(type.scale > 0 ? 10 : 7)) {
    case 0:
    case 1:
    case 2:
      return BigInt(random.below(random.pick([3, 6, 12]))) * unit;
    case 3:
      return upTo(20) * unit;
    case 4:
      return upTo(100) * unit;
    case 5:
      return upTo(random.pick([256, 1000, 10_000])) * unit;
    case 6:
      return random.pick([1n, 1n, 2n, 5n]) * 10n ** upTo(1 + random.below(6)) * unit;
    case 7:
      return (upTo(random.pick([100, 10_000])) * unit) / 100n;
    case 8:
      return upTo(random.pick([3, 100, 10_000]));
    default:
      return random.bits(80) % (random.pick([1n, 10n, 100n]) * unit);
  }
}

/** An edge of the type or of a narrower one, or any number of any size. */
export function extremeNumber(random: Random, type: NumberType): bigint {
  const { bits = UNBOUNDED_BITS, minimum = 0n, maximum = 1n << BigInt(bits) } = type;
  const offset = BigInt(random.pick([0, 0, 0, 1, 1, 2]));
  switch (random.below(6)) {
    case 0:
      return maximum - offset;
    case 1:
      return minimum + offset;
    case 2: {
      const power = random.chance(0.5) ? random.pick([7, 8, 15, 16, 31, 32, 53, 63, 64, 127, 128]) : random.below(bits);
      return ((1n << BigInt(power)) + 1n - offset) * random.pick([1n, unitOf(type)]);
    }
    case 3:
      return maximum / random.pick([2n, 3n, 10n, 100n]) + offset;
    default:
      return random.bits(1 + random.below(bits));
  }
}

export function nearbyNumber(random: Random, type: NumberType, value: bigint): bigint {
  const sign = random.pick([1n, -1n]);
  switch (random.below(6)) {
    case 0:
      return value + sign;
    case 1:
      return value + sign * unitOf(type);
    case 2:
      return value / random.pick([2n, 2n, 3n, 10n]);
    case 3:
      return value * random.pick([2n, 2n, 3n, 10n]);
    case 4:
      return value + sign * random.bits(1 + random.below(magnitudeOf(value).toString(2).length));
    default:
      return value + sign * ordinaryNumber(random, type);
  }
}

export function ordinarySeconds(random: Random): bigint {
  const period = random.pick([1, MINUTE, HOUR, HOUR, DAY, DAY, 7 * DAY, 30 * DAY, YEAR]);
  const periods = period === YEAR ? 1 : 1 + random.mostlyLow(12);
  return BigInt(random.chance(0.75) ? period * periods : 1 + random.below(period * periods));
}
