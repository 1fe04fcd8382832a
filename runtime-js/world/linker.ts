import { builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import type { CompositeType, Location, NominalType, Type } from "../../frontend/types/model.ts";
import { Failure, fail } from "../core/failure.ts";
import { change, type Journaled, journal } from "../core/journal.ts";
import { unmetered } from "../core/meter.ts";
import { Table } from "../core/table.ts";
import type { CadenceModule } from "../linking/module.ts";
import { Unit } from "../linking/unit.ts";
import type { Deployment } from "../state/account-state.ts";
import { migrate } from "../state/migration.ts";
import type { UnloadableTypes } from "../values/base/unloadable.ts";
import { current } from "./execution.ts";
import { flowEventType } from "./flow-events.ts";
import type { World } from "./world.ts";

/** The network numbers its scripts and transactions. No program can tell but by printing a type, so all are 0 here. */
export const entryLocations = {
  script: { prefix: `s.${"0".repeat(64)}` },
  transaction: { prefix: `t.${"0".repeat(64)}` },
} as const;

export function contractLocation(address: string, name: string | undefined): Location {
  const location = { prefix: `A.${address.slice(2)}`, address };
  return name === undefined ? location : { ...location, name };
}

interface Linked {
  readonly deployment: Deployment;
  readonly unit: Unit;
}

/** Keeps one chain's contracts linked. What it holds is state like any other, so a rollback undoes a linking too. */
export class Linker implements Journaled {
  readonly $epoch = journal.epoch;
  /** Names the present version of the deployed code. */
  readonly revision: number = 0;
  /** The types in storage that are no longer declared, or whose contracts no longer check. */
  readonly unloadableTypes: UnloadableTypes | undefined = undefined;
  readonly #world: World;
  /** Both by `address.name`. A contract comes after those that it imports. */
  readonly #linked = new Table<string, Linked>();
  /** The contracts that no longer check, as they were last linked. */
  readonly #broken = new Table<string, Linked & { readonly reason: Failure }>();
  readonly #linking = new Set<Deployment>();

  constructor(world: World) {
    this.#world = world;
  }

  get units(): Unit[] {
    return this.#linked.values().map(({ unit }) => unit);
  }

  link(module: CadenceModule, location: Location): Unit {
    const counted = this.#world.compiler?.withCounters(module, location) ?? module;
    return new Unit(counted, location, this.#importsOf(module), this.#world);
  }

  linkContract(module: CadenceModule, address: string, name: string): Unit {
    return this.link(module, contractLocation(address, name));
  }

  remember(deployment: Deployment, unit: Unit): void {
    unmetered(() => this.#linked.set(keyOf(deployment.address, deployment.name), { deployment, unit }));
  }

  /** Checks the contract again if what it imports has changed, as the network does, and fails if it is now refused. */
  unitOf(deployment: Deployment): Unit {
    const { address, name, instance } = deployment;
    const linked = this.#linked.get(keyOf(address, name));
    if (linked) return linked.unit;
    if (this.#linking.has(deployment)) fail("cyclic-imports", `contract \`${name}\` imports itself, by way of others`);
    this.#linking.add(deployment);
    try {
      const unit = this.linkContract(this.#world.moduleOf(deployment), address, name);
      unit.instance = instance;
      this.remember(deployment, unit);
      return unit;
    } finally {
      this.#linking.delete(deployment);
    }
  }

  /** As it was last linked, so also of a contract that is broken now. */
  contractTypeOf(deployment: Deployment): CompositeType {
    const { address, name } = deployment;
    const type = (this.#broken.get(keyOf(address, name))?.unit ?? this.unitOf(deployment)).types.get(name);
    return type?.kind === "composite" ? type : fail("type-loading", `failed to load contract \`${name}\``);
  }

  /** Ends a transaction that has changed code. Stored values call their functions directly, so they cannot wait. */
  relink(): void {
    change<Linker>(this).revision = journal.run;
    const stale = this.#unlinkStale();
    for (const [key, last] of [...this.#broken.entries(), ...stale]) {
      const deployment = this.#world.deployedAt(last.deployment.address, last.deployment.name);
      const reason = deployment && this.#failureToLink(deployment);
      if (reason) this.#broken.set(key, { ...last, reason });
      else this.#broken.delete(key);
    }
    if (stale.size > 0 || this.unloadableTypes) this.#migrate();
  }

  /** Comes before the `init` of a contract that is being added. One of its name may have left values behind. */
  adoptEarlierValues(): void {
    if (this.unloadableTypes) this.#migrate();
  }

  /** Finds a type by its identifier, if it has no structure. Fails if its contract no longer checks. */
  findType(id: string): Type | undefined {
    const [space = "", digits = "", contractName = ""] = id.split(".", 3);
    const qualifiedName = id.slice(space.length + digits.length + 2);
    if (space === "flow") return flowEventType(id.slice("flow.".length));
    if (space === "A" && /^[0-9a-f]{1,16}$/i.test(digits)) {
      return this.#unitAt(`0x${digits.toLowerCase().padStart(16, "0")}`, contractName)?.types.get(qualifiedName);
    }
    const entry = current.execution?.units[0];
    if (/^[0-9a-f]{64}$/.test(digits) && entry?.location.prefix.startsWith(`${space}.`)) {
      return entry.types.get(qualifiedName);
    }
    return builtInTypeNamed(id);
  }

  /** Takes out the contracts whose code has changed, and those that import them. */
  #unlinkStale(): Map<string, Linked> {
    const stale = new Map<string, Linked>();
    const units = new Set<Unit>();
    for (const [key, { deployment, unit }] of this.#linked.entries()) {
      const isCurrent = this.#world.deployedAt(deployment.address, deployment.name) === deployment;
      if (isCurrent && !unit.imports.some((imported) => units.has(imported))) continue;
      units.add(unit);
      stale.set(key, { deployment, unit });
      this.#linked.delete(key);
    }
    return stale;
  }

  #migrate(): void {
    const left = migrate(this.#world.accounts.values(), (type) => this.#successorOf(type));
    const reasons = new Map(Array.from(left, (type) => [type, this.#whyBroken(type)]));
    change<Linker>(this).unloadableTypes = reasons.size > 0 ? reasons : undefined;
  }

  #successorOf(type: NominalType): NominalType | undefined {
    const { address, name } = type.location ?? {};
    if (!address || !name) return type;
    return this.#whyBroken(type) ? undefined : this.#readyUnitAt(address, name)?.types.get(type.qualifiedName);
  }

  #whyBroken({ location }: NominalType): Failure | undefined {
    return this.#broken.get(keyOf(location?.address ?? "", location?.name ?? ""))?.reason;
  }

  /** Also finds a contract whose `init` is running, which is not deployed yet. */
  #readyUnitAt(address: string, name: string): Unit | undefined {
    const isIt = ({ location }: Unit): boolean => location.address === address && location.name === name;
    return this.#linked.get(keyOf(address, name))?.unit ?? current.execution?.units.find(isIt);
  }

  #unitAt(address: string, name: string): Unit | undefined {
    const deployment = this.#world.contractAt(address, name);
    return deployment ? this.unitOf(deployment) : this.#readyUnitAt(address, name);
  }

  #failureToLink(deployment: Deployment): Failure | undefined {
    try {
      this.unitOf(deployment);
      return undefined;
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  #importsOf({ imports }: CadenceModule): Unit[] {
    return imports.map(({ name, address }) => this.unitOf(this.#world.requireContract(name, address)));
  }
}

function keyOf(address: string, name: string): string {
  return `${address}.${name}`;
}
