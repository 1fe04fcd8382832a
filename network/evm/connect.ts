import { CompositeType } from "../../frontend/types/model.ts";
import { liftLimits } from "../../runtime-js/core/meter.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { AbiCodec } from "./abi/codec.ts";
import { EvmState } from "./ledger/state.ts";
import { Machine } from "./machine.ts";
import type { EvmHost, EvmSettings } from "./settings.ts";

/** Gives a chain its EVM, as the contract `EVM` is about to be deployed there. */
export function connectEvm(world: World, { location }: Unit, settings: EvmSettings): EvmHost {
  const hostType = (name: string) => new CompositeType("struct", false, name, { prefix: location.prefix }, undefined);
  const machine = new Machine(hostType("HostMachine"), new EvmState(), settings);
  const commit = (): void => {
    liftLimits();
    machine.commitBlock();
  };
  return {
    parts: [new AbiCodec(hostType("HostCodec")), machine],
    state: machine.$state,
    closeBlock() {
      if (machine.$state.lastBlock) world.ledger.transaction(commit);
    },
  };
}
