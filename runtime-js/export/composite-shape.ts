// What JSON-Cadence shows of a composite type. Both directions work from this.

import {
  accountKeyType,
  accountType,
  deployedContractType,
  deploymentResultType,
  hashAlgorithmType,
  isOpaque,
  publicKeyType,
  signatureAlgorithmType,
} from "../../frontend/types/built-in-types.ts";
import { arrayOf, optionalOf } from "../../frontend/types/constructors.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { boolType, numberTypes } from "../../frontend/types/primitives.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { isExportable, isImportable } from "../../frontend/types/storability.ts";
import type { JsonCompositeKind } from "./json-cadence.ts";

export interface CompositeShape {
  readonly kind: JsonCompositeKind;
  readonly fields: readonly { readonly name: string; readonly property: string; readonly type: Type }[];
  readonly isExportable: boolean;
  readonly isImportable: boolean;
}

const kinds = {
  struct: "Struct",
  transaction: "Struct",
  resource: "Resource",
  event: "Event",
  contract: "Contract",
  enum: "Enum",
  attachment: "Attachment",
} as const;

const shapes = new WeakMap<CompositeType, CompositeShape>();

export function shapeOf(type: CompositeType): CompositeShape {
  const known = shapes.get(type);
  if (known) return known;
  const shape = {
    kind: kinds[type.keyword],
    fields: fieldsOf(type).map(([name, type]) => ({ name, property: propertyName(name), type })),
    isExportable: isExportable(type),
    isImportable: isImportable(type),
  };
  shapes.set(type, shape);
  return shape;
}

/** Whether JSON-Cadence describes the type with its fields. Accounts, blocks and their kin go by name alone. */
export function isSpelledOut(type: Type): boolean {
  return type.kind === "composite" && !isOpaque(type) && (type.container ?? type) !== accountType;
}

function fieldsOf(type: CompositeType): [string, Type][] {
  if (type.rawType) return [["rawValue", type.rawType]];
  if (!type.location) return Object.entries(builtInFields(type));
  const declared = Array.from(type.members.values(), (field): [string, Type] => [field.name, field.type]);
  return type.keyword === "resource" ? [["uuid", numberTypes.UInt64], ...declared] : declared;
}

/** Only the checker knows the members of built-in types. */
function builtInFields(type: CompositeType): Record<string, Type> {
  const { Int, UInt8, UFix64 } = numberTypes;
  if (type === publicKeyType) return { publicKey: arrayOf(UInt8), signatureAlgorithm: signatureAlgorithmType };
  if (type === deploymentResultType) return { deployedContract: optionalOf(deployedContractType) };
  if (type !== accountKeyType) return {};
  return {
    keyIndex: Int,
    publicKey: publicKeyType,
    hashAlgorithm: hashAlgorithmType,
    weight: UFix64,
    isRevoked: boolType,
  };
}
