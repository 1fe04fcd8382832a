// What the generator expects the chain to hold. It only steers choices: where it is wrong, a step fails or does less.

import { type Composite, type Contract, type Declaration, namesIn } from "./contracts.ts";
import { printed, type ReferenceType, type Type } from "./types.ts";

export const ACCOUNTS = [1, 2, 3];
export const STRUCT_PATHS = ["s0", "s1", "s2"];
export const RESOURCE_PATHS = ["r0", "r1", "r2"];
export const PUBLIC_PATHS = ["p0", "p1"];
/** Only a claim can read an inbox, and it must say whether it expects a resource. The name tells. */
export const INBOX_NAMES = { struct: "s", resource: "r" };

export interface Slot {
  readonly account: number;
  readonly path: string;
  readonly type: Type;
}

/** A capability that is published at a path, or under a name in an inbox. */
export interface Offer {
  readonly account: number;
  readonly name: string;
  readonly type: ReferenceType;
  readonly recipient?: number;
}

export interface Controller {
  readonly account: number;
  readonly id: number;
  readonly type: ReferenceType;
}

/** Its lists are replaced and never changed, so that a shallow copy is a snapshot. */
export class World {
  contracts: readonly Contract[] = [];
  slots: readonly Slot[] = [];
  offers: readonly Offer[] = [];
  controllers: readonly Controller[] = [];

  copy(): World {
    return Object.assign(new World(), this);
  }

  with(contract: Contract): World {
    const others = this.contracts.filter(({ name }) => name !== contract.name);
    const contracts = [...others, contract].sort((first, second) => first.name.localeCompare(second.name));
    return Object.assign(this.copy(), { contracts });
  }

  /** The contracts that still check. */
  get usable(): readonly Contract[] {
    let usable = usableOf.get(this.contracts);
    if (usable) return usable;
    usable = [];
    for (const contract of this.contracts) if (checks(contract, usable)) usable.push(contract);
    usableOf.set(this.contracts, usable);
    return usable;
  }

  declared<Kind extends Declaration["kind"]>(kind: Kind): (Declaration & { kind: Kind })[] {
    const isWanted = (each: Declaration): each is Declaration & { kind: Kind } => each.kind === kind;
    return this.usable.flatMap(({ declarations }) => declarations).filter(isWanted);
  }

  composite(name: string): Composite | undefined {
    return this.declared("composite").find((each) => each.name === name);
  }

  attachmentsFor(name: string): Composite[] {
    const bases = [name, ...(this.composite(name)?.conformances ?? [])];
    return this.declared("composite").filter(({ base }) => base !== undefined && bases.includes(base));
  }

  /** Whether the type, or one inside it, can be given an attachment. */
  takesAttachments(type: Type): boolean {
    if (type.kind !== "composite")
      return (
        ["array", "dictionary", "optional"].includes(type.kind) && "inner" in type && this.takesAttachments(type.inner)
      );
    const fields = this.composite(type.name)?.fields ?? [];
    return this.attachmentsFor(type.name).length > 0 || fields.some((field) => this.takesAttachments(field.type));
  }

  /** Whether a reference with entitlements lies in the type, or in its fields. */
  holdsEntitlements(type: Type): boolean {
    if (type.kind === "composite")
      return this.composite(type.name)?.fields.some((field) => this.holdsEntitlements(field.type)) ?? false;
    return printed(type).includes("auth(") || ("inner" in type && this.holdsEntitlements(type.inner));
  }

  /** Whether a program can still write the type down. */
  canName(type: Type): boolean {
    return namesIn(type).every((name) => declares(this.usable, name));
  }

  isStorable(type: Type): boolean {
    if (type.kind === "reference" || type.kind === "function") return false;
    if (type.kind === "composite")
      return this.composite(type.name)?.fields.every((field) => this.isStorable(field.type)) ?? true;
    return type.kind === "capability" || !("inner" in type) || this.isStorable(type.inner);
  }

  clear({ account, path }: Omit<Slot, "type">): void {
    this.slots = this.slots.filter((slot) => slot.account !== account || slot.path !== path);
  }
}

const usableOf = new WeakMap<readonly Contract[], Contract[]>();

function declares(contracts: readonly Contract[], name: string): boolean {
  return contracts.some(({ declarations }) => declarations.some((each) => each.name === name));
}

function checks(contract: Contract, others: readonly Contract[]): boolean {
  return (
    [...contract.imports].every(([name, account]) =>
      others.some((each) => each.name === name && each.account === account),
    ) && namesIn([contract.declarations, contract.fields]).every((name) => declares([contract, ...others], name))
  );
}
