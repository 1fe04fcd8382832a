import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import type { EvmFork, NetworkName } from "../../runtime-js/world/network.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { EvmState } from "./ledger/state.ts";

/** What the EVM gets from the chain that it is a part of. */
export interface EvmSettings {
  readonly network: NetworkName;
  readonly fork: EvmFork;
  /** Has the effect of `import "cadence-js/evm"`, where the host can do that in the middle of a transaction. */
  readonly loadEngine?: (() => void) | undefined;
}

/** `EVM` stands on these two, where on Flow it stands on native code. */
export interface EvmHost {
  /** The arguments of the contract's `init`. */
  readonly parts: Value[];
  readonly state: EvmState;
  /** Commits the EVM's block. */
  closeBlock(): void;
}

export type ConnectEvm = (world: World, contract: Unit, settings: EvmSettings) => EvmHost;
