// The quotient is cut off, and the product multiplies what was lost:
//
//     let share = stake / total
//     return share * reward

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { numberTypes } from "../../../../frontend/types/primitives.ts";
import { type IndexedProgram, liesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess, convertedNumber, reachable } from "../../analysis/calls.ts";
import { latestValuesOf, localSources } from "../../analysis/sources.ts";
import type { Rule } from "../rule.ts";

type Expression = Syntax.Expression;
type Operands = readonly [Expression, Expression];

export const divisionBeforeMultiplication: Rule = {
  code: "division-before-multiplication",
  category: "security",
  skipsTests: true,
  *check(program) {
    const reported = new Set<Expression>();
    for (const node of program.all("Binary", "Invocation")) {
      const [left, right] = operandsOf(program, node, "*") ?? [];
      const division =
        left && right && (lossyDivision(program, node, left, right) ?? lossyDivision(program, node, right, left));
      if (!division || reported.has(division)) continue;
      reported.add(division);
      const isApart = !liesWithin(division, node);
      yield {
        node,
        message: "this multiplies a quotient, and with it the part that the division cut off",
        hint: "multiply first and divide last, in a wider type if the product could overflow",
        notes: isApart ? [{ message: "divided here", span: division }] : undefined,
      };
    }
  },
};

const saturating = { "*": "saturatingMultiply", "/": "saturatingDivide" };

function operandsOf(program: IndexedProgram, node: Expression, operator: "*" | "/"): Operands | undefined {
  if (node.kind === "Binary") return node.operator === operator ? [node.left, node.right] : undefined;
  const argument = node.kind === "Invocation" ? node.arguments[0] : undefined;
  const access = argument && builtInAccess(program, node);
  return argument && access?.name === saturating[operator] ? [access.receiver, argument.value] : undefined;
}

function lossyDivision(
  program: IndexedProgram,
  product: Expression,
  factor: Expression,
  other: Expression,
): Expression | undefined {
  return sourcesOf(program, factor).find((source) => {
    const [dividend, divisor] = operandsOf(program, source, "/") ?? [];
    const type = program.typeOf(source);
    // With 24 decimal places, what is cut off stays far below the smallest amount of a token.
    if (!dividend || !divisor || type?.kind !== "number" || type.scale > numberTypes.UFix64.scale) return false;
    // `time / day * day` rounds down on purpose.
    const spellings = (node: Expression) => sourcesOf(program, node).map((each) => program.textOf(each));
    const roundsDown = spellings(divisor).some((text) => spellings(other).includes(text));
    // In `a * b / unit * c / unit`, whole numbers stand for fractions, and each product is scaled back.
    const user = program.parentOf(product);
    const isRescaled =
      user?.kind === "Binary" && user.operator === "/" && program.textOf(user.right) === program.textOf(divisor);
    const rescales = isRescaled && operandsOf(program, dividend, "*") !== undefined;
    // `part / whole * 100.0` is a percentage with places to spare, and so are basis points.
    const isPercentage =
      type.scale > 0 && divisor.kind !== "FixedPointLiteral" && /^(100|10_?000)\.0+$/.test(program.textOf(other));
    return !roundsDown && !rescales && !isPercentage && !isExact(dividend, divisor, type.scale);
  });
}

/** Through variables and conversions. */
function sourcesOf(program: IndexedProgram, node: Expression): Expression[] {
  return reachable([node], (each) =>
    each.kind === "Identifier"
      ? latestValuesOf(program, each)
      : [convertedNumber(program, each), ...localSources(program, each)],
  );
}

function isExact(dividend: Expression, divisor: Expression, scale: number): boolean {
  const [top, bottom] = [dividend, divisor].map((node) => scaledValue(node, scale));
  const one = 10n ** BigInt(scale);
  return bottom === one || (top !== undefined && bottom !== undefined && bottom !== 0n && (top * one) % bottom === 0n);
}

function scaledValue(node: Expression, scale: number): bigint | undefined {
  if (node.kind === "IntegerLiteral") return node.value;
  return node.kind === "FixedPointLiteral" && node.scale <= scale
    ? node.digits * 10n ** BigInt(scale - node.scale)
    : undefined;
}
