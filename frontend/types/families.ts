// Numbers and paths have fixed families of abstract supertypes.

import type { NumberType, Type } from "./model.ts";
import {
  capabilityPathType,
  fixedPointType,
  fixedSizeUnsignedIntegerType,
  integerType,
  numberType,
  numberTypes,
  pathType,
  privatePathType,
  publicPathType,
  signedFixedPointType,
  signedIntegerType,
  signedNumberType,
  storagePathType,
} from "./primitives.ts";

const families = new Map<Type, readonly Type[]>();

function declare(type: Type, ...parents: Type[]): void {
  families.set(type, [...new Set([type, ...parents, ...parents.flatMap(familiesOf)])]);
}

function parentOf({ family, isSigned, bits }: NumberType): Type {
  if (family === "fixed") return isSigned ? signedFixedPointType : fixedPointType;
  if (isSigned) return signedIntegerType;
  return bits === undefined ? integerType : fixedSizeUnsignedIntegerType;
}

declare(numberType);
declare(signedNumberType, numberType);
declare(integerType, numberType);
declare(fixedPointType, numberType);
declare(signedIntegerType, integerType, signedNumberType);
declare(signedFixedPointType, fixedPointType, signedNumberType);
declare(fixedSizeUnsignedIntegerType, integerType);
for (const type of Object.values(numberTypes)) declare(type, parentOf(type));

declare(pathType);
declare(storagePathType, pathType);
declare(capabilityPathType, pathType);
declare(publicPathType, capabilityPathType);
declare(privatePathType, capabilityPathType);

/** The type itself and the families that it belongs to, narrowest first. Empty unless it is a number or a path. */
export function familiesOf(type: Type): readonly Type[] {
  return families.get(type) ?? [];
}

export function belongsTo(type: Type, family: Type): boolean {
  return families.get(type)?.includes(family) ?? false;
}
