import { narrow } from "../frontend/types/representation.ts";
import { liftLimits } from "../runtime-js/core/meter.ts";
import { plainFields } from "../runtime-js/export/to-plain.ts";
import { callOn } from "../runtime-js/values/composites/host-calls.ts";
import type { World } from "../runtime-js/world/world.ts";

/** As on the network, each runs as a transaction of its own, so that a failure undoes only itself. Its effort is its limit. */
export function runDueTransactions(world: World, address: string): void {
  const queue = () => world.accountAt(address).stored.get("/storage/sharedScheduler");
  const processed = world.ledger.transaction(() => {
    liftLimits();
    return callOn(queue(), "process");
  });
  if ("error" in processed) return;
  for (const event of processed.execution.events) {
    if (event.value.id !== `A.${address.slice(2)}.FlowTransactionScheduler.PendingExecution`) continue;
    const fields = plainFields(event);
    const id = narrow(BigInt(String(fields.id)));
    const terms = { gasLimit: Number(fields.executionEffort), isPrepaid: true, scheduledId: String(id) };
    world.ledger.transaction(() => callOn(queue(), "executeTransaction", id), terms);
  }
}
