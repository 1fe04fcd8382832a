import library from "#standard-library";
import { contractsOf, isStandard } from "../../codegen/analysis/description.ts";
import { DEFAULT_ADDRESS, Loader } from "../../emulator/compiler/loader.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { calledByNetwork } from "../../network/genesis.ts";
import { requireSource } from "../../runtime-js/linking/source.ts";

/**
 * The standard contracts that some programs can reach, ready to be compiled: those that they import, those that the
 * network calls, and the imports of both. Programs that import none reach none, since they run without the network.
 */
export function standardContractsFor(programs: readonly CheckedProgram[]): CheckedProgram[] {
  const names = new Set(programs.flatMap(standardImportsOf));
  if (names.size > 0) for (const name of calledByNetwork) names.add(name);
  const loader = new Loader(undefined);
  const contracts: CheckedProgram[] = [];
  // The loop also visits the names that it adds.
  for (const name of names) {
    const module = library.contract(name);
    contracts.push(loader.load(requireSource(module, "bundle it"), module.path, DEFAULT_ADDRESS));
    for (const imported of module.imports) names.add(imported.name);
  }
  return contracts;
}

function standardImportsOf({ imports }: CheckedProgram): string[] {
  const standard = imports.map(({ program }) => program).filter(isStandard);
  return standard.flatMap(({ syntax }) => contractsOf(syntax).map(({ name }) => name.text));
}
