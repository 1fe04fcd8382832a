// Where the bounds of two integers show that an operator can neither fail nor need a `bigint`, it is JavaScript's own.
// Types of up to 32 bits, literals, lengths, counters and remainders have bounds, and so does what is made of them.
//
//     items.length - 1      items.length - 1
//     n % 3 + 1             Int.remainder(n, 3) + 1
//     UInt32(byte) << 8     byte << 8

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { NumberType, Type } from "../../frontend/types/model.ts";
import { isAlwaysBigInt } from "../../frontend/types/representation.ts";
import type { Bounds, Context } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import type { Operand } from "./operand.ts";

type Operator = Syntax.ArithmeticOperator | Syntax.BitwiseOperator;

/** JavaScript's bitwise operators give a signed 32-bit integer. */
const HIGHEST_BITWISE = 2 ** 31 - 1;

export function withBounds(context: Context, value: js.Expression, low: number, high: number): js.Expression {
  context.bounds.set(value, { low, high });
  return value;
}

/** Absent where the operand may be a `bigint`, or is no integer. */
function boundsOf(context: Context, { value, type }: Operand): Bounds | undefined {
  if (!mayBeSmallInteger(type)) return undefined;
  if (value.type === "Literal" && typeof value.value === "number") return { low: value.value, high: value.value };
  const known = context.bounds.get(value);
  if (type.bits === undefined || type.bits > 32) return known;
  return known && fits(known, type) ? known : { low: Number(type.minimum), high: Number(type.maximum) };
}

function mayBeSmallInteger(type: Type): type is NumberType {
  return type.kind === "number" && type.scale === 0 && !isAlwaysBigInt(type);
}

function fits({ low, high }: Bounds, { minimum, maximum }: NumberType): boolean {
  return (
    Number.isSafeInteger(low) && Number.isSafeInteger(high) && low >= (minimum ?? low) && high <= (maximum ?? high)
  );
}

/** `left operator right`. `checked` gives the runtime's function for it. */
export function boundedOperation(
  context: Context,
  left: Operand,
  operator: Operator,
  right: Operand,
  checked: () => js.Expression,
): js.Expression {
  const { type } = left;
  if (!mayBeSmallInteger(type)) return checked();
  const first = boundsOf(context, left);
  const second = boundsOf(context, right);
  const result = first && second && plainResult(first, operator, second);
  if (result && fits(result, type)) {
    const value = js.binary(left.value, operator === ">>" ? ">>>" : operator, right.value);
    return withBounds(context, value, result.low, result.high);
  }
  if (operator !== "%" || !second || second.low <= 0) return checked();
  return withBounds(context, checked(), type.isSigned ? 1 - second.high : 0, second.high - 1);
}

/** Absent where JavaScript's operator could differ from Cadence's. With a negative operand, most could give -0. */
function plainResult(left: Bounds, operator: Operator, right: Bounds): Bounds | undefined {
  if (operator === "+") return { low: left.low + right.low, high: left.high + right.high };
  if (operator === "-") return { low: left.low - right.high, high: left.high - right.low };
  if (left.low < 0 || right.low < 0) return undefined;
  const bitwise = (high: number) => (high <= HIGHEST_BITWISE ? { low: 0, high } : undefined);
  switch (operator) {
    case "*":
      return { low: left.low * right.low, high: left.high * right.high };
    case "%":
      return right.low > 0 ? { low: 0, high: right.high - 1 } : undefined;
    case "&":
      return bitwise(Math.min(left.high, right.high));
    case "|":
    case "^":
      return bitwise(allOnesOver(Math.max(left.high, right.high)));
    case "<<":
      return right.high < 32 ? bitwise(left.high * 2 ** right.high) : undefined;
    case ">>":
      return right.high < 32 && left.high < 2 ** 32
        ? { low: 0, high: Math.floor(left.high / 2 ** right.low) }
        : undefined;
    case "/":
      return undefined;
  }
}

function allOnesOver(value: number): number {
  return 2 ** value.toString(2).length - 1;
}

/** The operand as a number of another type, if that takes no check and no change of form. */
export function widened(context: Context, operand: Operand, target: NumberType): js.Expression | undefined {
  const { value, type } = operand;
  if (type.kind !== "number" || type.scale !== target.scale || isAlwaysBigInt(type) !== isAlwaysBigInt(target)) {
    return undefined;
  }
  const bounds = boundsOf(context, operand);
  if (bounds) return fits(bounds, target) ? withBounds(context, value, bounds.low, bounds.high) : undefined;
  const isInside =
    (type.minimum ?? -Infinity) >= (target.minimum ?? -Infinity) &&
    (type.maximum ?? Infinity) <= (target.maximum ?? Infinity);
  return isInside ? value : undefined;
}
