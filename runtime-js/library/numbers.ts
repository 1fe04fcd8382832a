import { describeType } from "../../frontend/types/identifiers.ts";
import type { NumberType, Type } from "../../frontend/types/model.ts";
import { characterType, stringType } from "../../frontend/types/primitives.ts";
import { fail } from "../core/failure.ts";
import { interpolate } from "../export/format.ts";
import { type CadenceNumber, type NumberOperations, operationsOf } from "../numbers/index.ts";
import { compare } from "../text/strings.ts";
import { tag, unbox } from "../values/base/forms.ts";
import { type Scalar, typeOf, type Value } from "../values/base/value.ts";
import { type ArrayValue, byteArray, bytesOf } from "../values/collections/array.ts";
import { Composite } from "../values/composites/composite.ts";

interface NumberMembers extends Omit<NumberOperations, "toBigEndianBytes" | "fromBigEndianBytes"> {
  toBigEndianBytes(number: CadenceNumber): ArrayValue;
  fromBigEndianBytes(bytes: ArrayValue): CadenceNumber | null;
  /** A conversion from a number whose type is not known statically. */
  fromTagged(number: Value): CadenceNumber;
}

const built = new Map<NumberType, NumberMembers>();

/** The operators and members of a number type, as emitted code calls them. */
export function numbers(type: NumberType): NumberMembers {
  const operations = operationsOf(type);
  const members = built.get(type) ?? {
    ...operations,
    toBigEndianBytes: (number) => byteArray(operations.toBigEndianBytes(number)),
    fromBigEndianBytes: (bytes) => operations.fromBigEndianBytes(bytesOf(bytes)),
    fromTagged: (number) => operations.from(...untagged(number)),
  };
  built.set(type, members);
  return members;
}

function untagged(value: Value): [CadenceNumber, NumberType] {
  const type = typeOf(value);
  const number = unbox(value);
  if (type.kind === "number" && (typeof number === "number" || typeof number === "bigint")) return [number, type];
  throw new TypeError("a tagged number was expected");
}

/** The members of `Integer`, `Number`, `{StructStringer}` and the like, whose receivers are tagged. */
export const Abstract = {
  toString(receiver: Value): string {
    // An oddity of Cadence: these two count as `StructStringer`, but lack its function.
    if (typeof receiver === "boolean" || typeof receiver === "string") {
      fail("use-before-initialization", `a \`${describeType(typeOf(receiver))}\` has no member \`toString\``);
    }
    return receiver instanceof Composite ? `${receiver}` : interpolate(receiver);
  },
  /** Of the operators, such a type has only the minus sign. */
  negate(receiver: Value): Value {
    const [number, type] = untagged(receiver);
    return tag(numbers(type).negate(number), type);
  },
  toBigEndianBytes(receiver: Value): ArrayValue {
    const [number, type] = untagged(receiver);
    return numbers(type).toBigEndianBytes(number);
  },
};

type Comparable = Scalar | boolean;

function isBelow(left: Comparable, right: Comparable, type: Type): boolean {
  return type === stringType || type === characterType ? compare(`${left}`, `${right}`) < 0 : left < right;
}

/** What `import Comparison` brings. */
export const comparisons = {
  min: (a: Comparable, b: Comparable, type: Type) => (isBelow(b, a, type) ? b : a),
  max: (a: Comparable, b: Comparable, type: Type) => (isBelow(a, b, type) ? b : a),
  clamp(value: Comparable, low: Comparable, high: Comparable, type: Type): Comparable {
    if (isBelow(value, low, type)) return low;
    return isBelow(high, value, type) ? high : value;
  },
};
