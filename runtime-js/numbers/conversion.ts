import type { NumberType } from "../../frontend/types/model.ts";
import { confining, overflow, safeRange } from "./range.ts";
import { type CadenceNumber, isAlwaysBigInt, represent, widen } from "./representation.ts";

export type Conversion = (value: CadenceNumber, source: NumberType) => CadenceNumber;

/** The function that has the type's name, as in `UInt8(x)`. */
export function conversionTo(type: NumberType): Conversion {
  const confine = confining(type);

  const convert: Conversion = (value, source) => {
    const exact = widen(value);
    const places = type.scale - source.scale;
    if (places === 0) return represent(type, confine(exact));
    if (places > 0) {
      // `Fix64` calls any integer beyond 64 bits an overflow, even a negative one.
      if (type.name === "Fix64" && exact < -(2n ** 63n)) overflow(type);
      return represent(type, confine(exact * powerOfTen(places)));
    }
    const unit = powerOfTen(-places);
    // The 64-bit types truncate; the 128-bit ones round down.
    const whole = exact / unit - (source.bits === 128 && exact % unit < 0n ? 1n : 0n);
    // Between fixed-point types, the range is checked before digits are dropped.
    if (type.scale > 0 && whole * unit < exact) confine(whole + 1n);
    return represent(type, confine(whole));
  };

  if (isAlwaysBigInt(type)) {
    return (value, source) => {
      if (source.scale === type.scale) return confine(widen(value));
      // A `UFix64` that loses its fraction needs no division of `bigint`s.
      const isSmallAmount = type.scale === 0 && typeof value === "number";
      return isSmallAmount ? confine(BigInt(Math.trunc(value / 1e8))) : convert(value, source);
    };
  }
  const [lowest, highest] = safeRange(type);
  const { scale } = type;
  const rescale: (value: number) => number =
    scale === 0 ? (value) => Math.trunc(value / 1e8) + 0 : (value) => value * 1e8;
  return (value, source) => {
    if (typeof value === "number") {
      const result = source.scale === scale ? value : rescale(value);
      if (result >= lowest && result <= highest) return result;
    }
    return convert(value, source);
  };
}

/** Scales differ by 8, 16 or 24 places. */
function powerOfTen(places: number): bigint {
  return places === 8 ? 100_000_000n : places === 16 ? 10_000_000_000_000_000n : 1_000_000_000_000_000_000_000_000n;
}
