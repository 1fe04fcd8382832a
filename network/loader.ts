// Deploys each standard contract at its first use, as if it had been there from the start. What it sets up stays out
// of the journal, so no rollback removes it. That is sound because nothing can have touched that state before: a look
// at one of its paths or capability IDs is a first use too, and its IDs and uuids are set aside.

import { accountReference } from "../runtime-js/accounts/account.ts";
import { failAs } from "../runtime-js/core/failure.ts";
import { change } from "../runtime-js/core/journal.ts";
import { defaultLimits } from "../runtime-js/core/meter.ts";
import { LazyTable } from "../runtime-js/core/table.ts";
import type { CadenceModule } from "../runtime-js/linking/module.ts";
import type { Unit } from "../runtime-js/linking/unit.ts";
import { AccountState, type Deployment } from "../runtime-js/state/account-state.ts";
import type { ControllerState } from "../runtime-js/state/controller-state.ts";
import { addressFromNumber } from "../runtime-js/text/addresses.ts";
import type { Value } from "../runtime-js/values/base/value.ts";
import { callOn } from "../runtime-js/values/composites/host-calls.ts";
import type { NetworkName } from "../runtime-js/world/network.ts";
import { run } from "../runtime-js/world/run.ts";
import { LAST_GIVEN_ACCOUNT, type World } from "../runtime-js/world/world.ts";
import { uncounted } from "./computation/gauge.ts";
import {
  addressOfRole,
  fillsOf,
  type StandardContract,
  standardAddress,
  standardContracts,
  systemAddresses,
} from "./genesis.ts";
import type { Library } from "./library.ts";
import type { Supplement } from "./supplement.ts";

const FIRST_USER_ACCOUNT = 6;
const UUIDS_PER_CONTRACT = 50;
const GENESIS_UUIDS = 1000;

export interface LoadListener {
  /** For the contract's `init`. */
  argumentsFor(name: string, unit: Unit): Value[];
  onLoaded(name: string): void;
}

export class StandardLoader {
  supplement: Supplement | undefined;
  /** What a chain's options change in a contract, by its name. Each runs as the last step of its deployment. */
  readonly amendments = new Map<string, () => void>();
  readonly #world: World;
  readonly #network: NetworkName;
  readonly #library: Library;
  readonly #listener: LoadListener;
  readonly #accounts: AccountState[];
  readonly #started = new Set<string>();

  constructor(world: World, network: NetworkName, library: Library, listener: LoadListener) {
    this.#listener = listener;
    this.#world = world;
    this.#network = network;
    this.#library = library;
    const addresses = new Set(systemAddresses(network));
    for (let n = FIRST_USER_ACCOUNT; n <= LAST_GIVEN_ACCOUNT; n++) addresses.add(addressFromNumber(n));
    this.#accounts = Array.from(addresses, (address) => this.#openAccount(address));
    change(world.counters).resources = GENESIS_UUIDS;
  }

  /** Whether a standard contract is still to be deployed at its first use. */
  isPending(name: string): boolean {
    return !this.#started.has(name) && !this.isLeftOut(name);
  }

  /** Whether it is a standard contract that the library lacks. */
  isLeftOut(name: string): boolean {
    return standardContracts.has(name) && this.#library.lacks?.(name) === true;
  }

  /** The name itself, and the standard contracts that import it, directly or not. */
  withImporters(name: string): Set<string> {
    const names = new Set([name]);
    for (const each of standardContracts.keys()) {
      const imports = this.isLeftOut(each) ? [] : this.#library.contract(each).imports;
      if (imports.some((imported) => names.has(imported.name))) names.add(each);
    }
    return names;
  }

  /** Gives the contract as it is now, which a transaction may have updated or removed. */
  load(name: string): Deployment | undefined {
    const contract = standardContracts.get(name);
    if (!contract) return undefined;
    const address = addressOfRole(this.#network, contract.home);
    if (this.isPending(name)) {
      const module = boundModule(this.#library, name, this.#network);
      for (const imported of module.imports) this.load(imported.name);
      this.#started.add(name);
      this.#atGenesis(name, contract, () => this.#deploy(name, contract, address, module));
      this.#listener.onLoaded(name);
    }
    return this.#world.deployedAt(address, name);
  }

  #openAccount(address: string): AccountState {
    const fills = fillsOf(this.#network, address);
    const touch = (key: string | number): void => {
      const name = fills.get(key);
      if (name) this.load(name);
      else if (typeof key === "string") this.supplement?.fill(address, key);
    };
    const paths = [...fills.keys()].filter((key) => typeof key === "string");
    const ids = [...fills.keys()].filter((key) => typeof key === "number");
    const account = new AccountState(
      address,
      new LazyTable<string, Value>(touch, () => paths),
      new LazyTable<number, ControllerState>(touch, () => ids),
    );
    change(account).lastCapabilityId = ids.length;
    this.#world.accounts.set(address, account);
    return account;
  }

  /** Runs with the counters that the contract would have met at the start, and then puts today's back. */
  #atGenesis(name: string, { capabilitiesBefore = 0 }: StandardContract, action: () => void): void {
    const { counters } = this.#world;
    const { resources } = counters;
    const lastIds = new Map(this.#accounts.map((account) => [account, account.lastCapabilityId]));
    const setUp = (): void => {
      change(counters).resources = [...standardContracts.keys()].indexOf(name) * UUIDS_PER_CONTRACT;
      for (const account of this.#accounts) change(account).lastCapabilityId = capabilitiesBefore;
      action();
      change(counters).resources = resources;
      for (const [account, id] of lastIds) change(account).lastCapabilityId = id;
    };
    const done = uncounted(() => run(this.#world, "genesis", setUp, defaultLimits));
    if (!("error" in done)) return;
    this.#started.delete(name);
    failAs(done.error, `failed to load the standard contract \`${name}\`: ${done.error.message}`);
  }

  #deploy(name: string, { serves }: StandardContract, address: string, module: CadenceModule): void {
    const world = this.#world;
    const unit = world.linker.linkContract(module, address, name);
    const home = world.accountAt(address);
    const instance = unit.instantiate(home, () => this.#listener.argumentsFor(name, unit));
    const service = serves && addressOfRole(this.#network, serves);
    if (service) callOn(instance, "setUpService", accountReference(service));
    if (name === "FlowToken") {
      const others = this.#accounts.filter((account) => account !== home && account.address !== service);
      for (const account of others) callOn(instance, "setUpAccount", accountReference(account.address));
    }
    const deployment = { address, name, module, instance };
    home.contracts.set(name, deployment);
    world.linker.remember(deployment, unit);
    this.amendments.get(name)?.();
  }
}

const boundModules = new Map<string, CadenceModule>();

/** A standard contract imports the other standard ones, whatever a user has deployed under their names. */
export function boundModule(library: Library, name: string, network: NetworkName): CadenceModule {
  const key = `${network} ${name}`;
  let bound = boundModules.get(key);
  if (!bound) {
    const module = library.contract(name);
    const imports = module.imports.map((each) => ({ name: each.name, address: standardAddress(network, each.name) }));
    bound = { ...module, imports };
    boundModules.set(key, bound);
  }
  return bound;
}
