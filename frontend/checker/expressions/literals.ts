import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { NumberType, Type } from "../../types/model.ts";
import {
  addressType,
  boolType,
  characterType,
  neverType,
  numberTypes,
  pathType,
  privatePathType,
  publicPathType,
  storagePathType,
  stringType,
} from "../../types/primitives.ts";
import { isFixedPoint, isInteger, isInvalid, isNumeric, isPath, unwrapOptional } from "../../types/properties.ts";
import { isCharacter } from "../../types/unicode/graphemes.ts";
import type { Context } from "../state/context.ts";
import { show, suggest, unwrapHint } from "../wording/phrases.ts";
import { infer } from "./expression.ts";

export const nilType = optionalOf(neverType);

const pathTypes = new Map([
  ["storage", storagePathType],
  ["public", publicPathType],
  ["private", privatePathType],
]);

export function checkInteger(context: Context, node: Syntax.IntegerLiteral, expected: Type | undefined): Type {
  const wanted = expected && unwrapOptional(expected);
  const type = wanted && (isInteger(wanted) || wanted === addressType) ? wanted : numberTypes.Int;
  checkLiteralFits(context, node, type);
  return type;
}

export function checkFixedPoint(context: Context, node: Syntax.FixedPointLiteral, expected: Type | undefined): Type {
  const wanted = expected && unwrapOptional(expected);
  const fallback = node.isNegative ? numberTypes.Fix64 : numberTypes.UFix64;
  const type = wanted && isFixedPoint(wanted) ? wanted : fallback;
  checkLiteralFits(context, node, type);
  return type;
}

/** Also for the argument of a converter, as in `UInt8(3.5)`, where literal and type may be of different families. */
export function checkLiteralFits(
  context: Context,
  node: Syntax.IntegerLiteral | Syntax.FixedPointLiteral,
  type: Type,
): void {
  if (type === addressType && node.kind === "IntegerLiteral") checkAddress(context, node);
  if (type.kind !== "number") return;
  if (node.kind === "FixedPointLiteral" && type.family === "fixed") {
    checkFixedPointRange(context, node, type);
    return;
  }
  const whole = node.kind === "IntegerLiteral" ? node.value : node.digits / 10n ** BigInt(node.scale);
  if (!holdsWholePart(type, whole)) reportOutOfRange(context, "invalid-integer-literal-range", node, type);
}

function holdsWholePart({ minimum, maximum, scale }: NumberType, whole: bigint): boolean {
  const scaled = scale === 0 ? whole : whole * 10n ** BigInt(scale);
  return (minimum === undefined || scaled >= minimum) && (maximum === undefined || scaled <= maximum);
}

function checkFixedPointRange(context: Context, node: Syntax.FixedPointLiteral, type: NumberType): void {
  if (node.scale > type.scale) {
    const message = `${show(type)} has ${type.scale} decimal places, but this has ${node.scale}`;
    context.report("invalid-fixed-point-literal-scale", node, message, {
      hint: type.scale < numberTypes.UFix128.scale ? "round it, or use `UFix128` or `Fix128`" : "round it",
    });
    return;
  }
  // An oddity of Cadence: the fraction is compared as written, without padding it to the type's scale.
  const unit = 10n ** BigInt(node.scale);
  const compared = (node.digits / unit) * 10n ** BigInt(type.scale) + (node.digits % unit);
  const { minimum = compared, maximum = compared } = type;
  if (compared < minimum || compared > maximum || (node.isNegative && !type.isSigned)) {
    reportOutOfRange(context, "invalid-fixed-point-literal-range", node, type);
  }
}

function reportOutOfRange(
  context: Context,
  code: "invalid-integer-literal-range" | "invalid-fixed-point-literal-range",
  node: Syntax.Expression,
  type: NumberType,
): void {
  const { minimum = 0n, maximum, scale } = type;
  const print = (bound: bigint): string =>
    scale === 0 || bound === 0n ? `${bound}` : `${`${bound}`.slice(0, -scale)}.${`${bound}`.slice(-scale)}`;
  const range = maximum === undefined ? `starts at ${minimum}` : `goes from ${print(minimum)} to ${print(maximum)}`;
  context.report(code, node, `this number does not fit ${show(type)}, which ${range}`);
}

function checkAddress(context: Context, node: Syntax.IntegerLiteral): void {
  if (node.base === 16 && BigInt.asUintN(64, node.value) === node.value) return;
  context.report("invalid-address-literal", node, "this is not an address", {
    hint: "an address is `0x` and at most 16 hexadecimal digits",
  });
}

export function checkString(context: Context, node: Syntax.StringLiteral, expected: Type | undefined): Type {
  if (!expected || unwrapOptional(expected) !== characterType) return stringType;
  if (!isCharacter(node.value)) {
    const message = `a \`Character\` is exactly one character, but this is ${node.value ? "longer" : "empty"}`;
    context.report("invalid-character-literal", node, message, { hint: "use `String` for other text" });
  }
  return characterType;
}

export function checkTemplate(context: Context, node: Syntax.StringTemplate): Type {
  for (const expression of node.expressions) {
    const type = infer(context, expression);
    if (isPrintable(type) || isInvalid(type)) continue;
    context.report("type-mismatch-with-description", expression, `${show(type)} cannot go into a string template`, {
      hint: unwrapHint(type) ?? "only numbers, strings, characters, booleans, addresses and paths can",
    });
  }
  return stringType;
}

function isPrintable(type: Type): boolean {
  const others: readonly Type[] = [stringType, characterType, boolType, addressType, neverType];
  return isNumeric(type) || isPath(type) || others.includes(type);
}

export function checkPath(context: Context, { domain }: Syntax.PathLiteral): Type {
  const type = pathTypes.get(domain.text);
  if (type) return type;
  context.report("invalid-path-domain", domain, `\`${domain.text}\` is not a domain of paths`, {
    hint: suggest(context, domain, () => pathTypes.keys()) ?? "a path starts with `/storage/` or `/public/`",
    details: { name: domain.text },
  });
  return pathType;
}
