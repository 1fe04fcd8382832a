// The differences from the network, of those that docs/language.md lists, that histories run into.

import type { Result } from "../base/steps.ts";
import type { Difference } from "./difference.ts";

/** Names the listed difference that a step of a history shows, if it is one. */
export function knownDifference(theirs: Result, difference: Difference): string | undefined {
  return isTypeOfBoundBuiltIn(theirs, difference) ? "a bound built-in function has its static type" : undefined;
}

/** Histories show such a type by its identifier. No other `view` function of theirs has a type that could differ. */
function isTypeOfBoundBuiltIn({ error }: Result, { kind, ours, theirs }: Difference): boolean {
  if (kind === "logs") return [ours, theirs].every((log) => log.startsWith('"view fun('));
  return error?.code === "member-access-type" && /expected `view fun\(.*got `view fun\(/.test(error.message ?? "");
}
