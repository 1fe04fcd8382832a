// The members of `Type`, and the functions that build types at run time.

import { isOpaque } from "../../frontend/types/built-in-types.ts";
import {
  arrayOf,
  authorizationOf,
  capabilityOf,
  dictionaryOf,
  functionOf,
  intersectionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../../frontend/types/constructors.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { numberTypes, unknownType } from "../../frontend/types/primitives.ts";
import { isHashable, isInteger } from "../../frontend/types/properties.ts";
import { isSubtype } from "../../frontend/types/subtyping.ts";
import { allocate, spend } from "../core/meter.ts";
import { type CadenceNumber, operationsOf } from "../numbers/index.ts";
import { requireLoadable } from "../values/base/unloadable.ts";
import { isType } from "../values/base/value.ts";
import type { ArrayValue } from "../values/collections/array.ts";
import { running } from "../world/execution.ts";

const TYPE_BYTES = 512;
const LOOKUP_COST = 32;

export const Types = {
  identifier: typeId,
  isSubtype(type: Type, other: Type): boolean {
    spend(typeId(type).length >> 2);
    requireLoadable(type);
    requireLoadable(other);
    return type !== unknownType && other !== unknownType && isSubtype(type, other);
  },
  address: (type: Type) => (type.kind === "composite" ? (type.location?.address ?? null) : null),
  contractName: (type: Type) => (type.kind === "composite" ? (type.location?.name ?? null) : null),
  /** Only contracts from before Cadence 1.0 are recovered. */
  isRecovered: () => false,
};

/** A type can be built from itself twice over, so it is paid for by the length of its identifier. */
function paid<Built extends Type>(type: Built): Built {
  allocate(TYPE_BYTES + typeId(type).length);
  return type;
}

function named(id: unknown): Type | undefined {
  spend(LOOKUP_COST + String(id).length);
  const type = running().world.linker.findType(String(id));
  // Unlike an argument, a program must write an address in full.
  return type && typeId(type).length === String(id).length ? type : undefined;
}

function isInterface(type: Type | undefined): type is CompositeType {
  return type?.kind === "composite" && type.isInterface;
}

export const typeConstructors = {
  OptionalType: (inner: Type) => paid(optionalOf(inner)),
  VariableSizedArrayType: (element: Type) => paid(arrayOf(element)),
  ConstantSizedArrayType: (element: Type, size: CadenceNumber) =>
    paid(arrayOf(element, Number(operationsOf(numberTypes.Int64).from(size, numberTypes.Int)))),
  DictionaryType: (key: Type, value: Type) => (isHashable(key) ? paid(dictionaryOf(key, value)) : null),
  FunctionType: (parameters: ArrayValue, result: Type) => paid(functionOf(parameters.items.filter(isType), result)),
  CapabilityType: (borrowed: Type) => (borrowed.kind === "reference" ? paid(capabilityOf(borrowed)) : null),
  InclusiveRangeType: (element: Type) => (isInteger(element) ? rangeOf(element) : null),

  CompositeType(id: string): Type | null {
    const type = named(id);
    return type?.kind === "composite" && !type.isInterface && !isOpaque(type) ? type : null;
  },

  ReferenceType(ids: ArrayValue, referenced: Type): Type | null {
    const entitlements = ids.items.map(named);
    if (!entitlements.every((type) => type?.kind === "entitlement")) return null;
    return paid(referenceTo(referenced, authorizationOf("all", entitlements)));
  },

  IntersectionType(ids: ArrayValue): Type | null {
    const interfaces = ids.items.map(named);
    if (interfaces.length === 0 || !interfaces.every(isInterface)) return null;
    const kinds = new Set(interfaces.map(({ keyword }) => keyword));
    return kinds.size === 1 && new Set(interfaces).size === interfaces.length ? paid(intersectionOf(interfaces)) : null;
  },
};
