//     fun add(n: Int) {      add(n) {
//         total = total + n    if ($counters.isPatched(120)) return $counters.patch($link).body().apply(this, arguments);
//     }                        $counters.reach(142); …
//
// A contract is compiled once for all its mutants. Each of its functions can hand its calls over to a patch, which is
// that function with one change. The numbers are offsets in the contract's file.

import type { Span } from "../../frontend/source-file.ts";
import { COUNTERS } from "../coverage/probes.ts";
import * as js from "../javascript/builders.ts";
import { LINK } from "../linking/runtime.ts";
import { noProbes, type Probes } from "../probes/probes.ts";

/** What the emitted code calls. */
export interface Detours<Unit> {
  reach(statement: number): void;
  isPatched(method: number): boolean;
  /** Gives what the patch's `bind` makes for this contract on this chain. */
  patch(unit: Unit): unknown;
}

/** The program has `shift` characters more before its contract than the file has. */
export function detourProbes(shift: number): Probes {
  const call = (method: keyof Detours<unknown>, value: js.Expression) => js.invoke(js.name(COUNTERS), method, [value]);
  const offsetOf = ({ start }: Span) => js.literal(start - shift);
  return {
    ...noProbes,
    statement: (node) => [js.statement(call("reach", offsetOf(node)))],
    detour(node, part, values) {
      const method = js.invoke(call("patch", js.name(LINK)), part, values);
      const result = js.invoke(method, "apply", [js.self(), js.name("arguments")]);
      return [js.branch(call("isPatched", offsetOf(node)), js.returns(result))];
    },
  };
}
