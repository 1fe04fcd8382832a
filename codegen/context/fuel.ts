// Each function body and each turn of a loop pays up front for all the code in it, so that the time and the memory
// that a unit of fuel buys do not grow with the size of the body.

import * as js from "../javascript/builders.ts";
import type { Context } from "./context.ts";

/** How much work makes a unit of fuel. Evaluating one expression is a work of 1. */
const WORK_PER_UNIT = 4;

/** The work of making an object. */
export const ALLOCATION = 16 * WORK_PER_UNIT;

/** The work of one operation on `bigint`s. */
export const WIDE_ARITHMETIC = 8 * WORK_PER_UNIT;

/** Gives what `build` made, and the units that it costs to run once. */
export function metered<Result>(context: Context, build: () => Result): [Result, number] {
  const outer = context.work;
  context.work = 1;
  const result = build();
  const units = Math.ceil(context.work / WORK_PER_UNIT);
  context.work = outer;
  return [result, units];
}

export function payment(context: Context, helper: "spend" | "enter", units: number): js.Statement {
  return js.statement(context.callHelper(helper, js.literal(units)));
}
