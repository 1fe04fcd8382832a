import { Failure, fail } from "../../runtime-js/core/failure.ts";
import { change } from "../../runtime-js/core/journal.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { blankComposite, type Unit } from "../../runtime-js/linking/unit.ts";
import type { Deployment } from "../../runtime-js/state/account-state.ts";
import type { Field } from "../../runtime-js/values/base/value.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import { writeField } from "../../runtime-js/values/composites/fields.ts";
import { contractLocation } from "../../runtime-js/world/linker.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { uncompiledContract } from "../compiler/chain-compiler.ts";
import type { ContainerIndex, SavedContract } from "./format.ts";
import type { TypeReader } from "./type-reader.ts";
import { movedInto, untag } from "./value-reader.ts";
import { belongsToHost } from "./value-writer.ts";

/** Compiles and links the saved contracts, and gives each an instance whose fields are still to be read. */
export class ContractLoader {
  readonly instances = new Map<ContainerIndex, Composite>();
  readonly #world: World;
  /** As this release starts with them, by address and name. */
  readonly #standard = new Map<string, Deployment>();
  readonly #initialFields = new Map<string, readonly Field[]>();
  readonly #refused: SavedContract[] = [];
  readonly #standIns = new Map<Deployment, Unit>();

  /** The standard contracts are deployed as on any chain, since they get objects of the host that way. */
  constructor(world: World, standardNames: readonly string[]) {
    this.#world = world;
    for (const name of standardNames) {
      const deployment = world.network.standardContract(name, undefined);
      if (!deployment) continue;
      this.#standard.set(keyOf(deployment), deployment);
      this.#initialFields.set(keyOf(deployment), deployment.instance?.$fields() ?? []);
    }
  }

  link(contracts: readonly SavedContract[]): void {
    this.#removeReplacedStandard(contracts);
    for (const contract of contracts) {
      const unit = contract.isBroken ? undefined : this.#tryToLink(contract);
      if (unit) this.#world.linker.remember(this.#deploy(contract, unit), unit);
      else this.#refused.push(contract);
    }
  }

  /** For the contracts that `link` has left out. A later release may refuse one that an earlier one has taken. */
  standInForRefused(types: TypeReader): void {
    for (const contract of this.#refused) {
      const unit = types.standIn(contract.declares, contractLocation(contract.address, contract.name));
      this.#standIns.set(this.#deploy(contract, unit), unit);
    }
  }

  /**
   * Comes last. To the linker, a stand-in looks like an earlier version of its contract. So it checks the contract
   * again, learns why that is refused, and migrates the values.
   */
  finish(needsMigration: boolean): void {
    const { linker } = this.#world;
    for (const [deployment, unit] of this.#standIns) linker.remember({ ...deployment }, unit);
    if (needsMigration) change(linker).unloadableTypes = new Map();
    linker.relink();
  }

  #removeReplacedStandard(contracts: readonly SavedContract[]): void {
    const kept = new Set(contracts.filter(({ code, isBroken }) => !code && !isBroken).map(keyOf));
    for (const [key, { address, name }] of this.#standard) {
      if (!kept.has(key)) this.#world.accountAt(address).contracts.delete(name);
    }
    this.#world.linker.relink();
  }

  #tryToLink(contract: SavedContract): Unit | undefined {
    const world = this.#world;
    const { address, name, code } = contract;
    const { aliases } = world;
    // Another contract may have taken an imported name since.
    world.aliases = new Map(code?.imports);
    try {
      if (!code) return world.linker.unitOf(this.#standardOf(contract));
      const module = world.moduleOf({ address, name, module: this.#moduleOf(contract), instance: undefined });
      return world.linker.linkContract(module, address, name);
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    } finally {
      world.aliases = aliases;
    }
  }

  #deploy(contract: SavedContract, unit: Unit): Deployment {
    const { address, name } = contract;
    const account = this.#world.accountAt(address);
    const type = unit.types.get(name);
    const instance = type?.kind === "composite" ? blankComposite(type) : undefined;
    if (instance && contract.instance !== undefined) {
      change(instance).$parent = account;
      this.#initialize(instance, contract);
      this.instances.set(contract.instance, instance);
    }
    unit.instance = instance;
    const deployment = { address, name, module: this.#moduleOf(contract), instance };
    account.contracts.set(name, deployment);
    return deployment;
  }

  /**
   * The saved fields will replace these. What stays are the host's objects, and the fields that a release has added.
   */
  #initialize(instance: Composite, contract: SavedContract): void {
    for (const [name, value] of this.#initialFields.get(keyOf(contract)) ?? []) {
      const declared = instance.$type.members.get(name)?.type;
      const isWanted = !contract.code || belongsToHost(value);
      if (declared && isWanted) writeField(instance, name, movedInto(instance, untag(value, declared)));
    }
  }

  #moduleOf(contract: SavedContract): CadenceModule {
    const { name, code } = contract;
    return code ? uncompiledContract(name, code) : this.#standardOf(contract).module;
  }

  #standardOf(contract: SavedContract): Deployment {
    const message = `the saved state has the standard contract \`${contract.name}\`, which this chain lacks`;
    return this.#standard.get(keyOf(contract)) ?? fail("contract-not-found", message);
  }
}

function keyOf({ address, name }: Pick<Deployment, "address" | "name">): string {
  return `${address}.${name}`;
}
