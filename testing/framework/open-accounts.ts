import { defaultLimits } from "../../runtime-js/core/meter.ts";
import { run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { resultOf } from "../sandbox/sandbox.ts";

/** Makes the addresses accounts, as if they had always been. Only a chain that enforces Flow's rules needs that. */
export function openAccounts(world: World, addresses: readonly string[]): void {
  if (!world.metering?.isEnforced) return;
  const open = (): void => {
    for (const address of addresses) world.network.setUpAccount(address);
  };
  resultOf(run(world, "genesis", open, defaultLimits));
}
