// Makes the first version of a contract, and later ones from it.

import type { Random } from "../../base/random.ts";
import { chooseType, entitlementsOf } from "./choose-types.ts";
import { type Composite, type Contract, canStartEmpty, type Declaration, type Field, pruned } from "./contracts.ts";
import { isResource, optional, printed, type Type } from "./types.ts";
import { ACCOUNTS, World } from "./world.ts";

export class Designer {
  readonly #random: Random;
  /** No name of a type or a field is given twice in a history. */
  #count = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  first(name: string, world: World): Contract {
    const random = this.#random;
    const empty = { name, account: random.pick(ACCOUNTS), version: 0, declarations: [], fields: [], removed: [] };
    let contract = this.#linked({ ...empty, imports: new Map() }, world);
    const isAlone = contract.imports.size === 0;
    const kinds = [
      ...(isAlone ? ["entitlement", "entitlement", "mapping"] : random.subset(["entitlement", "mapping"], 0.3)),
      ...random.subset(["enum", "interface", "interface"], 0.3),
      ...(isAlone ? ["resource", "struct"] : []),
      ...random.several(1, 2, () => random.pick(["resource", "struct"])),
      ...random.several(isAlone ? 0 : 1, 2, () => "attachment"),
    ];
    for (const kind of kinds) contract = this.#extended(contract, kind, world);
    const fields = random.several(0, 2, () => {
      const type = this.#type(visible(contract, world), random.chance(0.4), true);
      return { name: this.#name("f"), type: canStartEmpty(type) ? type : optional(type), isParameter: false };
    });
    return { ...contract, fields };
  }

  /** The changes may or may not be ones that an update allows. */
  revised(old: Contract, world: World, changes: number): Contract {
    let contract = this.#linked(old, world);
    for (let left = changes; left > 0; left--) contract = this.#linked(this.#changed(contract, world), world);
    const gone = old.declarations.filter((each) => each.kind === "composite" && !find(contract, each.name));
    const removed = [...old.removed, ...this.#random.subset(gone, 0.85).map(({ name }) => name)];
    return { ...contract, removed };
  }

  #name(prefix: string): string {
    return `${prefix}${++this.#count}`;
  }

