// `#standard-library` under Node, which can read a contract's module in the middle of a transaction.

import type { Library } from "../../network/library.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { loadCryptography } from "./load-cryptography.ts";
import { loadEngine, readOnDemand } from "./on-demand.ts";

const contracts = new Map<string, CadenceModule>();
const plainFiles = new Map<string, ReturnType<typeof readOnDemand>>();

function plainFile(name: string) {
  if (!plainFiles.has(name)) plainFiles.set(name, readOnDemand(name));
  return plainFiles.get(name);
}

const library: Library = {
  contract(name) {
    const module: CadenceModule = contracts.get(name) ?? plainFile(name).instantiate(loadCryptography);
    contracts.set(name, module);
    return module;
  },
  meteredContract(name, meter) {
    const key = `${name}.metered`;
    const module: CadenceModule = contracts.get(key) ?? {
      ...readOnDemand(key).instantiate(loadCryptography, meter),
      isMetered: true,
    };
    contracts.set(key, module);
    return module;
  },
  declarationsOf: (name) => plainFile(name).declarations(),
  loadEngine,
};

export default library;
