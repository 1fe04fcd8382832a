// Types belong to the world that linked them, so a value that goes from the chain to test code is built anew there.

import { typeId } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { AbiCodec } from "../../network/evm/abi/codec.ts";
import { Machine } from "../../network/evm/machine.ts";
import { Resource } from "../../runtime-js/accounts/composite-classes.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { parseTypeId } from "../../runtime-js/import/import-types.ts";
import { Place } from "../../runtime-js/import/place.ts";
import { blankComposite } from "../../runtime-js/linking/unit.ts";
import { CapabilityValue } from "../../runtime-js/values/base/capability-value.ts";
import { isType, Some, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue, makeArray } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue, type Entry, makeDictionary } from "../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { EnumValue, enumValue } from "../../runtime-js/values/composites/enum.ts";
import { isSet, readField, writeField } from "../../runtime-js/values/composites/fields.ts";
import { type Holder, moveInto } from "../../runtime-js/values/ownership/container.ts";

/** The running world's type of the same identifier. */
export function counterpart<Kind extends Type>(type: Kind): Kind {
  const found = parseTypeId(typeId(type), new Place("type"));
  return isSameKind(found, type) ? found : fail("type-loading", `failed to load type: ${typeId(type)}`);
}

function isSameKind<Kind extends Type>(found: Type, type: Kind): found is Kind {
  return found.kind === type.kind;
}

/** Copies a stored value, in whichever form it has, into the running world. A resource is given to `holder`. */
export function transplant(value: Value, holder?: Holder): Value {
  const copied = rebuild(value);
  return holder && typeof copied === "object" && isResource(typeOf(copied)) ? moveInto(holder, copied) : copied;
}

function rebuild(value: Value): Value {
  if (isType(value)) return counterpart(value);
  if (value instanceof Some) return new Some(rebuild(value.value));
  if (value instanceof EnumValue) return enumValue(counterpart(value.$type), value.rawValue);
  if (value instanceof CapabilityValue) return transplantCapability(value);
  if (value instanceof ArrayValue)
    return makeArray(counterpart(value.$type), value.items.map(rebuild), counterpart(value.form));
  if (value instanceof DictionaryValue) {
    const entries = value.entries().map(([key, item]): Entry => [rebuild(key), rebuild(item)]);
    return makeDictionary(counterpart(value.$type), entries, counterpart(value.form));
  }
  if (value instanceof Machine) return value.$withCopiedState();
  // What is left has a built-in type and never changes, or is the host's own and has no state.
  return value instanceof Composite && !(value instanceof AbiCodec) ? transplantComposite(value) : value;
}

export function transplantCapability(capability: CapabilityValue): CapabilityValue {
  return capability.$retyped(counterpart(capability.$borrowed));
}

export function transplantComposite(original: Composite): Composite {
  const type = counterpart(original.$type);
  const copied = blankComposite(type) ?? fail("type-loading", `failed to load type: ${type.id}`);
  if (original instanceof Resource) writeField(copied, "uuid", original.uuid);
  // Test code may have been linked against another version of the contract than the chain has now.
  const shared = [...type.members.values()].filter(({ name, type: declared }) => {
    const own = original.$type.members.get(name)?.type;
    return own && typeId(own) === typeId(declared) && isSet(original, propertyName(name));
  });
  if (shared.length < type.members.size) copied.$unsetFields();
  for (const { name } of shared) writeField(copied, name, transplant(readField(original, name), copied));
  if (original.$attachments) {
    change(copied).$attachments = original.$attachments.map(transplantComposite);
    for (const attachment of copied.$attachments ?? []) change(attachment).$parent = copied;
  }
  return copied;
}
