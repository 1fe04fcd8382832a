import { arrayOf, functionOf } from "../../../frontend/types/constructors.ts";
import type { ArrayType, Type } from "../../../frontend/types/model.ts";
import { anyType, boolType, invalidType, numberTypes } from "../../../frontend/types/primitives.ts";
import { isResource, unwrapOptional } from "../../../frontend/types/properties.ts";
import { fail } from "../../core/failure.ts";
import { type Change, change, journal, noteWritten, record } from "../../core/journal.ts";
import { allocate, spend } from "../../core/meter.ts";
import { type Index, toPosition } from "../../numbers/position.ts";
import { withEntitlementsOf } from "../base/entitlements.ts";
import { convert, tag } from "../base/forms.ts";
import { isFlat } from "../base/shapes.ts";
import { requireLoadable, unloadable } from "../base/unloadable.ts";
import { CadenceObject, copy, identical, type Value, valid } from "../base/value.ts";
import type { FunctionValue } from "../operations/function.ts";
import { storableType } from "../operations/storability.ts";
import { destroy, moveInto, moveOut } from "../ownership/container.ts";
import { discard, takeOut } from "../ownership/emptied-values.ts";
import { type Reference, referToPart } from "../ownership/reference.ts";
import { vacantElement } from "../ownership/vacancy.ts";
import { admit, Collection, Cursor } from "./collection.ts";

/** More than an item takes, since a list that grows leaves its smaller versions behind. */
const ITEM_BYTES = 12;
const GROWTH_COST = 8;

export class ArrayValue extends Collection {
  readonly $type: ArrayType;
  readonly form: Type;
  /** Only `beforeChange` and `refill` give a way to change it. */
  private list: Value[];

  constructor(type: ArrayType, items: Value[], form = type.element) {
    super();
    this.$type = type;
    this.form = form;
    this.list = items;
  }

  get items(): readonly Value[] {
    return this.list;
  }

  get length(): number {
    return this.list.length;
  }

  taggedItems(): Value[] {
    return this.list.map((item) => (item === vacantElement ? item : tag(item, this.form)));
  }

  // The engine inlines only so much code into a function. So `get`, `set` and `append` hold just their common case.

  get(index: Index, view?: Type): Value {
    const item = typeof index === "number" && index >= 0 ? this.list[index] : undefined;
    return item !== undefined && (view === undefined || view === this.form) ? item : this.read(index, view);
  }

  set(index: Index, value: Value, view: Type): void {
    const { list } = this;
    const isInside = typeof index === "number" && index >= 0 && index < list.length;
    if (isInside && typeof list[index] !== "object" && this.takesAtOnce(value, view)) list[index] = value;
    else this.write(index, value, view);
  }

  /** Takes a resource out and leaves its place vacant. */
  take(index: Index, view: Type): Value {
    const position = this.checkedForChange(index, this.list.length);
    const item = this.list[position];
    this.beforeChange(position, 1, 1)[position] = vacantElement;
    return item === vacantElement ? item : this.shown(moveOut(item), view);
  }

  /** `this[index] <-> other[otherIndex]`, for scalars. */
  swap(index: Index, other: ArrayValue, otherIndex: Index, view: Type): void {
    this.requireUnlocked();
    const item = this.get(index);
    other.requireUnlocked();
    this.set(index, other.get(otherIndex), view);
    other.set(otherIndex, item, view);
  }

  swapWithItself(index: Index): void {
    this.requireUnlocked();
    const { form } = this;
    const item = isResource(this.$type) ? this.take(index, form) : copyNamed(this.get(index));
    this.set(index, item, form);
  }

  append(value: Value, view: Type): void {
    const { element } = this.$type;
    if (view === element && this.takesAtOnce(value, view)) {
      spend(GROWTH_COST);
      this.list[this.list.length] = value;
    } else this.push(this.admitted(value, view, element));
  }

  appendAll(other: ArrayValue): void {
    this.requireAppendable(other);
    for (const item of other.items.slice()) this.push(this.takenFrom(other, copyNamed(item)));
  }

