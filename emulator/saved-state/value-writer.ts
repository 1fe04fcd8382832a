import { bytesToHex } from "@noble/hashes/utils.js";
import { typeId } from "../../frontend/types/identifiers.ts";
import { numberTypes, voidType } from "../../frontend/types/primitives.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { definitionOf } from "../../runtime-js/linking/unit.ts";
import { CapabilityValue } from "../../runtime-js/values/base/capability-value.ts";
import { tag } from "../../runtime-js/values/base/forms.ts";
import { Box, type Field, isType, Some, storedVoid, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue, bytesOf } from "../../runtime-js/values/collections/array.ts";
import { DictionaryValue, keyOf } from "../../runtime-js/values/collections/dictionary.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { EnumCase, EnumValue } from "../../runtime-js/values/composites/enum.ts";
import { isSet } from "../../runtime-js/values/composites/fields.ts";
import { isIrregular } from "../../runtime-js/values/composites/irregular.ts";
import type {
  ContainerIndex,
  SavedArray,
  SavedBytes,
  SavedCapability,
  SavedComposite,
  SavedContainer,
  SavedDictionary,
  SavedField,
  SavedValue,
} from "./format.ts";
import type { TypeWriter } from "./type-writer.ts";

type Listed = Composite | ArrayValue | DictionaryValue;

/** Writes tagged values. Containers only get their place in the list until `finish`, so nothing here recurses. */
export class ValueWriter {
  readonly #types: TypeWriter;
  readonly #listed: Listed[] = [];

  constructor(types: TypeWriter) {
    this.#types = types;
  }

  write(value: Value): SavedValue {
    if (value === null || typeof value === "boolean" || typeof value === "string") return value;
    if (value === undefined || value === storedVoid) return [voidType.name, ""];
    if (typeof value !== "object") return [numberTypes.Int.name, String(value)];
    if (value instanceof Box) return [typeId(value.$type), String(value.value)];
    if (value instanceof Some) return this.#optional(value);
    if (isType(value)) return { type: this.#types.write(value) };
    if (value instanceof CapabilityValue) return this.capability(value);
    if (value instanceof EnumValue || value instanceof EnumCase) {
      return { enum: this.#types.write(value.$type), rawValue: this.write(value.$fields()[0]?.[1] ?? null) };
    }
    const isComposite = value instanceof Composite && !belongsToHost(value);
    if (isComposite || value instanceof ArrayValue || value instanceof DictionaryValue) {
      return { container: this.list(value) };
    }
    fail("not-supported", `a value of type \`${typeId(typeOf(value))}\` cannot be saved`);
  }

  capability({ id, address, $borrowed }: CapabilityValue): SavedCapability {
    return { capability: id, address, borrows: this.#types.write($borrowed) };
  }

  list(container: Listed): ContainerIndex {
    return this.#listed.push(container) - 1;
  }

  finish(): SavedContainer[] {
    const saved: SavedContainer[] = [];
    // The list grows while it is read.
    for (const next of this.#listed) {
      if (next instanceof Composite) saved.push(this.#composite(next));
      else saved.push(next instanceof ArrayValue ? this.#array(next) : this.#dictionary(next));
    }
    return saved;
  }

  #optional(optional: Some): SavedValue {
    let [content, levels] = [optional.value, 1];
    for (; content instanceof Some; levels++) content = content.value;
    return { some: this.write(content), levels };
  }

  #composite(composite: Composite): SavedComposite {
    const all = composite.$fields().filter(([, value]) => !belongsToHost(value));
    const isPresent = ([name]: Field): boolean => isSet(composite, propertyName(name));
    const write = ([name, value]: Field): SavedField => [name, this.write(value)];
    const former = composite.$formerFields ? all.filter((field) => !isPresent(field)) : [];
    return {
      type: this.#types.write(composite.$type),
      fields: all.filter(isPresent).map(write),
      formerFields: former.length > 0 ? former.map(write) : undefined,
      attachments: composite.$attachments?.map((attachment) => this.list(attachment)),
      isIrregular: isIrregular(composite) || undefined,
    };
  }

  #array(array: ArrayValue): SavedArray | SavedBytes {
    const type = this.#types.write(array.$type);
    if (array.form === numberTypes.UInt8) return { type, bytes: bytesToHex(Uint8Array.from(bytesOf(array))) };
    const items = array.taggedItems().map((item) => this.write(item));
    return { type, items, isUnconverted: array.form !== array.$type.element || undefined };
  }

  #dictionary({ $type, form, slots }: DictionaryValue): SavedDictionary {
    return {
      type: this.#types.write($type),
      entries: slots
        .entries()
        .map(([slot, value]) => [this.write(tag(keyOf(slot), $type.key)), this.write(tag(value, form))]),
      isUnconverted: form !== $type.value || undefined,
    };
  }
}

/** The host gives such an object to a standard contract, in place of native code. Every chain has its own. */
export function belongsToHost(value: Value): boolean {
  return value instanceof Composite && !definitionOf(value.$type).class;
}
