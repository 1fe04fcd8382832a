// `#standard-library` under Node, which can read a contract's module in the middle of a transaction.

import { createRequire } from "node:module";
import type { Library } from "../../network/library.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { loadCryptography } from "./load-cryptography.ts";
import { onDemand } from "./on-demand.ts";

const contracts = new Map<string, CadenceModule>();

const library: Library = {
  contract(name) {
    const module: CadenceModule = contracts.get(name) ?? onDemand.read(name)(loadCryptography);
    contracts.set(name, module);
    return module;
  },
  meteredContract(name, meter) {
    const key = `${name}.metered`;
    const module: CadenceModule = contracts.get(key) ?? {
      ...onDemand.read(key)(loadCryptography, meter),
      isMetered: true,
    };
    contracts.set(key, module);
    return module;
  },
  loadEngine: () => createRequire(import.meta.url)("./evm/engine.js"),
};

export default library;