  insert(index: Index, value: Value, view: Type): void {
    const item = this.admitted(value, view, this.$type.element);
    const position = this.checkedForChange(index, this.list.length + 1);
    spend(GROWTH_COST + ((this.list.length - position) >> 6));
    this.beforeChange(position, 0, 1, item).splice(position, 0, this.entering(item));
  }

  remove(index: Index, view: Type): Value {
    const position = this.checkedForChange(index, this.list.length);
    const following = this.list.length - position - 1;
    spend(following >> 6);
    const items = this.beforeChange(position, 1, 0);
    const item = following === 0 ? items.pop() : position === 0 ? items.shift() : items.splice(position, 1)[0];
    if (item === vacantElement)
      fail("value-transfer-type", "this element is being replaced and cannot be removed", {
        expected: this.$type.element,
        actual: invalidType,
      });
    return this.shown(this.leaving(item), view);
  }

  removeFirst(view: Type): Value {
    return this.remove(0, view);
  }

  removeLast(view: Type): Value {
    return this.remove(this.list.length - 1, view);
  }

  contains(value: Value, view: Type): boolean {
    return this.firstIndex(value, view) !== null;
  }

  firstIndex(value: Value, view: Type): number | null {
    const wanted = this.admitted(value, view, this.$type.element);
    const tagged = wanted instanceof CadenceObject ? tag(wanted, this.form) : undefined;
    const index = tagged
      ? this.list.findIndex((item) => identical(tag(valid(item), this.form), tagged))
      : this.list.indexOf(wanted);
    spend((index < 0 ? this.list.length : index) >> 1);
    return index < 0 ? null : index;
  }

  requireAppendable(other: ArrayValue): void {
    const wanted = arrayOf(this.$type.element);
    if (other.$type !== wanted) admit(other, other.$type, wanted);
  }

  concat(other: ArrayValue): ArrayValue {
    this.requireAppendable(other);
    if (other.form === this.form) return this.derived(arrayOf(this.$type.element), this.list.concat(other.items));
    const result = this.toVariableSized();
    for (const item of other.items) result.push(result.takenFrom(other, copy(item)));
    return result;
  }

  slice(from: Index, upTo: Index): ArrayValue {
    return this.derived(arrayOf(this.$type.element), this.itemsBetween(from, upTo));
  }

  itemsBetween(from: Index, upTo: Index): Value[] {
    const { length } = this.list;
    const start = toPosition(from);
    const end = toPosition(upTo);
    if (start < 0 || end < 0 || start > length || end > length) {
      fail("array-slice-indices", `slice indices [${from}:${upTo}] are out of bounds (size ${length})`);
    }
    if (start > end) fail("invalid-slice-index", `invalid slice index: ${from} > ${upTo}`);
    return this.list.slice(start, end);
  }

  reverse(): ArrayValue {
    return this.derived(this.$type, this.list.toReversed());
  }

  toVariableSized(): ArrayValue {
    return this.derived(arrayOf(this.$type.element), this.list.slice());
  }

  toConstantSized({ size }: ArrayType): ArrayValue | null {
    return size === this.list.length ? this.derived(arrayOf(this.$type.element, size), this.list.slice()) : null;
  }

  filter(predicate: FunctionValue): ArrayValue {
    const test = predicate.as(functionOf([this.form], boolType));
    const kept = this.whileLocked(() => this.list.filter((item) => test(copy(this.next(item)))));
    return this.derived(arrayOf(this.$type.element), kept);
  }

  map(transform: FunctionValue): ArrayValue {
    return this.mapWith(transform, this.form, copy);
  }

  /** A new array of what `transform` makes of each item, once `given` has made that a value of type `argument`. */
  mapWith(transform: FunctionValue, argument: Type, given: (item: Value) => Value): ArrayValue {
    // The result holds what the function really returns, which may be narrower than the call knows.
    const { result } = transform.$type;
    const apply = transform.as(functionOf([argument], result));
    allocate(this.list.length * ITEM_BYTES);
    const items = this.whileLocked(() => this.list.map((item) => storableType(apply(given(this.next(item))))));
    const { size } = this.$type;
    if (size !== undefined && size !== items.length)
      fail("value-transfer-type", "this array has been emptied, and no longer has its size");
    return makeArray(arrayOf(result, size), items);
  }

