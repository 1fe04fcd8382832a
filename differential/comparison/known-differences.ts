// The differences from the network, of those that docs/language.md lists, that histories run into.

import type { Result } from "../base/steps.ts";
import { BOUND_TYPE } from "../histories/writers/containers.ts";
import { differenceOf } from "./difference.ts";

/** Names the listed difference that a step of a history shows, if it is one. */
export function knownDifference(ours: Result, theirs: Result): string | undefined {
  if (isTypeOfBoundBuiltIn(ours, theirs)) return "a bound built-in function has its static type";
  return meetsAnotherFaultFirst(ours, theirs) ? "another of two types that cannot be loaded is met first" : undefined;
}

/**
 * At one point of a step that has begun to run, one side meets a broken contract, and the other a type that is gone or a
 * contract that imports a broken one.
 */
function meetsAnotherFaultFirst(ours: Result, theirs: Result): boolean {
  const isOtherFault = ({ error, diagnostics }: Result): boolean =>
    error?.code === "type-loading" || diagnostics?.[0]?.code === "imported-program";
  const [refusing, failing] = isOtherFault(theirs) && ours.diagnostics ? [ours, theirs] : [theirs, ours];
  if (!refusing.diagnostics || !isOtherFault(failing) || !failing.logs?.length) return false;
  return !differenceOf({ logs: refusing.logs ?? [] }, { logs: failing.logs });
}

/** The two sides part right after the history has announced such a type. */
function isTypeOfBoundBuiltIn({ logs: mine = [] }: Result, { logs = [], error }: Result): boolean {
  const parting = mine.findIndex((line, index) =>
    differenceOf({ logs: [line] }, { logs: logs.slice(index, index + 1) }),
  );
  if (logs[parting - 1] !== `"${BOUND_TYPE}"`) return false;
  return parting < logs.length || error?.code === "member-access-type";
}
