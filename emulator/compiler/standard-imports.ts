import library from "#standard-library";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { standardAddress, standardContracts, whyUnsupported } from "../../network/genesis.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { requireSource } from "../../runtime-js/linking/source.ts";
import { contractLocation } from "../../runtime-js/world/linker.ts";
import { type NetworkName, networkNames } from "../../runtime-js/world/network.ts";
import { flowMeter } from "./flow-tariff.ts";
import { contractNameOf } from "./import-names.ts";

const checked = new Map<string, CheckedProgram>();

/** For an import that nothing else answers. An address, if given, may be the contract's on any network. */
export function standardImport(
  name: string,
  address: string | undefined,
  network: NetworkName,
): CheckedProgram | ImportFailure | undefined {
  const reason = whyUnsupported(name);
  if (reason) return { failure: "refused", message: reason };
  const home = standardAddress(network, name);
  if (!home || (address && !networkNames.some((each) => standardAddress(each, name) === address))) return undefined;
  const key = `${network} ${name}`;
  let program = checked.get(key);
  if (!program) {
    const module = library.contract(name);
    const file = new SourceFile(requireSource(module, "check its importers"), module.path);
    const resolveImport = (request: ImportRequest): CheckedProgram | ImportFailure =>
      standardImport(contractNameOf(request), undefined, network) ?? { failure: "not-found", message: "not standard" };
    const location = contractLocation(home, name);
    program = checkProgram(file, { location, resolveImport, declarationsOnly: true });
    checked.set(key, program);
  }
  return program;
}

/** The version with counters of a standard contract's module, where the package has one ready. */
export function meteredStandard({ name = "", link, imports }: CadenceModule): CadenceModule | undefined {
  if (!standardContracts.has(name) || library.contract(name).link !== link) return undefined;
  const metered = library.meteredContract?.(name, flowMeter);
  return metered && { ...metered, imports };
}
