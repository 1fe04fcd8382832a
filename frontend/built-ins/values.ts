// The names that are in scope before a program declares any.

import { builtInTypeIds, builtInTypeNamed, fullyEntitledAccountType } from "../types/built-in-types.ts";
import type { Type } from "../types/model.ts";
import { anyType, numberTypes, storableType } from "../types/primitives.ts";
import { restrictValue } from "./restrictions.ts";
import { Declarations, type Signature } from "./signatures.ts";

export type ProgramKind = "script" | "transaction" | "contract";

const globals = new Declarations(`
  view fun panic(_ message: String): Never
  view fun assert(_ condition: Bool, message?: String)
  fun log(_ value: AnyStruct)
  fun revertibleRandom<T: FixedSizeUnsignedInteger>(modulo?: T): T
  view fun getCurrentBlock(): Block
  view fun getBlock(at height: UInt64): Block?
  view fun getTransactionIndex(): UInt32
  view fun getAccount(_ address: Address): &Account
  fun Account(payer: auth(BorrowValue | Storage) &Account): OwnAccount
  view fun PublicKey(publicKey: [UInt8], signatureAlgorithm: SignatureAlgorithm): PublicKey
  view fun InclusiveRange<T: Integer>(_ start: T, _ end: T, step?: T): InclusiveRange<T>
  view fun StoragePath(identifier: String): StoragePath?
  view fun PublicPath(identifier: String): PublicPath?
  view fun PrivatePath(identifier: String): PrivatePath?
  view fun Type<T>(): Type
  view fun OptionalType(_ type: Type): Type
  view fun VariableSizedArrayType(_ type: Type): Type
  view fun ConstantSizedArrayType(type: Type, size: Int): Type
  view fun DictionaryType(key: Type, value: Type): Type?
  view fun CompositeType(_ identifier: String): Type?
  view fun FunctionType(parameters: [Type], return: Type): Type
  view fun ReferenceType(entitlements: [String], type: Type): Type?
  view fun IntersectionType(types: [String]): Type?
  view fun CapabilityType(_ type: Type): Type?
  view fun InclusiveRangeType(_ type: Type): Type?
  let RLP: RLP
  let BLS: BLS
`);

/** Functions that have the name of a type, and carry its static members, as in `String.join` and `UInt8.max`. */
const typeFunctions = new Declarations(`
  view fun String(): String
  view fun StringBuilder(): StringBuilder
  view fun Address(_ value: Integer): Address
  view fun HashAlgorithm(rawValue: UInt8): HashAlgorithm?
  view fun SignatureAlgorithm(rawValue: UInt8): SignatureAlgorithm?
  ${Object.keys(numberTypes)
    .map((name) => `view fun ${name}(_ value: Number): ${name}`)
    .join("\n")}
`);

const scriptGlobals = new Declarations("view fun getAuthAccount<T: &Account>(_ address: Address): T");

const comparisons = new Declarations(`
  view fun min<T>(_ a: T, _ b: T): T
  view fun max<T>(_ a: T, _ b: T): T
  view fun clamp<T>(_ value: T, min: T, max: T): T
`);

function listsFor(kind: ProgramKind): Declarations[] {
  return kind === "script" ? [globals, typeFunctions, scriptGlobals] : [globals, typeFunctions];
}

const cache = new Map<string, Signature>();

/** Cadence does not check the argument labels of these functions. */
const namesWithUncheckedLabels = ["HashAlgorithm", "SignatureAlgorithm", "min", "max", "clamp"];

function toValue(signature: Signature): Signature {
  restrictValue(signature.name, signature.type);
  return namesWithUncheckedLabels.includes(signature.name) ? { ...signature, labels: undefined } : signature;
}

export function builtInValue(name: string, kind: ProgramKind): Signature | undefined {
  const list = listsFor(kind).find((each) => each.has(name));
  if (list && !cache.has(name)) {
    const constructs = list === typeFunctions ? builtInTypeNamed(name) : undefined;
    const signature = list.read(name, { types: { OwnAccount: fullyEntitledAccountType }, constructs });
    if (signature) cache.set(name, toValue(signature));
  }
  return list && cache.get(name);
}

export function builtInValueNames(kind: ProgramKind): string[] {
  return listsFor(kind).flatMap((list) => list.names());
}

/** What `import Comparison` brings. */
export const comparisonValues: ReadonlyMap<string, Signature> = new Map(
  comparisons.names().flatMap((name) => {
    const signature = comparisons.read(name);
    return signature ? [[name, toValue(signature)]] : [];
  }),
);

/** `Any` and `Storable` only bound the type parameters of built-in functions. */
export function builtInTypeInScope(name: string): Type | undefined {
  const type = name.includes(".") ? undefined : builtInTypeNamed(name);
  return type === anyType || type === storableType ? undefined : type;
}

export function builtInTypeNames(): string[] {
  return builtInTypeIds().filter(builtInTypeInScope);
}