  /** One of its items, as it is read through a reference. */
  referred(item: Value, view: Type): Value {
    return referToPart(tag(item, this.form), view);
  }

  /** For a `for` loop. Its variable gets a copy, or through a reference what indexing would give. */
  elements(view: Type, through?: Reference): Cursor {
    const { form } = this;
    if (view === form && view.kind !== "optional" && !through) {
      return new Cursor(this, this.list, isFlat(view) ? undefined : copyNamed);
    }
    const givesReferences = through && unwrapOptional(view).kind === "reference";
    const isAsItIs = view === form && view.kind !== "optional" && isFlat(view);
    const check = through && this.turnCheck(through);
    return new Cursor(this, this.list, (item) => {
      check?.();
      if (givesReferences) return this.referred(item, view);
      return isAsItIs ? item : convert(copyNamed(item), form, view);
    });
  }

  /** The same where nobody could tell the elements from copies. Only an `AnyStruct` may be a stale reference. */
  borrowedElements(view: Type): Cursor {
    if (view !== this.form || view.kind === "optional" || unloadable.types) return this.elements(view);
    return new Cursor(this, this.list, view.kind === "simple" ? valid : undefined);
  }

  override $copy(): ArrayValue {
    requireLoadable(this.$type);
    return this.derived(this.$type, this.list.slice());
  }

  override $as(view: Type): Value {
    const type = withEntitlementsOf(this.$type, view);
    if (type === this.$type || type.kind !== "array") return this;
    const items = this.list.map((item) => this.converted(item, type.element));
    return new ArrayValue(type, items);
  }

  override $equals(other: CadenceObject): boolean {
    if (this.$type !== other.$type || !(other instanceof ArrayValue) || this.length !== other.length) return false;
    spend(this.length);
    if (this.form === other.form && this.form.kind === "number") {
      return this.list.every((item, index) => item === other.list[index]);
    }
    return this.list.every((item, index) => identical(tag(item, this.form), tag(other.items[index], other.form)));
  }

  $parts(): readonly Value[] {
    return this.$type.element.kind === "number" ? [] : this.list;
  }

  $deepParts(): readonly Value[] {
    return isFlat(this.$type.element) ? [] : this.list;
  }

  $empty(): void {
    this.refill(this.$type, this.form, []);
    change<Collection>(this).$isEmptied = true;
  }

  /** Gives it another type, or its items another form. It takes the list over. */
  refill(type: ArrayType, form: Type, items: Value[]): void {
    const changed = change<ArrayValue>(this);
    changed.$type = type;
    changed.form = form;
    this.list = items;
  }

  $destroy(): void {
    for (const item of this.list) destroy(item);
  }

  protected tagAll(): void {
    this.refill(this.$type, anyType, this.taggedItems());
  }

  protected entering(item: Value, previous?: Value): Value {
    if (typeof previous === "object") discard(this, previous);
    return typeof item === "object" ? storableType(item) : item;
  }

  protected leaving(item: Value): Value {
    return typeof item === "object" ? takeOut(this, valid(item)) : item;
  }

  /** Whether a value needs no conversion and no check, and the change no record. */
  private takesAtOnce(value: Value, view: Type): boolean {
    return typeof value !== "object" && view === this.form && this.$epoch === journal.epoch && this.lockedIn === 0;
  }

  private read(index: Index, view = this.form): Value {
    const { list } = this;
    return this.shown(list[widePosition(index, list.length, list.length)], view);
  }

  private write(index: Index, value: Value, view: Type): void {
    const item = view === this.form || value === vacantElement ? value : this.assignedAt(index, value, view);
    const position = this.checkedForChange(index, this.list.length);
    const items = this.beforeChange(position, 1, 1, item);
    items[position] = this.entering(item, items[position]);
  }

  private checkedForChange(index: Index, limit: number): number {
    if (typeof index === "number" && index >= 0 && index < limit) return index;
    toPosition(index);
    this.requireUnlocked();
    return widePosition(index, limit, this.list.length);
  }

