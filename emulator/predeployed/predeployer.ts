// Deploys the contracts of the catalogue from a project's files, each at its first use, as `network/loader.ts` does
// for the standard ones: in a run of its own that no rollback undoes, with uuids and capability IDs that are set aside.

import { uncounted } from "../../network/computation/gauge.ts";
import { FlowNetwork } from "../../network/flow-network.ts";
import { addressOfRole, standardAddress } from "../../network/genesis.ts";
import type { Supplement } from "../../network/supplement.ts";
import { accountReference } from "../../runtime-js/accounts/account.ts";
import { type ArgumentSource, Entries, start } from "../../runtime-js/chain/entry.ts";
import { Failure, fail, failAs } from "../../runtime-js/core/failure.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { defaultLimits } from "../../runtime-js/core/meter.ts";
import type { CadenceError } from "../../runtime-js/errors/error.ts";
import type { JsonEvent } from "../../runtime-js/export/json-cadence.ts";
import { argumentsFromPlain } from "../../runtime-js/import/arguments.ts";
import type { Deployment } from "../../runtime-js/state/account-state.ts";
import { Blocks } from "../../runtime-js/state/blocks.ts";
import { running } from "../../runtime-js/world/execution.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { bindImports } from "./bind-imports.ts";
import { BRIDGE_PATHS, setUpBridge } from "./bridge.ts";
import { addressWithoutAlias, groupOf, predeployedAddress, predeployedContracts } from "./catalogue.ts";
import { inFirstEvmBlock } from "./first-evm-block.ts";
import type { Supplies } from "./supplies.ts";

/** The bridge comes first, and Flow gives its EVM account this uuid. The addresses of its contracts follow from it. */
const FIRST_UUID = 0x58_00_0000_0002;
const FIRST_CAPABILITY_ID = 1_000_000;
/** How many of both are set aside for each contract. */
const IDS_PER_CONTRACT = 100;

/** No part of the bridge works without this one. */
const BRIDGE = "FlowEVMBridgeConfig";

/** For those who save and load a chain's state. */
export const predeployers = new WeakMap<World, Predeployer>();

/** Call it before anything runs on the chain. */
export function predeploy(world: World, network: NetworkName, supplies: Supplies): Predeployer {
  const predeployer = new Predeployer(world, network, supplies);
  if (world.network instanceof FlowNetwork) world.network.supplementWith(predeployer);
  predeployers.set(world, predeployer);
  return predeployer;
}

export class Predeployer implements Supplement {
  readonly #world: World;
  readonly #network: NetworkName;
  readonly #supplies: Supplies;
  readonly #service: string;
  readonly #started = new Set<string>();
  /** By the name of the contract. */
  readonly #failures = new Map<string, CadenceError>();
  #bridgeEvents: readonly JsonEvent[] = [];

  constructor(world: World, network: NetworkName, supplies: Supplies) {
    this.#world = world;
    this.#network = network;
    this.#supplies = supplies;
    this.#service = addressOfRole(network, "service");
  }

