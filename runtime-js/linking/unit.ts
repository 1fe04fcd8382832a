import { builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import {
  type CompositeKeyword,
  CompositeType,
  EntitlementMappingType,
  EntitlementType,
  type LabelledParameter,
  type Location,
  type NominalType,
  type Type,
} from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { change } from "../core/journal.ts";
import type { Value } from "../values/base/value.ts";
import type { Composite } from "../values/composites/composite.ts";
import type { Holder } from "../values/ownership/container.ts";
import { compose, type Definition } from "./composition.ts";
import { parametersOf, setFields } from "./fields.ts";
import type { CadenceModule, EntryPoint, RuntimeInterface } from "./module.ts";

type DeclarationKind = CompositeKeyword | `${CompositeKeyword} interface` | "entitlement" | "mapping";

const definitions = new WeakMap<CompositeType, Definition>();

export function definitionOf(type: CompositeType): Definition {
  return definitions.get(type) ?? {};
}

/** An instance whose `init` has not run. */
export function blankComposite(type: CompositeType): Composite | undefined {
  const Class = definitionOf(type).class;
  return Class && new Class();
}

/** What a module needs of the chain that links it. */
export interface Host {
  readonly runtime: RuntimeInterface;
  /** Asked for a contract that has no instance of its own. */
  instanceOf(unit: Unit): Composite | undefined;
}

/** One version of a module on one chain, with types of its own. Its `link` function calls `declare`, `type` and `define`. */
export class Unit {
  readonly module: CadenceModule;
  readonly location: Location;
  readonly imports: readonly Unit[];
  /** By qualified name. */
  readonly types = new Map<string, NominalType>();
  readonly entryPoint: EntryPoint | undefined;
  /** Of a deployed contract. */
  instance: Composite | undefined;
  /** Of a library: its top-level functions and variables, by their property names. */
  exports: Readonly<Record<string, unknown>> = {};
  /** Of a library: gives its top-level variables their values. */
  initialize: (() => void) | undefined;
  readonly #host: Host;
  readonly #definitions = new Map<CompositeType, Definition>();

  constructor(module: CadenceModule, location: Location, imports: readonly Unit[], host: Host) {
    this.#host = host;
    this.module = module;
    this.location = location;
    this.imports = imports;
    this.entryPoint = module.link(host.runtime, this);
    this.#complete();
  }

  /** What the contract's name stands for in an expression. */
  get contract(): Composite {
    return this.instance ?? this.#instanceFromHost();
  }

  #instanceFromHost(): Composite {
    const instance = this.#host.instanceOf(this);
    return instance ?? fail("contract-not-found", `failed to load contract: ${this.module.path} is not deployed`);
  }

  declare(kind: DeclarationKind, qualifiedName: string): NominalType {
    const dot = qualifiedName.lastIndexOf(".");
    const outer = this.types.get(qualifiedName.slice(0, Math.max(dot, 0)));
    const container = outer?.kind === "composite" ? outer : undefined;
    const name = qualifiedName.slice(dot + 1);
    const type = makeType(kind, name, this.location, container);
    container?.nested.set(name, type);
    this.types.set(qualifiedName, type);
    return type;
  }

  /** A built-in type, or one of a contract that is imported, directly or not. */
  type(qualifiedName: string, address?: string): Type {
    const dot = qualifiedName.indexOf(".");
    const contractName = dot < 0 ? qualifiedName : qualifiedName.slice(0, dot);
    const type = builtInTypeNamed(qualifiedName) ?? this.import(contractName, address).types.get(qualifiedName);
    return type ?? this.#failMissing(qualifiedName);
  }

  /** The address is given only where two contracts in reach share the name. */
  import(name: string, address?: string): Unit {
    const isIt = ({ location }: Unit): boolean => location.name === name && (!address || location.address === address);
    return this.imports.find(isIt) ?? [...this.reachable()].find(isIt) ?? this.#failMissing(name);
  }

  /** All that it imports, directly or not, the nearest first. */
  *reachable(): Iterable<Unit> {
    const reached = new Set(this.imports);
    for (const unit of reached) {
      yield unit;
      for (const next of unit.imports) reached.add(next);
    }
  }

  /** The class of an imported type. */
  classOf(type: CompositeType): Definition["class"] {
    return definitionOf(type).class;
  }

  define(type: CompositeType, definition: Definition): void {
    this.#definitions.set(type, definition);
  }

  export(exports: Unit["exports"], initialize?: () => void): void {
    this.exports = exports;
    this.initialize = initialize;
  }

  /** Makes the contract and runs its `init`. A contract interface has no instance. */
  instantiate(
    account: Holder,
    argumentsFor: (parameters: readonly LabelledParameter[]) => Value[],
  ): Composite | undefined {
    const type = this.types.get(this.location.name ?? "");
    const instance = type?.kind === "composite" && type.keyword === "contract" && blankComposite(type);
    if (!instance) return undefined;
    const values = argumentsFor(instance.$type.initializer?.parameters ?? []);
    change(instance).$parent = account;
    this.instance = instance;
    instance.init(...values);
    return instance;
  }

  /** Types refer to each other, so they are filled in once `link` has declared them all. They never change again. */
  #complete(): void {
    for (const [type, definition] of this.#definitions) {
      definitions.set(type, definition);
      setFields(type, definition.fields ?? []);
      type.conformances = definition.conformances ?? [];
      type.base = definition.base;
      type.rawType = definition.rawType;
      type.cases = definition.cases ?? [];
      if (definition.initializer)
        type.initializer = { isView: false, parameters: parametersOf(definition.initializer) };
    }
    for (const [type, definition] of this.#definitions) {
      if (definition.class) compose(type, definition, definition.class.prototype, definitionOf);
    }
  }

  #failMissing(name: string): never {
    fail("type-loading", `${this.module.path} was built against a \`${name}\` that this chain does not have`);
  }
}

const keywords = ["struct", "resource", "contract", "event", "enum", "attachment", "transaction"] as const;

function makeType(kind: DeclarationKind, name: string, location: Location, container?: CompositeType): NominalType {
  const keyword = keywords.find((each) => kind.startsWith(each));
  if (keyword) return new CompositeType(keyword, kind !== keyword, name, location, container);
  return new (kind === "entitlement" ? EntitlementType : EntitlementMappingType)(name, location, container);
}