  /** A negative index fails before the value is checked, and one past the end after. */
  private assignedAt(index: Index, value: Value, view: Type): Value {
    if (toPosition(index) < 0) this.checkedForChange(index, 0);
    return this.assigned(value, view, this.$type.element);
  }

  private shown(item: Value, view: Type): Value {
    return view === this.form ? item : convert(item, this.form, view);
  }

  /** Passes on an item that a function of this array is about to visit. */
  private next(item: Value): Value {
    this.requireWhole();
    return item;
  }

  private takenFrom(other: ArrayValue, item: Value): Value {
    return other.form === this.form ? item : this.assigned(item, other.form, this.$type.element);
  }

  private push(item: Value): void {
    spend(GROWTH_COST);
    const items = this.beforeChange(this.list.length, 0, 1, item);
    // V8 inlines `push` only where it has seen one kind of array.
    items[items.length] = this.entering(item);
  }

  /** Gives the items for writing, once `removed` of them from `index` on may give way to `inserted` others. */
  private beforeChange(index: number, removed: number, inserted: number, item?: Value): Value[] {
    this.requireUnlocked();
    if (this.$epoch !== journal.epoch) {
      record(new ItemsChange(this.list, index, removed, inserted));
      noteWritten(item);
    }
    return this.list;
  }

  /** Takes over a new list of this array's items, and copies each. */
  private derived(type: ArrayType, items: Value[]): ArrayValue {
    allocate((items.length + 8) * ITEM_BYTES);
    if (!isFlat(type.element)) {
      for (let index = 0; index < items.length; index++) items[index] = copy(items[index]);
    }
    return new ArrayValue(type, items, this.form);
  }
}

/** An array of resources is their parent. */
export class ResourceArray extends ArrayValue {
  constructor(type: ArrayType, items: Value[], form?: Type) {
    super(type, items, form);
    for (const item of items) moveInto(this, item);
  }

  protected override entering(item: Value, previous?: Value): Value {
    return moveInto(this, item, previous);
  }

  protected override leaving(item: Value): Value {
    return moveOut(item);
  }
}

/** Where an array's items change: at one position, or with an insertion or a removal from there on. */
export interface Span {
  readonly start: number;
  readonly shiftsRest: boolean;
}

class ItemsChange implements Change {
  readonly target: Value[];
  readonly key: Span;
  private saved: Value[];
  /** How many items stand in the place of the saved ones. */
  private count: number;

  constructor(items: Value[], start: number, removed: number, inserted: number) {
    this.target = items;
    this.key = { start, shiftsRest: removed !== inserted };
    this.saved = items.slice(start, start + removed);
    this.count = inserted;
  }

  swap(): void {
    const { saved } = this;
    this.saved = this.target.splice(this.key.start, this.count, ...saved);
    this.count = saved.length;
  }
}

/** An element that is handed on by itself must not be a stale reference. */
function copyNamed(item: Value): Value {
  return copy(valid(item));
}

function widePosition(index: Index, limit: number, size: number): number {
  const position = toPosition(index);
  if (position >= 0 && position < limit) return position;
  fail("array-index-out-of-bounds", `array index out of bounds: ${index}, but size is ${size}`);
}

/** `storableType` for an array literal, once all of its elements have been evaluated. */
export function storableTypes(array: ArrayValue): Value {
  for (const item of array.items) storableType(item);
  return array;
}

export function makeArray(type: ArrayType, items: Value[], form?: Type): ArrayValue {
  return new (isResource(type) ? ResourceArray : ArrayValue)(type, items, form);
}

/** It takes an array over. */
export function byteArray(bytes: number[] | Uint8Array, size?: number): ArrayValue {
  return new ArrayValue(arrayOf(numberTypes.UInt8, size), Array.isArray(bytes) ? bytes : listOf(bytes));
}

/** `Array.from` goes through an iterator, and takes longer than hashing the bytes. */
function listOf(bytes: Uint8Array): Value[] {
  const list: Value[] = [];
  for (let index = 0; index < bytes.length; index++) list.push(bytes[index]);
  return list;
}

export function bytesOf({ items }: ArrayValue): readonly number[] {
  spend(items.length >> 2);
  if (items.every((item) => typeof item === "number")) return items;
  throw new TypeError("an array of bytes was expected");
}
