// The differences from the network, of those that docs/language.md lists, that histories run into.

import type { Result } from "../base/steps.ts";
import { type Difference, differenceOf } from "./difference.ts";

/** Names the listed difference that a step of a history shows, if it is one. */
export function knownDifference(ours: Result, theirs: Result, difference: Difference): string | undefined {
  if (isTypeOfBoundBuiltIn(theirs, difference)) return "a bound built-in function has its static type";
  return meetsAnotherFaultFirst(ours, theirs) ? "another of two types that cannot be loaded is met first" : undefined;
}

/** At one point of a step that has begun to run, one side meets a type that is gone, and the other a broken contract. */
function meetsAnotherFaultFirst(ours: Result, theirs: Result): boolean {
  const [refusing, failing] = ours.diagnostics ? [ours, theirs] : [theirs, ours];
  if (!refusing.diagnostics || failing.error?.code !== "type-loading" || !failing.logs?.length) return false;
  return !differenceOf({ logs: refusing.logs ?? [] }, { logs: failing.logs });
}

/** Histories show such a type by its identifier. No other `view` function of theirs has a type that could differ. */
function isTypeOfBoundBuiltIn({ error }: Result, { kind, ours, theirs }: Difference): boolean {
  if (kind === "logs") return [ours, theirs].every((log) => log.startsWith('"view fun('));
  return error?.code === "member-access-type" && /expected `view fun\(.*got `view fun\(/.test(error.message ?? "");
}
