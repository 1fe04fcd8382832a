import library from "#standard-library";
import type { NominalType } from "../../frontend/types/model.ts";
import { standardAddress, standardContracts } from "../../network/genesis.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { requireSource } from "../../runtime-js/linking/source.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { Deployment } from "../../runtime-js/state/account-state.ts";
import { networkNames } from "../../runtime-js/world/network.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { importsAsChecked } from "../compiler/chain-compiler.ts";
import type { SavedCode, SavedContract } from "./format.ts";
import type { TypeWriter } from "./type-writer.ts";
import type { ValueWriter } from "./value-writer.ts";

export function saveContracts(world: World, types: TypeWriter, values: ValueWriter): SavedContract[] {
  const units = new Map<Deployment, Unit | undefined>();
  for (const unit of world.linker.units) {
    const deployment = world.deployedAt(unit.location.address ?? "", unit.location.name ?? "");
    if (deployment) units.set(deployment, unit);
  }
  for (const { contracts } of world.accounts.values()) {
    for (const deployment of contracts.values()) if (!units.has(deployment)) units.set(deployment, undefined);
  }
  return Array.from(units, ([deployment, unit]) => {
    const { address, name, module, instance } = deployment;
    return {
      address,
      name,
      code: isStandard(module) ? undefined : codeOf(module, unit),
      isBroken: !unit || undefined,
      declares: withNested(world.linker.contractTypeOf(deployment)).map(types.write),
      instance: instance && values.list(instance),
    };
  });
}

/** Those that the chain has deployed, even if a transaction has removed them since. */
export function deployedStandardContracts(world: World): string[] {
  if (world.isBare) return [];
  const isPending = (name: string): boolean =>
    networkNames.some((each) => world.network.unloadedContractsAt(standardAddress(each, name) ?? "").includes(name));
  return [...standardContracts.keys()].filter((name) => !isPending(name));
}

function isStandard({ name = "", link }: CadenceModule): boolean {
  return standardContracts.has(name) && library.contract(name).link === link;
}

function codeOf(module: CadenceModule, unit: Unit | undefined): SavedCode {
  const meant = unit?.imports.map(({ location }) => location) ?? importsAsChecked(module);
  const imports = meant.flatMap(({ name, address }): SavedCode["imports"] => {
    const isWritten = module.imports.some((each) => each.name === name && each.address === address);
    return name && address && !isWritten ? [[name, address]] : [];
  });
  return { source: requireSource(module, "save the chain"), path: module.path, imports };
}

function withNested(type: NominalType): NominalType[] {
  return type.kind === "composite" ? [type, ...[...type.nested.values()].flatMap(withNested)] : [type];
}