  /** Imports the usable contracts before it, and drops what they no longer declare. */
  #linked(contract: Contract, world: World): Contract {
    const earlier = world.usable.filter(({ name }) => name < contract.name);
    const imports = new Map(earlier.map(({ name, account }) => [name, account]));
    const names = earlier.flatMap(({ declarations }) => declarations.map(({ name }) => name));
    return pruned({ ...contract, imports, version: ++this.#count }, names);
  }

  #changed(contract: Contract, world: World): Contract {
    const random = this.#random;
    const { declarations, fields } = contract;
    const index = random.between(0, declarations.length - 1);
    const chosen = declarations[index];
    const before = visible({ ...contract, declarations: declarations.slice(0, index), fields: [] }, world);
    const kinds = ["entitlement", "enum", "struct", "resource", "attachment"];
    return random.choose<Contract>([
      [8, () => chosen && { ...contract, declarations: declarations.with(index, this.#altered(chosen, before)) }],
      [2, () => chosen && { ...contract, declarations: declarations.toSpliced(index, 1) }],
      [2, () => this.#extended(contract, random.pick(kinds), world)],
      [0.3, () => ({ ...contract, fields: fields.slice(1) })],
    ]);
  }

  #altered(old: Declaration, world: World): Declaration {
    const random = this.#random;
    if (old.kind === "mapping") return this.#mapping(old.name, world);
    if (old.kind === "enum") {
      const cases = [[...old.cases, this.#name("c")], old.cases.toReversed(), old.cases.slice(0, 1)];
      return { ...old, cases: random.pick(cases) };
    }
    if (old.kind !== "composite") return old;
    const index = random.between(0, old.fields.length - 1);
    const field = old.fields[index];
    const withField = (changed: Field): Composite => ({ ...old, fields: old.fields.with(index, changed) });
    return random.choose<Composite>([
      [2, () => ({ ...old, fields: [...old.fields, this.#field(old, world)] })],
      [1, () => field && { ...old, fields: old.fields.toSpliced(index, 1) }],
      [1, () => field && withField({ ...this.#field(old, world), name: field.name })],
      [2, () => field && withField({ ...field, guard: this.#guard(old, field.type, world) })],
      [2, () => field && withField({ ...field, isParameter: !field.isParameter || !canStartEmpty(field.type) })],
      [1, () => ({ ...old, fields: old.fields.toReversed() })],
      [2, () => ({ ...old, conformances: this.#conformances(old, world) })],
      [1, () => ({ ...old, hasEvent: old.isResource && !old.hasEvent })],
    ]);
  }

  #extended(contract: Contract, kind: string, world: World): Contract {
    const name = `${contract.name}.${this.#name(kind === "enum" ? "K" : kind.charAt(0).toUpperCase())}`;
    const added = this.#declaration(kind, name, visible(contract, world));
    return added ? { ...contract, declarations: [...contract.declarations, added] } : contract;
  }

  #declaration(kind: string, name: string, world: World): Declaration | undefined {
    const random = this.#random;
    if (kind === "entitlement") return { kind, name };
    if (kind === "mapping") return this.#mapping(name, world);
    if (kind === "enum") return { kind, name, cases: random.several(1, 3, () => this.#name("c")) };
    if (kind === "interface") return { kind, name, isResource: random.chance(0.6) };
    let head: Pick<Composite, "isResource" | "base"> = { isResource: kind === "resource" };
    if (kind === "attachment") {
      const base = random.pickIfAny([
        ...world.declared("composite").filter((each) => !each.base),
        ...world.declared("interface"),
      ]);
      if (!base) return undefined;
      head = { isResource: base.isResource, base: base.name };
    }
    const fields = random.several(head.base ? 0 : 1, head.base ? 2 : 3, () => this.#field(head, world));
    const hasEvent = head.isResource && random.chance(0.6);
    return { kind: "composite", name, ...head, fields, hasEvent, conformances: this.#conformances(head, world) };
  }

  #mapping(name: string, world: World): Declaration {
    const random = this.#random;
    const names = entitlementsOf(world);
    const relations = names.flatMap((from) => random.subset(names, 0.35).map((to) => [from, to] as const));
    return { kind: "mapping", name, relations, hasIdentity: random.chance(0.3) };
  }

  #conformances({ isResource, base }: Pick<Composite, "isResource" | "base">, world: World): string[] {
    const fitting = world.declared("interface").filter((each) => !base && each.isResource === isResource);
    return this.#random.subset(fitting, 0.7).map(({ name }) => name);
  }

  #type(world: World, isResource: boolean, isStorable: boolean): Type {
    return chooseType({ random: this.#random, world }, { isResource, isStorable }, this.#random.between(1, 2));
  }

  #field(owner: Pick<Composite, "isResource" | "base">, world: World): Field {
    const random = this.#random;
    const isStorable = owner.isResource || owner.base !== undefined || random.chance(0.5);
    const type = this.#type(world, owner.isResource && random.chance(0.45), isStorable);
    const isParameter = !canStartEmpty(type) || random.chance(0.75);
    return { name: this.#name("f"), type, guard: this.#guard(owner, type, world), isParameter };
  }

  #guard({ base }: Pick<Composite, "base">, type: Type, world: World): string | undefined {
    if (base || this.#random.chance(0.5)) return undefined;
    const mappings = canBeMapped(type) && this.#random.chance(0.75) ? world.declared("mapping") : [];
    return (this.#random.pickIfAny(mappings) ?? this.#random.pickIfAny(world.declared("entitlement")))?.name;
  }
}

function canBeMapped(type: Type): boolean {
  if (type.kind === "optional") return canBeMapped(type.inner);
  return type.kind !== "reference" && (type.kind !== "abstract" || isResource(type));
}

/** What the contract can name: itself, and what it imports. */
function visible(contract: Contract, world: World): World {
  const contracts = world.usable.filter(({ name }) => contract.imports.has(name));
  return Object.assign(new World(), { contracts }).with(contract);
}

function find({ declarations }: Contract, name: string): Declaration | undefined {
  return declarations.find((each) => each.name === name);
}

/** Whether Cadence is expected to accept the update. */
export function isValidUpdate(old: Contract, next: Contract): boolean {
  const keepsFields = (before: readonly Field[], after: readonly Field[]) =>
    after.every(({ name, type }) => before.some((each) => each.name === name && printed(each.type) === printed(type)));
  const isKept = (before: Declaration) => {
    const after = find(next, before.name);
    if (before.kind === "entitlement" || before.kind === "mapping") return true;
    if (!after) return next.removed.includes(before.name);
    if (before.kind === "enum" && after.kind === "enum")
      return before.cases.every((name, index) => after.cases[index] === name);
    if (before.kind !== "composite" || after.kind !== "composite") return true;
    return (
      (after.hasEvent || !before.hasEvent) &&
      keepsFields(before.fields, after.fields) &&
      before.conformances.every((name) => after.conformances.includes(name))
    );
  };
  const keepsImports = [...next.imports].every(([name, account]) => (old.imports.get(name) ?? account) === account);
  return keepsImports && keepsFields(old.fields, next.fields) && old.declarations.every(isKept);
}
