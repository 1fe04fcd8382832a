// A version of a contract, as data. A revision makes a new one.

import type { Type } from "./types.ts";

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** An entitlement or a mapping. Without either, the field is `access(all)`. */
  readonly guard?: string | undefined;
  /** Otherwise `init` starts it empty. */
  readonly isParameter: boolean;
}

export interface Composite {
  readonly kind: "composite";
  readonly name: string;
  readonly isResource: boolean;
  /** Makes it an attachment. */
  readonly base?: string;
  readonly conformances: readonly string[];
  readonly fields: readonly Field[];
  readonly hasEvent: boolean;
}

export interface Mapping {
  readonly kind: "mapping";
  readonly name: string;
  readonly relations: readonly (readonly [from: string, to: string])[];
  readonly hasIdentity: boolean;
}

export type Declaration =
  | { readonly kind: "entitlement"; readonly name: string }
  | { readonly kind: "enum"; readonly name: string; readonly cases: readonly string[] }
  | { readonly kind: "interface"; readonly name: string; readonly isResource: boolean }
  | Mapping
  | Composite;

export interface Contract {
  readonly name: string;
  readonly account: number;
  /** Its functions return this, which shows whose code ran. */
  readonly version: number;
  /** The account of each contract that it imports. */
  readonly imports: ReadonlyMap<string, number>;
  readonly declarations: readonly Declaration[];
  readonly fields: readonly Field[];
  /** Named by `#removedType`. */
  readonly removed: readonly string[];
}

/** Each may import those before it. */
export const CONTRACT_NAMES = ["A", "B", "C"];

export const ownerOf = (name: string): string => name.slice(0, 1);
export const localName = (name: string): string => name.slice(2);

/** The qualified names in a part of the model. */
export function namesIn(part: unknown): string[] {
  return JSON.stringify(part).match(/\b[A-C]\.[A-Z]\w*/g) ?? [];
}

export function canStartEmpty(type: Type): boolean {
  if (type.kind === "array") return type.size === undefined;
  return type.kind === "optional" || type.kind === "dictionary" || (type.kind === "scalar" && type.name === "Int");
}

/** Drops whatever needs a name that is gone, until nothing does. */
export function pruned(contract: Contract, imported: readonly string[]): Contract {
  const known = new Set([...imported, ...contract.declarations.map(({ name }) => name)]);
  const isWhole = (part: unknown) => namesIn(part).every((name) => known.has(name));
  const declarations = contract.declarations.flatMap((each): Declaration[] => {
    if (each.kind === "mapping") return [{ ...each, relations: each.relations.filter(isWhole) }];
    if (each.kind !== "composite") return [each];
    const kept = { ...each, fields: each.fields.filter(isWhole), conformances: each.conformances.filter(isWhole) };
    return isWhole(kept) ? [kept] : [];
  });
  const result = { ...contract, declarations, fields: contract.fields.filter(isWhole) };
  return declarations.length < contract.declarations.length ? pruned(result, imported) : result;
}
