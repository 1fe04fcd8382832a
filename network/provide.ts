// Gives a library of standard contracts to the chains that are created later.

import type { CadenceModule } from "../runtime-js/linking/module.ts";
import { standard } from "../runtime-js/world/network.ts";
import { FlowNetwork } from "./flow-network.ts";
import type { AbiCoder, Library } from "./library.ts";

export function provideLibrary(library: Library): void {
  standard.createNetwork = (world, name) => new FlowNetwork(world, name, library);
}

/** What a bundle calls with the standard contracts that it holds. `abi` comes with `EVM`. */
export function provideContracts(modules: readonly CadenceModule[], abi?: AbiCoder): void {
  const contracts = new Map(modules.map((module) => [module.name, module]));
  provideLibrary({
    lacks: (name) => !contracts.has(name),
    contract: (name) => contracts.get(name) ?? missing(name),
    abi: () => abi ?? missing("the ABI coder"),
  });
}

function missing(part: string): never {
  throw new Error(`the bundle was built without ${part}`);
}
