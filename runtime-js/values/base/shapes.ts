// What a type tells about the parts of its values, so that a walk through a value can leave most of them out.

import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { addressType, boolType, characterType, metaType, stringType } from "../../../frontend/types/primitives.ts";
import { propertyName } from "../../../frontend/types/representation.ts";

export interface DeclaredField {
  readonly name: string;
  readonly property: string;
  readonly type: Type;
}

/** Whether it is one of the common types whose values have no parts and never change, or an optional of one. */
export function isFlat(type: Type): boolean {
  if (type.kind === "optional") return isFlat(type.inner);
  if (type.kind !== "simple") return type.kind === "number";
  return (
    type === stringType || type === addressType || type === boolType || type === characterType || type === metaType
  );
}

const deepFields = new WeakMap<CompositeType, readonly DeclaredField[]>();

/** The fields that are not flat. */
export function deepFieldsOf(composite: CompositeType): readonly DeclaredField[] {
  const known = deepFields.get(composite);
  if (known) return known;
  const fields = [...composite.members.values()]
    .filter(({ type }) => !isFlat(type))
    .map(({ name, type }) => ({ name, property: propertyName(name), type }));
  deepFields.set(composite, fields);
  return fields;
}
