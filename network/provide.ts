// Gives a library of standard contracts to the chains that are created later.

import type { CadenceModule } from "../runtime-js/linking/module.ts";
import { standard } from "../runtime-js/world/network.ts";
import type { ConnectEvm } from "./evm/settings.ts";
import { FlowNetwork } from "./flow-network.ts";
import type { Library } from "./library.ts";

export function provideLibrary(library: Library, connectEvm: ConnectEvm): void {
  const { loadEngine } = library;
  standard.createNetwork = (world, network, fork) =>
    new FlowNetwork(world, network, library, (unit) => connectEvm(world, unit, { network, fork, loadEngine }));
}

/** What a bundle calls with the standard contracts that it holds. `connectEvm` comes with `EVM`. */
export function provideContracts(modules: readonly CadenceModule[], connectEvm?: ConnectEvm): void {
  const contracts = new Map(modules.map((module) => [module.name, module]));
  const library: Library = {
    lacks: (name) => !contracts.has(name),
    contract: (name) => contracts.get(name) ?? missing(name),
  };
  provideLibrary(library, connectEvm ?? (() => missing("the EVM")));
}

function missing(part: string): never {
  throw new Error(`the bundle was built without ${part}`);
}
