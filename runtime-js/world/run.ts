import { beginEpoch, type Change, journal, undo } from "../core/journal.ts";
import { meter, unmetered } from "../core/meter.ts";
import type { CadenceError } from "../errors/error.ts";
import { forgetCharacterIndices } from "../text/strings.ts";
import { keyOrder } from "../values/base/key-order.ts";
import { unloadable } from "../values/base/unloadable.ts";
import { requireStorable } from "../values/operations/storability.ts";
import { clock } from "../values/ownership/container.ts";
import { Tracking, tracking } from "../values/ownership/tracking.ts";
import { current, Execution } from "./execution.ts";
import { toCadenceError } from "./outcome-error.ts";
import type { World } from "./world.ts";

export type Run<Result> =
  | { readonly execution: Execution; readonly result: Result; readonly changes: Change[] }
  | { readonly execution: Execution; readonly error: CadenceError };

/**
 * Runs Cadence atomically: the changes stay only if the action succeeds and `ending` says so. A run for `genesis` sets
 * up what the chain is taken to have had from the start. Test code runs to `keep` its changes even if it fails.
 */
export function run<Result>(
  world: World,
  ending: "commit" | "roll-back" | "genesis" | "keep",
  action: (execution: Execution) => Result,
  ownLimits = world.limits,
): Run<Result> {
  const outer = current.execution;
  const outerTracking = tracking.run;
  const outerUnloadable = unloadable.types;
  const { epoch, run: outerRun, changes: outerChanges, written } = journal;
  const { fuel, calls, limits } = meter;
  const { shuffle } = keyOrder;
  const execution = new Execution(world);
  const changes: Change[] = [];
  current.execution = execution;
  tracking.run = new Tracking();
  unloadable.types = world.linker.unloadableTypes;
  keyOrder.shuffle = world.shuffle;
  journal.run = beginEpoch();
  journal.changes = changes;
  journal.written = [];
  meter.limits = ownLimits;
  meter.fuel = ownLimits.compute;
  meter.calls = ownLimits.depth;
  let isCommitted = false;
  try {
    if (ending !== "genesis") world.network.beginRun();
    const result = action(execution);
    if (ending === "commit") commit(execution);
    isCommitted = ending !== "roll-back";
    return { execution, result, changes };
  } catch (thrown) {
    return { execution, error: toCadenceError(thrown, execution) };
  } finally {
    if (!isCommitted && ending !== "keep") undo(changes);
    clock.now++;
    forgetCharacterIndices();
    current.execution = outer;
    tracking.run = outerTracking;
    unloadable.types = outerUnloadable;
    keyOrder.shuffle = shuffle;
    journal.epoch = epoch;
    journal.run = outerRun;
    journal.changes = outerChanges;
    journal.written = written;
    meter.limits = limits;
    meter.fuel = fuel;
    meter.calls = calls;
  }
}

function commit({ world, codeChanges, afterCommit }: Execution): void {
  for (const { address, name, deployment } of codeChanges) world.setContract(address, name, deployment);
  requireStorable(() => world.storedValues());
  if (codeChanges.length > 0) unmetered(() => world.linker.relink());
  afterCommit?.();
}
