import { builtInTypeNamed } from "../../../frontend/types/built-in-types.ts";
import { arrayOf, dictionaryOf, functionOf, optionalOf } from "../../../frontend/types/constructors.ts";
import { typeId } from "../../../frontend/types/identifiers.ts";
import type { DictionaryType, Type } from "../../../frontend/types/model.ts";
import { anyType, boolType } from "../../../frontend/types/primitives.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import { fail } from "../../core/failure.ts";
import { change, journal, noteWritten } from "../../core/journal.ts";
import { allocate, spend } from "../../core/meter.ts";
import { Table } from "../../core/table.ts";
import { represent } from "../../numbers/index.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { convert, fitTo, optional, tag, unwrap } from "../base/forms.ts";
import { inKeyOrder, keyOrder } from "../base/key-order.ts";
import { isFlat } from "../base/shapes.ts";
import { requireLoadable } from "../base/unloadable.ts";
import { Box, type CadenceObject, copy, identical, typeOf, type Value, valid } from "../base/value.ts";
import { EnumCase, EnumValue, valueOfCase } from "../composites/enum.ts";
import type { FunctionValue } from "../operations/function.ts";
import { storableType } from "../operations/storability.ts";
import { destroy, moveInto, moveOut, requireEmpty } from "../ownership/container.ts";
import { discard, hasAliases, takeOut } from "../ownership/emptied-values.ts";
import type { Reference } from "../ownership/reference.ts";
import { ArrayValue } from "./array.ts";
import { admit, Collection, Cursor } from "./collection.ts";

export type Entry = readonly [key: Value, value: Value];

const ENTRY_BYTES = 64;

/** Opens the text that stands for a boxed key. No Cadence string holds a lone surrogate. */
const BOX_MARK = "\uD800";

/** Types are interned and scalars canonical, so only a box and an enum need another key in the `Map`. */
function slotOf(key: Value): Value {
  if (typeof key !== "object") return key;
  if (key instanceof EnumValue) return key.$case;
  return key instanceof Box ? `${BOX_MARK}${typeId(key.$type)} ${key.value}` : key;
}

export function keyOf(slot: Value): Value {
  if (slot instanceof EnumCase) return valueOfCase(slot);
  if (typeof slot !== "string" || !slot.startsWith(BOX_MARK)) return slot;
  const space = slot.indexOf(" ");
  const type = builtInTypeNamed(slot.slice(1, space));
  const text = slot.slice(space + 1);
  return type && new Box(type.kind === "number" ? represent(type, BigInt(text)) : text, type);
}

export class DictionaryValue extends Collection {
  readonly $type: DictionaryType;
  readonly form: Type;
  /** By what stands for each key. */
  readonly slots: Table<Value, Value>;

  constructor(type: DictionaryType, entries: readonly Entry[], form = type.value, slots = new Table<Value, Value>()) {
    super();
    this.$type = type;
    this.form = form;
    this.slots = slots;
    if (entries.length > 0) for (const entry of entries) this.put(slotOf(entry[0]), entry[1], "duplicate");
  }

  get length(): number {
    return this.slots.size;
  }

  get keys(): ArrayValue {
    allocate(this.slots.size * 8);
    const { key } = this.$type;
    const slots = inKeyOrder(this.slots.keys());
    return new ArrayValue(arrayOf(key), isFlat(key) ? slots : slots.map(keyOf));
  }

  get values(): ArrayValue {
    allocate(this.slots.size * 8);
    const { value } = this.$type;
    const values = this.orderedValues();
    return new ArrayValue(arrayOf(value), isFlat(value) ? values : values.map(copy), this.form);
  }

  entries(): Entry[] {
    const values = this.orderedValues();
    return inKeyOrder(this.slots.keys()).map((slot, index) => [keyOf(slot), values[index]]);
  }

  taggedEntries(): Entry[] {
    return this.entries().map(([key, value]) => [tag(key, this.$type.key), tag(value, this.form)]);
  }