  contract(name: string, address: string | undefined): Deployment | undefined {
    const home = predeployedAddress(this.#network, name);
    const meant = address ?? (this.#world.aliases ? addressWithoutAlias(name) : home);
    if (!home || meant !== home) return undefined;
    this.#load(name);
    return this.#world.deployedAt(home, name);
  }

  unloadedContractsAt(address: string): string[] {
    const names = [...predeployedContracts.keys()];
    return names.filter((name) => predeployedAddress(this.#network, name) === address && this.#isPending(name));
  }

  fill(address: string, path: string): void {
    if (address === this.#service && BRIDGE_PATHS.includes(path)) this.#load(BRIDGE);
  }

  /** A contract that is loaded later must not build on a version that a rollback could take away. */
  beforeReplacing(address: string, name: string, affected: ReadonlySet<string>): void {
    if (address !== (standardAddress(this.#network, name) ?? predeployedAddress(this.#network, name))) return;
    const supplied = [...predeployedContracts.keys()].filter((each) => this.#supplies.has(each));
    const reached = new Set(affected);
    for (const used of reached) {
      for (const user of supplied) if (!reached.has(user) && this.#mayUse(user, used)) reached.add(user);
    }
    for (const each of supplied) if (reached.has(each)) this.#attempt(each);
  }

  explainMissing(name: string): void {
    if (!predeployedAddress(this.#network, name) || this.#supplies.has(name)) return;
    fail("contract-not-found", `cannot find contract \`${name}\`: ${this.#supplies.adviceOn(name)}`);
  }

  /** Even those that a transaction has removed since. */
  get deployed(): string[] {
    return [...this.#started].filter((name) => !this.#failures.has(name));
  }

  /** For a chain that gets these contracts from a saved state. */
  takeAsDeployed(names: readonly string[]): void {
    for (const name of names) this.#started.add(name);
  }

  /** Flow keeps the events of the bridge's set-up, so to ask for those of `EVM` is a use of the bridge. */
  eventsOfType(id: string): JsonEvent[] {
    if (id.startsWith(`A.${this.#service.slice(2)}.EVM.`)) this.#load(BRIDGE);
    return this.#bridgeEvents.filter(({ value }) => value.id === id);
  }

  #isPending(name: string): boolean {
    return !this.#started.has(name) && !!predeployedAddress(this.#network, name) && this.#supplies.has(name);
  }

  /** Any mention counts, since a contract can also borrow another by its name. So does a file that cannot be read. */
  #mayUse(user: string, name: string): boolean {
    try {
      return this.#supplies.sourceOf(user).text.includes(name);
    } catch (error) {
      if (error instanceof Failure) return true;
      throw error;
    }
  }

  #load(name: string): void {
    this.#attempt(name);
    const failure = this.#failures.get(name);
    if (!failure) return;
    const what = groupOf(name).includes(BRIDGE) ? "the bridge" : `\`${name}\``;
    const [frame] = failure.frames;
    const place = frame ? ` (at ${frame.path}:${frame.line}:${frame.column})` : "";
    failAs(failure, `failed to pre-deploy ${what}: ${failure.message}${place}`);
  }

  /** A failure is kept for those who use the contract. */
  #attempt(name: string): void {
    if (!this.#isPending(name)) return;
    const group = groupOf(name);
    const names = group.filter((each) => this.#supplies.has(each));
    for (const each of names) this.#started.add(each);
    const isBridge = group.includes(BRIDGE);
    const done = this.#atGenesis(group[0] ?? name, () =>
      isBridge ? inFirstEvmBlock(this.#world, () => this.#setUpBridge(names)) : this.#deployAll(names),
    );
    if ("error" in done) for (const each of names) this.#failures.set(each, done.error);
    else if (isBridge) this.#bridgeEvents = done.execution.events;
  }

  /** Runs in the first block, with the counters that are set aside for the contract, and then puts today's back. */
  #atGenesis(name: string, action: () => void) {
    const world = this.#world;
    const { counters, blocks } = world;
    const account = world.accountAt(predeployedAddress(this.#network, name) ?? this.#service);
    const offset = [...predeployedContracts.keys()].indexOf(name) * IDS_PER_CONTRACT;
    const setUp = (): void => {
      const [resources, lastCapabilityId] = [counters.resources, account.lastCapabilityId];
      change(counters).resources = FIRST_UUID + offset - 1;
      change(account).lastCapabilityId = FIRST_CAPABILITY_ID + offset;
      action();
      change(counters).resources = resources;
      change(account).lastCapabilityId = lastCapabilityId;
    };
    world.blocks = new Blocks(0, () => blocks.secondsAt(0));
    const done = uncounted(() => run(world, "genesis", setUp, defaultLimits));
    world.blocks = blocks;
    return done;
  }

  #setUpBridge(names: readonly string[]): void {
    const address = this.#service;
    const entries = new Entries(this.#world);
    const runScript = (name: string, script: string, ...args: unknown[]) => {
      const path = `cadence-js/bridge/${name}.cdc`;
      const entry = entries.get(bindImports(script, path, this.#network), "script", path);
      return start(entry, running(), (parameters) => argumentsFromPlain([address, ...args], parameters), []);
    };
    setUpBridge(
      {
        address,
        deploy: (args) => this.#deployAll(names, args),
        isDeployed: (name) => names.includes(name),
        run: runScript,
      },
      this.#supplies.bridgeParts(),
    );
  }

  #deployAll(names: readonly string[], given?: ReadonlyMap<string, readonly unknown[]>): void {
    for (const name of names) {
      const address = predeployedAddress(this.#network, name) ?? this.#service;
      const { args = given?.get(name) ?? [], takesAccount } = predeployedContracts.get(name) ?? {};
      this.#deploy(name, address, (parameters) => {
        const type = parameters[0]?.type;
        if (takesAccount && type?.kind === "reference") return [accountReference(address, type)];
        return argumentsFromPlain(args, parameters);
      });
    }
  }

  #deploy(name: string, address: string, argumentsFor: ArgumentSource): void {
    const world = this.#world;
    const { text, path } = this.#supplies.sourceOf(name);
    const module = world.compileContract(bindImports(text, path, this.#network), address, name, path);
    if (module.kind !== "contract" || module.name !== name) {
      fail("contract-not-found", `${path} must declare one contract, with the name \`${name}\``);
    }
    const unit = world.linker.linkContract(module, address, name);
    running().units.push(unit);
    const account = world.accountAt(address);
    const deployment = { address, name, module, instance: unit.instantiate(account, argumentsFor) };
    account.contracts.set(name, deployment);
    world.linker.remember(deployment, unit);
  }
}
