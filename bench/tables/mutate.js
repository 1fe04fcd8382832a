// `cdc mutate` on flow-ft, beside a run of all its tests for each mutant.

import { CDC, runNode } from "../harness/command.js";
import { timeRound } from "../harness/timing.js";

export const needs = ["flow-ft"];

export const columns = ["Command", "Mutants", "Seconds", "Times as fast as a `cdc test` for each"];

export function measure({ "flow-ft": checkout }) {
  const time = (...call) => timeRound(() => runNode([CDC, ...call], checkout));
  const testing = time("test").milliseconds;
  const { milliseconds, result } = time("mutate", "--json");
  const mutants = Object.values(JSON.parse(result).files).flatMap((file) => file.mutants).length;
  return [["`cdc mutate` on onflow/flow-ft", mutants, milliseconds / 1000, (mutants * testing) / milliseconds]];
}
