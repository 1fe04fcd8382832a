import { ACCOUNT_FACTORY } from "../../network/evm/operations.ts";
import { FlowNetwork } from "../../network/flow-network.ts";
import { change } from "../../runtime-js/core/journal.ts";
import type { World } from "../../runtime-js/world/world.ts";

/**
 * Runs EVM transactions that are taken to be long past. They stay out of the open block, and leave alone the one
 * account that later transactions share with them. So nothing shows when they really ran.
 */
export function inFirstEvmBlock({ network }: World, action: () => void): void {
  network.standardContract("EVM", undefined);
  const state = network instanceof FlowNetwork ? network.evm?.state : undefined;
  if (!state) throw new TypeError("the chain has no EVM");
  const { lastBlock, lastReceipt } = state;
  const factory = state.accounts.get(ACCOUNT_FACTORY);
  Object.assign(change(state), { lastBlock: undefined, lastReceipt: undefined });
  action();
  Object.assign(change(state), { lastBlock, lastReceipt });
  if (factory) state.accounts.set(ACCOUNT_FACTORY, factory);
  else state.accounts.delete(ACCOUNT_FACTORY);
}
