// The differences from the network, of those that docs/language.md lists, that histories run into.

import type { Result } from "../base/steps.ts";
import { TYPE_LOADS } from "../histories/read-back.ts";
import { type Difference, differenceOf } from "./difference.ts";

/** Names the listed difference that a step of a history shows, if it is one. */
export function knownDifference(ours: Result, theirs: Result, difference: Difference): string | undefined {
  if (failsInsideValue(ours, theirs)) return "a value inside another has lost its type";
  return isTypeOfBoundBuiltIn(theirs, difference) ? "a bound built-in function has its static type" : undefined;
}

/** Histories show such a type by its identifier. No other `view` function of theirs has a type that could differ. */
function isTypeOfBoundBuiltIn({ error }: Result, { kind, ours, theirs }: Difference): boolean {
  if (kind === "logs") return [ours, theirs].every((log) => log.startsWith('"view fun('));
  return error?.code === "member-access-type" && /expected `view fun\(.*got `view fun\(/.test(error.message ?? "");
}

/** Whether the reference cannot load a type inside a stored value, whose own type loads, and we read that value. */
function failsInsideValue(ours: Result, { logs = [], error, diagnostics }: Result): boolean {
  const lacksType = error?.code === "type-loading" || diagnostics !== undefined;
  if (!lacksType || logs.at(-1) !== `"${TYPE_LOADS}"` || !ours.logs || ours.logs.length <= logs.length) return false;
  return !differenceOf({ logs: ours.logs.slice(0, logs.length) }, { logs });
}
