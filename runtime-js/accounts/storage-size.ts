// `storage.used`, from a model of the network's encoding: CBOR values in trees of slabs, each slab a register.

import { typeId } from "../../frontend/types/identifiers.ts";
import type { Type } from "../../frontend/types/model.ts";
import { addressType } from "../../frontend/types/primitives.ts";
import { isPath } from "../../frontend/types/properties.ts";
import { beginEpoch } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import { sourceSize } from "../linking/source.ts";
import type { AccountState, Deployment } from "../state/account-state.ts";
import type { ControllerState } from "../state/controller-state.ts";
import { CapabilityValue } from "../values/base/capability-value.ts";
import { tag, unbox } from "../values/base/forms.ts";
import { Box, CadenceObject, type Field, isType, Some, typeOf, type Value } from "../values/base/value.ts";
import { ArrayValue } from "../values/collections/array.ts";
import { DictionaryValue, keyOf } from "../values/collections/dictionary.ts";
import { Composite } from "../values/composites/composite.ts";
import { isIrregular } from "../values/composites/irregular.ts";
import { vacantElement } from "../values/ownership/vacancy.ts";
import { running } from "../world/execution.ts";
import { CachedEntry, Size, sizeOfItems, sizeOfTable } from "./size-cache.ts";

/** Every Cadence value but a boolean and nil has a CBOR tag. */
const TAG = 2;
/** An entry of a map has a digest, and the head of its pair. */
const ENTRY = 9;
const ADDRESS = 11;
/** What stands in the parent of a value that has slabs of its own. */
export const SLAB_REFERENCE = 19;
const INLINED_HEAD = 17;
/** Of a composite whose type and field names stand in the slab already. */
const COMPACT_HEAD = 15;
/** A dictionary also has a seed for its hashes, and a count. */
const INLINED_MAP_HEAD = 35;
/** A larger value has slabs of its own. */
export const LARGEST_INLINED = 500;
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
/** Of a controller and its entry in a set, without its type, its path, its tag and its ID. */
const CONTROLLER = 24;
const ID_SET = 50;
/** With the heads of the tables that its FLOW vault opens. */
const EMPTY_ACCOUNT = 356;
const KEY = 110;

/** A smaller collection is quicker to measure than to keep the sizes of. */
const CACHED_FROM = 16;

export function storageUsedBy({ address, stored, controllers, inbox, keys }: AccountState): number {
  const { world } = running();
  // To measure the service account is no reason to compile the bridge.
  const names = world.contractNamesAt(address, true);
  const sizes = [
    sizeOfTable(stored, (path, entry) => rootSize(textSize(identifierOf(path)), stored.get(path), entry)),
    sizeOfTable(controllers, (id, entry) => controllerSize(controllers.get(id), entry)),
    sizeOfTable(inbox, (name, entry) => rootSize(textSize(name) + ADDRESS, inbox.get(name)?.capability, entry)),
    ...names.map((name) => contractSize(name, world.contractAt(address, name))),
  ];
  // What this run has made so far has been measured too, so the journal must hear of its changes from now on.
  beginEpoch();
  return sizes.reduce(
    (used, { bytes, ofDescriptions }) => used + bytes + ofDescriptions,
    EMPTY_ACCOUNT + keys.length * KEY,
  );
}

/** Beside the controllers, an account keeps the set of their IDs for each path, and their tags. */
function controllerSize(controller: ControllerState | undefined, entry: CachedEntry): Size {
  const size = new Size();
  if (!controller) return size;
  const { $id, $borrowed, $target, $tag } = controller;
  entry.dependsOn(controller);
  size.bytes = CONTROLLER + 3 * headSize($id) + typeSize($borrowed) + textSize($tag);
  if ($target) {
    const name = textSize(identifierOf($target));
    size.bytes += TAG + 2 + name;
    size.describe($target, ID_SET + name);
  }
  return size;
}

/** An account has few contracts, so only the sizes of their code and of their large collections are kept. */
function contractSize(name: string, deployment: Deployment | undefined): Size {
  if (!deployment) return new Size();
  const { module, instance = null } = deployment;
  const code = headSize(sourceSize(module)) + sourceSize(module);
  return rootSize(textSize(name) + code, instance, new CachedEntry(deployment, () => {}));
}

/** Of an entry in one of the account's own tables, with all its slabs. */
function rootSize(keySize: number, value: Value, entry: CachedEntry): Size {
  const [own, root] = [sizeOf(value, entry), new Size()];
  root.bytes = ENTRY + keySize + own.bytes + own.ofDescriptions + own.inOwnSlabs;
  return root;
}

function sizeOf(value: Value, entry: CachedEntry): Size {
  const size = new Size();
  addValue(size, value, entry);
  return size;
}

/** Adds what a tagged value takes in its parent. */
function addValue(size: Size, value: Value, entry: CachedEntry): void {
  spend(1);
  if (value instanceof Some) {
    size.bytes += TAG;
    addValue(size, value.value, entry);
  } else if (value instanceof CadenceObject && !(value instanceof Box || value instanceof CapabilityValue)) {
    addContainer(size, value, entry);
  } else size.bytes += scalarSize(value);
}

