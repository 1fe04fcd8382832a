import { builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import { componentsOf } from "../../frontend/types/constructors.ts";
import type { CompositeType, Location, NominalType, Type } from "../../frontend/types/model.ts";
import { flowEventType } from "../accounts/flow-events.ts";
import type { Deployment } from "../accounts/state.ts";
import type { World } from "../chain/world.ts";
import { current } from "../execution.ts";
import { Failure, fail } from "../failure.ts";
import { spend, TYPE_PART_COST } from "../meter.ts";
import type { CadenceModule } from "./module.ts";
import { Unit } from "./unit.ts";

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

/**
 * Keeps one chain's contracts linked. What it holds follows from the chain's state and is never journaled: after the
 * deployed code has changed, by a commit or by a rollback, `refresh` brings it into line.
 */
export class Linker {
  /** Advances whenever the deployed code changes. */
  revision = 0;
  readonly #world: World;
  /** Both by `address.name`. */
  readonly #linked = new Map<string, Linked>();
  readonly #types = new Map<string, Map<string, NominalType>>();
  /** The contracts that `refresh` could not link again. */
  #broken: Deployment[] = [];
  readonly #linking = new Set<Deployment>();

  constructor(world: World) {
    this.#world = world;
  }

  get units(): Unit[] {
    return Array.from(this.#linked.values(), ({ unit }) => unit);
  }

  linkEntry(module: CadenceModule, location: Location): Unit {
    return new Unit(module, location, this.#importsOf(module));
  }

  linkContract(module: CadenceModule, address: string, name: string): Unit {
    const known = this.#types.get(keyOf(address, name)) ?? new Map<string, NominalType>();
    const unit = new Unit(module, contractLocation(address, name), this.#importsOf(module), known);
    for (const [qualifiedName, type] of unit.types) known.set(qualifiedName, type);
    this.#types.set(keyOf(address, name), known);
    return unit;
  }

  remember(deployment: Deployment, unit: Unit): void {
    this.#linked.set(keyOf(deployment.address, deployment.name), { deployment, unit });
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
  contractTypeOf({ address, name }: Deployment): CompositeType {
    const type = this.#types.get(keyOf(address, name))?.get(name);
    return type?.kind === "composite" ? type : fail("type-loading", `failed to load contract \`${name}\``);
  }

  /** Stored values call their functions directly, so changed contracts and their importers are linked again at once. */
  refresh(): void {
    this.revision++;
    const stale = new Set<Unit>();
    const affected = this.#broken;
    // A contract is linked after those that it imports, so one pass finds every importer.
    for (const [key, { deployment, unit }] of this.#linked) {
      const isCurrent = this.#world.deployedAt(deployment.address, deployment.name) === deployment;
      if (isCurrent && !unit.imports.some((imported) => stale.has(imported))) continue;
      stale.add(unit);
      affected.push(deployment);
      this.#linked.delete(key);
    }
    this.#broken = affected.filter((deployment) => !this.#canLink(deployment));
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

  /** False for the type of a stored value whose declaration is gone, or whose contract no longer checks. */
  isLoadable(type: Type): boolean {
    return !this.#unloadableIn(type);
  }

  requireLoadable(type: Type): void {
    const missing = this.#world.hasReplacedCode && this.#unloadableIn(type);
    if (!missing) return;
    // A contract that no longer checks says why.
    this.findType(missing.id);
    fail("type-loading", `failed to load type: ${missing.id}`);
  }

  #unloadableIn(type: Type): CompositeType | undefined {
    spend(TYPE_PART_COST);
    if (type.kind !== "composite") {
      const parts = type.kind === "intersection" ? type.interfaces : componentsOf(type);
      return parts.map((part) => this.#unloadableIn(part)).find((missing) => missing !== undefined);
    }
    const { address, name } = type.location ?? {};
    if (!address || !name) return undefined;
    return this.#readyUnitAt(address, name)?.types.get(type.qualifiedName) === type ? undefined : type;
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

  #canLink({ address, name }: Deployment): boolean {
    try {
      return this.#unitAt(address, name) !== undefined;
    } catch (error) {
      if (error instanceof Failure) return false;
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
