// Cadence counts with `while`. A variable that starts small and only ever grows by one cannot leave the safe integers:
// at a step each nanosecond, that would take months.
//
//     var i = 0
//     while i < n { …; i = i + 1 }

import type { Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { type Literal, literalValue } from "./literals.ts";
import type { Variable } from "./variables.ts";

/** No counter gets above this. */
export const HIGHEST_COUNT = 2 ** 52;

const HIGHEST_START = 2 ** 32;

/** `openLiterals` may have any value when the code runs. */
export function isCounter(
  facts: Facts,
  { initialValue, assignments, isSwapped }: Variable,
  openLiterals: ReadonlyMap<Literal, number> | undefined,
): boolean {
  const isLiteralUpTo = (highest: number, node: Syntax.Expression | undefined): boolean => {
    if (node?.kind !== "IntegerLiteral" || openLiterals?.has(node)) return false;
    const { value } = literalValue(node, numberTypes.Int);
    return typeof value === "number" && value >= 0 && value <= highest;
  };
  const isStep = ({ target, value }: Syntax.Assignment): boolean =>
    value.kind === "Binary" &&
    value.operator === "+" &&
    value.left.kind === "Identifier" &&
    target.kind === "Identifier" &&
    facts.bindings.get(value.left) === facts.bindings.get(target) &&
    isLiteralUpTo(1, value.right);
  return (
    isLiteralUpTo(HIGHEST_START, initialValue) &&
    !isSwapped &&
    assignments.every((each) => isStep(each) || isLiteralUpTo(HIGHEST_START, each.value))
  );
}