function scalarSize(value: Value): number {
  if (value === undefined) return TAG + 1;
  if (value === null || typeof value === "boolean") return 1;
  if (isType(value)) return TAG + 1 + typeSize(value);
  if (value instanceof CapabilityValue)
    return 2 * TAG + 1 + addressSize(value.address) + headSize(value.id) + typeSize(value.$borrowed);
  const [scalar, type] = [unbox(value), typeOf(value)];
  if (typeof scalar !== "string") return TAG + numberSize(BigInt(String(scalar)), type);
  if (type === addressType) return TAG + addressSize(scalar);
  return TAG + (isPath(type) ? 2 + textSize(identifierOf(scalar)) : textSize(scalar));
}

function addContainer(size: Size, value: CadenceObject, entry: CachedEntry): void {
  entry.dependsOn(value);
  const type = value.$type;
  const fields = value.$fields();
  const content = contentOf(value, fields, entry);
  const names = fields.reduce((bytes, [name]) => bytes + ENTRY + textSize(name), 0);
  if (INLINED_HEAD + names + content.bytes > LARGEST_INLINED) {
    const bytes = names + content.bytes + content.ofDescriptions;
    const slabs = Math.round(bytes / SLAB_CONTENT);
    const tree = ROOT_HEAD + slabs * (REGISTER + SLAB_HEAD + SLAB_LINK + SLAB_LISTING) - SLAB_LINK;
    size.bytes += SLAB_REFERENCE;
    size.inOwnSlabs += content.inOwnSlabs + REGISTER + 1 + typeSize(type) + (slabs > 1 ? tree : SLAB_HEAD) + bytes;
    return;
  }
  size.add(content);
  if (value instanceof Composite && !value.$attachments && !isIrregular(value)) {
    size.bytes += COMPACT_HEAD;
    size.describe(type, INLINED_HEAD - COMPACT_HEAD + typeSize(type) + names);
  } else if (value instanceof ArrayValue) {
    size.bytes += INLINED_HEAD;
    size.describe(type, TAG + 1 + typeSize(type));
  } else size.bytes += INLINED_MAP_HEAD + typeSize(type) + names;
}

/** Without the names of fields. */
function contentOf(value: CadenceObject, fields: readonly Field[], entry: CachedEntry): Size {
  if (value instanceof ArrayValue) return itemsSize(value, entry);
  if (value instanceof DictionaryValue) return entriesSize(value, entry);
  const size = new Size();
  for (const [, field] of fields) addValue(size, field, entry);
  for (const attachment of (value instanceof Composite && value.$attachments) || []) {
    size.bytes += ENTRY;
    addValue(size, attachment, entry);
  }
  return size;
}

function itemsSize({ items, form }: ArrayValue, entry: CachedEntry): Size {
  entry.dependsOn(items);
  const tagged = (index: number): Value => (items[index] === vacantElement ? null : tag(items[index], form));
  if (items.length >= CACHED_FROM) return sizeOfItems(items, (index, own) => sizeOf(tagged(index), own));
  const size = new Size();
  for (const index of items.keys()) addValue(size, tagged(index), entry);
  return size;
}

function entriesSize({ slots, form, $type }: DictionaryValue, entry: CachedEntry): Size {
  entry.dependsOn(slots);
  const addEntry = (size: Size, slot: Value, within: CachedEntry): Size => {
    size.bytes += ENTRY;
    addValue(size, tag(keyOf(slot), $type.key), within);
    addValue(size, tag(slots.get(slot), form), within);
    return size;
  };
  if (slots.size >= CACHED_FROM) return sizeOfTable(slots, (slot, own) => addEntry(new Size(), slot, own));
  return slots.keys().reduce((size: Size, slot) => addEntry(size, slot, entry), new Size());
}

function identifierOf(path: string): string {
  return path.slice(path.indexOf("/", 1) + 1);
}

/** Of a CBOR head, which holds a small number or a length. */
function headSize(argument: number | bigint): number {
  if (argument < 24) return 1;
  return argument < 2 ** 8 ? 2 : argument < 2 ** 16 ? 3 : argument < 2 ** 32 ? 5 : 9;
}

/** Without its leading zeros. */
function addressSize(address: string): number {
  return 1 + Math.ceil(address.replace(/^0x0*/, "").length / 2);
}

function textSize(text: string): number {
  // A server measures the same names after each transaction, and nearly all are ASCII.
  const bytes = /[\x80-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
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

/** For the other kinds of type, the identifier is within a few bytes of the encoding. */
function typeSize(type: Type): number {
  if (type.kind === "simple") return TAG + 1;
  if (type.kind === "number") return TAG + 2;
  if (type.kind === "dictionary") return TAG + 1 + typeSize(type.key) + typeSize(type.value);
  return TAG + (type.kind === "array" ? typeSize(type.element) : textSize(typeId(type)));
}
