// Adds, updates and removes contracts, for `account.contracts` and for the chain's `deploy`.

import type { LabelledParameter, NominalType } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { noteWritten } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import type { CadenceModule } from "../linking/module.ts";
import { sourceHash, sourceSize } from "../linking/source.ts";
import type { Deployment } from "../state/account-state.ts";
import type { Value } from "../values/base/value.ts";
import { byteArray } from "../values/collections/array.ts";
import { running } from "../world/execution.ts";
import { emitFlowEvent, type FlowEventName } from "../world/flow-events.ts";
import { requireAccount } from "./account-view.ts";

export function requireAbsent(address: string, name: string): void {
  const { world, codeChanges, units } = running();
  const isBeingAdded = units.some(({ location }) => location.address === address && location.name === name);
  const hasChanged = codeChanges.some((change) => change.address === address && change.name === name);
  if (isBeingAdded || hasChanged || world.contractAt(address, name)) {
    fail("contract-exists", `cannot overwrite existing contract with name "${name}" in account ${address}`, {
      name,
      address,
    });
  }
}

export function requireDeployed(address: string, name: string): Deployment {
  const deployment = running().world.contractAt(address, name);
  if (deployment) return deployment;
  fail("contract-not-found", `cannot update non-existing contract with name "${name}" in account ${address}`, {
    name,
    address,
    isUpdate: true,
  });
}

export function addContract(
  address: string,
  name: string,
  module: CadenceModule,
  argumentsFor: (parameters: readonly LabelledParameter[]) => Value[],
): Deployment {
  requireName(module, name);
  requireAccount(address);
  const { world, units } = running();
  const unit = world.linker.linkContract(module, address, name);
  units.push(unit);
  world.linker.adoptEarlierValues();
  const instance = unit.instantiate(world.accountAt(address), argumentsFor);
  noteWritten(instance);
  const deployment = { address, name, module, instance };
  world.linker.remember(deployment, unit);
  announce("AccountContractAdded", deployment, deployment);
  return deployment;
}

/** Stored fields stay, and `init` does not run. */
export function updateContract(previous: Deployment, module: CadenceModule): Deployment {
  const { address, name } = previous;
  requireName(module, name);
  const reasons = running().world.requireCompiler().reasonsAgainstUpdate(previous.module, module, address);
  if (reasons.length > 0) {
    const lines = [`cannot update contract \`${name}\`:`, ...reasons.map(({ message }) => message)];
    fail("contract-update", lines.join("\n  "), { flaws: reasons.map(({ flaw }) => flaw) });
  }
  const deployment = { ...previous, module };
  announce("AccountContractUpdated", deployment, deployment);
  return deployment;
}

/** An enum's raw values may sit in storage, so a later contract of the same name must not give them new meanings. */
export function removeContract(deployment: Deployment): void {
  if (declaresEnum(running().world.linker.contractTypeOf(deployment))) {
    fail("contract-removal", `cannot remove contract \`${deployment.name}\`: it declares an enum`);
  }
  running().world.accountRules?.requireRightToRemove();
  announce("AccountContractRemoved", deployment, undefined);
}

function declaresEnum(type: NominalType): boolean {
  return type.kind === "composite" && (type.keyword === "enum" || [...type.nested.values()].some(declaresEnum));
}

function requireName(module: CadenceModule, name: string): void {
  const details = { name, declared: module.kind === "contract" ? module.name : undefined, source: module.source ?? "" };
  if (module.kind !== "contract") {
    fail("invalid-contract", "the code must declare exactly one contract or contract interface", details);
  }
  if (module.name !== name) {
    fail(
      "invalid-contract",
      `the name argument must match the name of the declaration: got "${name}", expected "${module.name}"`,
      details,
    );
  }
}

function announce(event: FlowEventName, { address, name, module }: Deployment, next: Deployment | undefined): void {
  spend(sourceSize(module) * 16);
  const hash = sourceHash(module);
  running().codeChanges.push({ address, name, deployment: next });
  emitFlowEvent(event, address, byteArray(hash, hash.length), name);
}
