// Cadence converts an arm of `? :`, an element or a bound function to its static type only when it is transferred. Such
// an operand has a second translation, for the operations that come before that and could tell.
//
//     let f = shape.area       const f = $bindImplementation(…).$as($Signature);
//     shape.area as? T         $cast($bindImplementation(…), $T)

import type { Context, Operand, Use } from "./context.ts";
import type * as js from "./javascript/builders.ts";
import type { HelperFunction } from "./runtime.ts";

/** For an operation that can tell a value's own type from its static one. */
export function asItIs(operand: Operand, use: Use): js.Expression {
  return operand.unconverted ? operand.unconverted(use) : use(operand);
}

/** For an operation that passes its operand on without a transfer. */
export function passOn(operand: Operand, step: (operand: Operand) => Operand): Operand {
  const { unconverted } = operand;
  return { ...step(operand), unconverted: unconverted && ((use) => unconverted((each) => use(step(each)))) };
}

/** Passes an operand on through a helper that returns its argument. */
export function through(context: Context, helper: HelperFunction, operand: Operand): Operand {
  return passOn(operand, (each) => ({ ...each, value: context.callHelper(helper, each.value) }));
}