  /** Without a view, keys and values have their plain forms and no value is nil. */
  get(key: Value, view?: DictionaryType): Value {
    if (view === undefined) return this.slots.get(key) ?? null;
    return this.shown(this.slotToRead(key, view.key), view);
  }

  containsKey(key: Value, view: DictionaryType): boolean {
    return this.slots.has(this.slotToWrite(key, view.key));
  }

  /** `value` is optional: nil removes the key. */
  set(key: Value, value: Value, view: DictionaryType): void {
    const slot = this.slotToAssign(key, view.key);
    const item = unwrap(value, view.value);
    if (value === null) this.drop(slot, "overwritten");
    else if (view.value === this.form) this.put(slot, item, "overwritten");
    else this.put(slot, this.assigned(item, view.value, this.$type.value), "overwritten");
  }

  insert(key: Value, value: Value, view: DictionaryType, given = view.value): Value {
    const slot = this.slotToWrite(key, view.key);
    const item = this.admitted(value, given, this.$type.value);
    const previous = this.shown(slot, view, true);
    this.put(slot, item, "returned");
    return previous;
  }

  remove(key: Value, view: DictionaryType): Value {
    return this.removeAt(this.slotToWrite(key, view.key), view);
  }

  /** Takes a resource out, for an assignment to the same key. Only that checks the key's type. */
  take(key: Value, view: DictionaryType): Value {
    return this.removeAt(this.slotToRead(key, view.key), view);
  }

  forEachKey(visitor: FunctionValue): void {
    const visit = visitor.as(functionOf([this.$type.key], boolType));
    const turn = (slot: Value): Value => {
      spend(1);
      return !this.$isEmptied && this.lockedIn !== 0 && visit(keyOf(slot));
    };
    this.whileLocked(() => {
      if (keyOrder.shuffle) inKeyOrder(this.slots.keys()).every(turn);
      else this.slots.visit((_, slot) => turn(slot));
    });
  }

  /** A `for` loop visits the keys. */
  elements(view: Type, through?: Reference): Cursor {
    if (view === this.$type.key && !through) return new Cursor(this, this.keys.items);
    const check = through && this.turnCheck(through);
    return new Cursor(this, this.keys.items, (key) => {
      check?.();
      return convert(key, this.$type.key, view);
    });
  }

  override $copy(): DictionaryValue {
    requireLoadable(this.$type);
    return this.derived(this.$type, this.form, isFlat(this.$type.value) ? undefined : copy);
  }

  override $as(view: Type): Value {
    const type = withEntitlementsOf(this.$type, view);
    if (type === this.$type || type.kind !== "dictionary") return this;
    return this.derived(type, type.value, (value) => this.converted(value, type.value));
  }

  override $equals(other: CadenceObject): boolean {
    if (this.$type !== other.$type || !(other instanceof DictionaryValue) || this.length !== other.length) return false;
    const read = (dictionary: DictionaryValue, key: Value): Value =>
      tag(dictionary.get(key, dictionaryOf(this.$type.key, dictionary.form)), optionalOf(dictionary.form));
    return this.keys.items.every((key) => identical(read(this, key), read(other, key)));
  }

  /** Takes no longer for a large dictionary, as `$parts` does. */
  firstValue(): Value {
    let first: Value;
    this.slots.visit((value) => {
      first = value;
      return false;
    });
    return first;
  }

  $parts(): readonly Value[] {
    return this.slots.values();
  }

  $deepParts(): readonly Value[] {
    return isFlat(this.$type.value) ? [] : this.slots.values();
  }

  $empty(): void {
    this.refill(this.$type, this.form, []);
    change<Collection>(this).$isEmptied = true;
  }

  /** Gives it another type, or its values another form. */
  refill(type: DictionaryType, form: Type, entries: readonly Entry[]): void {
    const changed = change<DictionaryValue>(this);
    changed.$type = type;
    changed.form = form;
    changed.slots = new Table();
    for (const [key, value] of entries) this.slots.set(slotOf(key), value);
  }

