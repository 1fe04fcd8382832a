// `storage.used`, from a model of the network's encoding: CBOR values in trees of slabs, each slab a register.

import { typeId } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import { addressType } from "../../frontend/types/primitives.ts";
import { isPath } from "../../frontend/types/properties.ts";
import { Capability } from "../accounts/capability.ts";
import type { AccountState } from "../accounts/state.ts";
import { running } from "../execution.ts";
import { spend } from "../meter.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue } from "../values/collections/dictionary.ts";
import { Composite } from "../values/composites/composite.ts";
import { unbox } from "../values/forms.ts";
import { CadenceObject, isType, Some, typeOf, type Value } from "../values/value.ts";

/** Every Cadence value but a boolean and nil has a CBOR tag. */
const TAG = 2;
/** An entry of a map has a digest, and the head of its pair. */
const ENTRY = 9;
const ADDRESS = 11;
/** What stands in the parent of a value that has slabs of its own. */
const SLAB_REFERENCE = 19;
const INLINED_HEAD = 17;
/** Of a composite whose type and field names stand in the slab already. */
const COMPACT_HEAD = 15;
const LARGEST_INLINED = 500;
/** The elements that a slab is filled with when a container is copied into storage. */
const SLAB_CONTENT = 1003;
/** A register's key counts too. */
const REGISTER = 31;
/** The version and flags of a slab, and the head of its elements. */
const SLAB_HEAD = 5;
/** A slab names the next one, and the root lists them all. */
const SLAB_LINK = 16;
const SLAB_LISTING = 14;
const ROOT_HEAD = 12;
const EMPTY_ACCOUNT = 100;
const KEY = 110;

export function storageUsedBy({ address, stored, controllers, inbox, keys }: AccountState): number {
  const { world } = running();
  const size = new Size();
  let used = EMPTY_ACCOUNT + keys.length * KEY;
  for (const path of [...stored.keys()]) used += ENTRY + textSize(identifierOf(path)) + size.ofStored(stored.get(path));
  for (const controller of controllers.values()) used += ENTRY + size.of(controller);
  for (const [name, { capability }] of inbox) used += ENTRY + textSize(name) + ADDRESS + size.of(capability);
  for (const name of world.contractNamesAt(address)) {
    const { module, instance } = world.contractAt(address, name) ?? {};
    used += ENTRY + textSize(name) + textSize(module?.source ?? "") + (instance ? size.ofStored(instance) : 0);
  }
  return used + size.inOwnSlabs;
}

class Size {
  inOwnSlabs = 0;
  /** A slab writes a type, and a composite's field names, once for all its values. */
  readonly #described = new Set<Type>();

  ofStored(value: Value): number {
    this.#described.clear();
    return this.of(value);
  }

  /** The bytes that a tagged value takes in its parent. */
  of(value: Value): number {
    spend(1);
    if (value === undefined) return TAG + 1;
    if (value === null || typeof value === "boolean") return 1;
    if (isType(value)) return TAG + 1 + typeSize(value);
    if (value instanceof Some) return TAG + this.of(value.value);
    if (value instanceof Capability) return TAG + 1 + ADDRESS + headSize(value.id) + typeSize(value.$borrowed);
    const scalar = unbox(value);
    if (scalar instanceof Composite && this.#described.has(scalar.$type) && !scalar.$attachments) {
      return scalar.$fields().reduce((bytes, [, field]) => bytes + this.of(field), COMPACT_HEAD);
    }
    if (scalar instanceof CadenceObject) return this.#ofContainer(scalar.$type, this.#contentOf(scalar));
    const type = typeOf(value);
    if (typeof scalar !== "string") return TAG + numberSize(BigInt(String(scalar)), type);
    if (type === addressType) return TAG + 1 + Math.ceil(scalar.replace(/^0x0*/, "").length / 2);
    return TAG + (isPath(type) ? 2 + textSize(identifierOf(scalar)) : textSize(scalar));
  }

  #contentOf(value: CadenceObject): number {
    let bytes = 0;
    if (value instanceof ArrayValue) {
      for (const item of value.taggedItems()) bytes += this.of(item);
    } else if (value instanceof DictionaryValue) {
      for (const [key, item] of value.taggedEntries()) bytes += ENTRY + this.of(key) + this.of(item);
    } else {
      for (const [name, field] of value.$fields()) bytes += ENTRY + textSize(name) + this.of(field);
      if (value instanceof Composite)
        for (const attachment of value.$attachments ?? []) bytes += ENTRY + this.of(attachment);
    }
    return bytes;
  }

  #ofContainer(type: Type, content: number): number {
    if (INLINED_HEAD + content <= LARGEST_INLINED) {
      const description = type.kind === "array" && this.#described.has(type) ? 0 : typeSize(type);
      this.#described.add(type);
      return INLINED_HEAD + description + content;
    }
    const slabs = Math.round(content / SLAB_CONTENT);
    const tree = ROOT_HEAD + slabs * (REGISTER + SLAB_HEAD + SLAB_LINK + SLAB_LISTING) - SLAB_LINK;
    this.inOwnSlabs += REGISTER + 1 + typeSize(type) + (slabs > 1 ? tree : SLAB_HEAD) + content;
    return SLAB_REFERENCE;
  }
}

function identifierOf(path: string): string {
  return path.slice(path.indexOf("/", 1) + 1);
}

/** Of a CBOR head, which holds a small number or a length. */
function headSize(argument: number | bigint): number {
  if (argument < 24) return 1;
  return argument < 2 ** 8 ? 2 : argument < 2 ** 16 ? 3 : argument < 2 ** 32 ? 5 : 9;
}

function textSize(text: string): number {
  const bytes = new TextEncoder().encode(text).length;
  spend(bytes >> 4);
  return headSize(bytes) + bytes;
}

/** Types that may need over 64 bits are big numbers, whatever their value. */
function numberSize(value: bigint, type: Type): number {
  const magnitude = value < 0n ? -value - 1n : value;
  if (type.kind === "number" && type.bits !== undefined && type.bits <= 64) return headSize(magnitude);
  const bytes = magnitude === 0n ? 0 : Math.ceil(magnitude.toString(16).length / 2);
  return 1 + headSize(bytes) + bytes;
}

function typeSize(type: Type): number {
  if (type.kind === "simple" || type.kind === "number") return TAG + 2;
  return TAG + (type.kind === "array" ? typeSize(type.element) : textSize(typeId(type)));
}
