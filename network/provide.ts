// Gives a library of standard contracts to the chains that are created later.

import type { CadenceModule } from "../runtime-js/linking/module.ts";
import { standard } from "../runtime-js/world/network.ts";
import type { AbiCoder, ConnectEvm } from "./evm/settings.ts";
import { FlowNetwork } from "./flow-network.ts";
import type { Library } from "./library.ts";

export function provideLibrary(library: Library, connectEvm: ConnectEvm): void {
  standard.createNetwork = (world, network, fork) => {
    const { abi, loadEngine } = library;
    return new FlowNetwork(world, network, library, (unit) =>
      connectEvm(world, unit, { network, fork, abi, loadEngine }),
    );
  };
}

/** What a bundle calls with the standard contracts that it holds. The other two come with `EVM`. */
export function provideContracts(modules: readonly CadenceModule[], abi?: AbiCoder, connectEvm?: ConnectEvm): void {
  const contracts = new Map(modules.map((module) => [module.name, module]));
  const library: Library = {
    lacks: (name) => !contracts.has(name),
    contract: (name) => contracts.get(name) ?? missing(name),
    abi: () => abi ?? missing("the ABI coder"),
  };
  provideLibrary(library, connectEvm ?? (() => missing("the EVM")));
}

function missing(part: string): never {
  throw new Error(`the bundle was built without ${part}`);
}
