// What a number, a string or a path in the source is at run time. Nothing else in the generator reads a literal's value,
// so code that takes some of its literals from outside serves every program that differs only in those.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { NumberType, Type } from "../../frontend/types/model.ts";
import {
  addressType,
  fixedSizeUnsignedIntegerType,
  numberTypes,
  signedFixedPointType,
} from "../../frontend/types/primitives.ts";
import { represent } from "../../frontend/types/representation.ts";
import { toNormalForm } from "../../frontend/types/unicode/normalization.ts";

export type Literal = Syntax.IntegerLiteral | Syntax.FixedPointLiteral | Syntax.StringLiteral | Syntax.PathLiteral;

export interface LiteralValue {
  readonly value: string | number | bigint;
  /** A literal that is expected to be an `Integer` or the like still has a concrete type. */
  readonly type: Type;
}

/** The name under which shared code expects the values of the literals that it leaves open. */
export const LITERALS = "$literals";

export function isLiteral(node: Syntax.Expression): node is Literal {
  const { kind } = node;
  return (
    kind === "IntegerLiteral" || kind === "StringLiteral" || kind === "FixedPointLiteral" || kind === "PathLiteral"
  );
}

export function literalValue(node: Literal, type: Type): LiteralValue {
  switch (node.kind) {
    case "StringLiteral":
      return { value: toNormalForm(node.value), type };
    case "PathLiteral":
      return { value: `/${node.domain.text}/${node.name.text}`, type };
    case "IntegerLiteral": {
      if (type === addressType) return { value: `0x${node.value.toString(16).padStart(16, "0")}`, type };
      const fallback = type === fixedSizeUnsignedIntegerType ? numberTypes.UInt256 : numberTypes.Int;
      const own = type.kind === "number" ? type : fallback;
      return { value: represent(own, node.value), type: own };
    }
    case "FixedPointLiteral": {
      const fallback = node.isNegative || type === signedFixedPointType ? numberTypes.Fix64 : numberTypes.UFix64;
      const own = type.kind === "number" ? type : fallback;
      return { value: represent(own, scaledTo(own, node)), type: own };
    }
  }
}

/** Some literals pass the checker though they do not fit, as any `FixedPoint` does. Cadence cuts them to size. */
function scaledTo({ scale, bits, isSigned }: NumberType, node: Syntax.FixedPointLiteral): bigint {
  const scaled = (node.digits * 10n ** BigInt(scale)) / 10n ** BigInt(node.scale);
  if (bits === undefined) return scaled;
  return isSigned ? BigInt.asIntN(bits, scaled) : BigInt.asUintN(bits, scaled);
}
