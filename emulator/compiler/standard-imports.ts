import library from "#standard-library";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { standardAddress, standardContracts, whyUnsupported } from "../../network/genesis.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { requireSource } from "../../runtime-js/linking/source.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { contractLocation } from "../../runtime-js/world/linker.ts";
import { type NetworkName, networkNames } from "../../runtime-js/world/network.ts";
import { checkDeclarations } from "./declarations.ts";
import { flowMeter } from "./flow-tariff.ts";
import { contractNameOf } from "./import-names.ts";

const checked = new Map<string, CheckedProgram>();
const meteredLinks = new Set<CadenceModule["link"]>();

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
    program = checkDeclarations(file, { location, resolveImport }, library.declarationsOf?.(name));
    checked.set(key, program);
  }
  return program;
}

/** For a linked contract that is a standard one, and whose imports no transaction has replaced either. */
export function standardProgram(unit: Unit): CheckedProgram | undefined {
  const units = [unit, ...unit.reachable()];
  if (!units.every(({ module }) => meteredLinks.has(module.link) || isFromLibrary(module))) return undefined;
  const isAtHome = (network: NetworkName) =>
    units.every(({ location: { name = "", address } }) => standardAddress(network, name) === address);
  const network = networkNames.find(isAtHome);
  const program = network && standardImport(unit.location.name ?? "", undefined, network);
  return program && "failure" in program ? undefined : program;
}

/** The version with counters of a standard contract's module, where the package has one ready. */
export function meteredStandard(module: CadenceModule): CadenceModule | undefined {
  const metered = isFromLibrary(module) ? library.meteredContract?.(module.name ?? "", flowMeter) : undefined;
  if (metered) meteredLinks.add(metered.link);
  return metered && { ...metered, imports: module.imports };
}

function isFromLibrary({ name = "", link }: CadenceModule): boolean {
  return standardContracts.has(name) && library.contract(name).link === link;
}