  $destroy(): void {
    for (const value of this.orderedValues()) destroy(value);
  }

  protected tagAll(): void {
    const entries = this.entries().map(([key, value]): Entry => [key, tag(value, this.form)]);
    this.refill(this.$type, anyType, entries);
  }

  protected displace(slot: Value, fate: Fate): void {
    if (fate === "overwritten" && hasAliases() && !isFlat(this.$type.value)) discard(this, this.slots.get(slot));
  }

  protected leaving(value: Value): Value {
    return typeof value === "object" ? takeOut(this, valid(value)) : value;
  }

  protected entering(value: Value): Value {
    return value;
  }

  private orderedValues(): Value[] {
    const { slots } = this;
    return keyOrder.shuffle ? inKeyOrder(slots.keys()).map((slot) => slots.get(slot)) : slots.values();
  }

  private removeAt(slot: Value, view: DictionaryType): Value {
    const previous = this.shown(slot, view, true);
    this.drop(slot, "returned");
    return previous;
  }

  private put(slot: Value, value: Value, fate: Fate): void {
    const { size } = this.slots;
    this.requireUnlocked();
    if (this.$epoch !== journal.epoch) noteWritten(value);
    if (typeof slot === "object") storableType(slot);
    if (typeof value === "object") storableType(value);
    // The new value moves first, so a reference in it to the old one is still good.
    const entered = this.entering(value);
    this.displace(slot, fate);
    this.slots.set(slot, entered);
    if (this.slots.size > size) allocate(ENTRY_BYTES);
  }

  private drop(slot: Value, fate: Fate): void {
    this.requireUnlocked();
    this.displace(slot, fate);
    this.slots.delete(slot);
  }

  private shown(slot: Value, view: DictionaryType, isLeaving = false): Value {
    const found = this.slots.get(slot);
    if (found === undefined && !this.slots.has(slot)) return null;
    const value = isLeaving ? this.leaving(found) : found;
    const { form } = this;
    if (view.value === form) return optional(value, form);
    return convert(optional(value, form), optionalOf(form), optionalOf(view.value));
  }

  /** A key of another type is simply absent. */
  private slotToRead(key: Value, view: Type): Value {
    if (view === this.$type.key) return slotOf(key);
    const tagged = tag(key, view);
    return isSubtype(typeOf(tagged), this.$type.key) ? slotOf(fitTo(tagged, this.$type.key)) : undefined;
  }

  private slotToWrite(key: Value, view: Type): Value {
    return slotOf(view === this.$type.key ? key : admit(key, view, this.$type.key));
  }

  private slotToAssign(key: Value, view: Type): Value {
    const own = this.$type.key;
    return slotOf(view === own ? key : fitTo(this.assignable(tag(key, view), own), own));
  }

  private derived(type: DictionaryType, form: Type, derive: ((value: Value) => Value) | undefined): DictionaryValue {
    allocate((this.slots.size + 4) * ENTRY_BYTES);
    return new DictionaryValue(type, [], form, derive ? this.slots.mapped(derive) : this.slots.copy());
  }
}

/** What becomes of the value that a key had before. */
type Fate = "returned" | "overwritten" | "duplicate";

/** A dictionary of resources is their parent, and loses none. */
export class ResourceDictionary extends DictionaryValue {
  protected override displace(slot: Value, fate: Fate): void {
    const previous = this.slots.get(slot);
    if (previous === undefined) return;
    if (fate === "duplicate") fail("duplicate-key-in-resource-dictionary", "duplicate key in a resource dictionary");
    if (fate === "overwritten") requireEmpty(previous);
    else moveOut(previous);
  }

  protected override leaving(value: Value): Value {
    return value;
  }

  protected override entering(value: Value): Value {
    return moveInto(this, value);
  }
}

export function makeDictionary(type: DictionaryType, entries: readonly Entry[], form?: Type): DictionaryValue {
  return new (isResource(type) ? ResourceDictionary : DictionaryValue)(type, entries, form);
}
