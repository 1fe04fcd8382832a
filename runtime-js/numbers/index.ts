import type { NumberType } from "../../frontend/types/model.ts";
import { spend } from "../core/meter.ts";
import { fromBigEndianBytes, toBigEndianBytes } from "./bytes.ts";
import { type Conversion, conversionTo } from "./conversion.ts";
import { type Arithmetic, exactArithmetic } from "./exact-arithmetic.ts";
import { fixedPointArithmetic } from "./fixed-point-arithmetic.ts";
import { intArithmetic, integerArithmetic } from "./integer-arithmetic.ts";
import { formatNumber, fromString } from "./numerals.ts";
import { type Confine, confining, saturating } from "./range.ts";
import { type CadenceNumber, isAlwaysBigInt, represent } from "./representation.ts";
import { wideArithmetic } from "./wide-arithmetic.ts";
import { smallWordArithmetic, word64Arithmetic } from "./word-arithmetic.ts";

export { parseJsonNumber } from "./numerals.ts";
export { type CadenceNumber, represent } from "./representation.ts";

/** The operators and members of one number type. None uses `this`. The checker decides which a program may call. */
export interface NumberOperations extends Arithmetic<CadenceNumber> {
  readonly min: CadenceNumber | undefined;
  readonly max: CadenceNumber | undefined;
  readonly from: Conversion;
  fromString(text: string): CadenceNumber | null;
  fromBigEndianBytes(bytes: readonly number[]): CadenceNumber | null;
  toString(a: CadenceNumber): string;
  toBigEndianBytes(a: CadenceNumber): number[];
  saturatingAdd(a: CadenceNumber, b: CadenceNumber): CadenceNumber;
  saturatingSubtract(a: CadenceNumber, b: CadenceNumber): CadenceNumber;
  saturatingMultiply(a: CadenceNumber, b: CadenceNumber): CadenceNumber;
  saturatingDivide(a: CadenceNumber, b: CadenceNumber): CadenceNumber;
}

const built = new Map<NumberType, NumberOperations>();

export function operationsOf(type: NumberType): NumberOperations {
  let operations = built.get(type);
  if (!operations) {
    operations = buildOperations(type);
    built.set(type, operations);
  }
  return operations;
}

function buildOperations(type: NumberType): NumberOperations {
  const saturated = arithmeticOf(type, saturating(type));
  return {
    min: type.minimum === undefined ? undefined : represent(type, type.minimum),
    max: type.maximum === undefined ? undefined : represent(type, type.maximum),
    ...arithmeticOf(type, confining(type)),
    from: conversionTo(type),
    fromString: (text) => fromString(type, text),
    fromBigEndianBytes: (bytes) => fromBigEndianBytes(type, bytes),
    toString(a) {
      spend(typeof a === "number" && type.scale === 0 ? 6 : 32);
      return formatNumber(type, a);
    },
    toBigEndianBytes: (a) => toBigEndianBytes(type, a),
    saturatingAdd: saturated.add,
    saturatingSubtract: saturated.subtract,
    saturatingMultiply: saturated.multiply,
    saturatingDivide: saturated.divide,
  };
}

function arithmeticOf(type: NumberType, confine: Confine): Arithmetic<CadenceNumber> {
  const exact = exactArithmetic(type, confine);
  if (isAlwaysBigInt(type)) {
    if (type.bits === 64) return word64Arithmetic(exact);
    return type.isSigned ? exact : wideArithmetic(type, exact);
  }
  if (type.family === "fixed") return fixedPointArithmetic(type, exact);
  const general = integerArithmetic(type, exact);
  if (type.family === "word") return smallWordArithmetic(type, general);
  return type.name === "Int" ? intArithmetic(general, exact) : general;
}
