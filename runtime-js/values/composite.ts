import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { isResource } from "../../frontend/types/properties.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { accountReference, ownerOf } from "../accounts/account.ts";
import { emit } from "../events.ts";
import { running } from "../execution.ts";
import { fail } from "../failure.ts";
import { change, journal, redefine } from "../journal.ts";
import { spend } from "../meter.ts";
import { Container, clock, destroy, release, vacancy } from "./container.ts";
import { box, tag } from "./forms.ts";
import type { Reference } from "./reference.ts";
import { discard, isHeld, withdraw } from "./remains.ts";
import { copy, type Field, innermost, type Value } from "./value.ts";

/** A `ResourceDestroyed` event, and how its fields are read from the resource. */
export interface DestructionEvent {
  readonly type: CompositeType;
  values(this: Composite): Value[];
}

const COPY_COST = 16;

/** The base of the classes that structs and attachments become. Linking fills in their prototypes. */
export class Composite extends Container {
  declare readonly $type: CompositeType;
  /** Those of the interfaces first. */
  declare readonly $destructionEvents: readonly DestructionEvent[];
  /** By property, the results of the functions that give less than an interface promises. */
  declare readonly $narrowerResults: ReadonlyMap<string, Type>;
  /** Replaced, never changed. Only a value that has had an attachment has this property. */
  declare $attachments: readonly Composite[] | undefined;

  get owner(): Reference | null {
    return ownerOf(this);
  }

  /** Generated where the type declares one. */
  init(..._values: Value[]): this {
    return this;
  }

  /** Ends a generated `$copy`, which has copied the fields of `original` into this. */
  $copied(original: Composite): this {
    spend(COPY_COST);
    if (original.$attachments) this.$attachments = copiesFor(this, original.$attachments);
    return this;
  }

  /** Generated for a struct. */
  override $copy(): Composite {
    return this;
  }

  /** Generated where there are resource fields. */
  $destroyFields(): void {}

  /** Events are read from the whole resource, but emitted after those of the resources inside. */
  $destroy(): void {
    const events = this.$destructionEvents;
    const values = events.length > 0 ? events.map((event) => event.values.call(this)) : undefined;
    this.$destroyFields();
    if (this.$attachments) for (const attachment of this.$attachments) destroy(attachment);
    if (values) for (const [index, { type }] of events.entries()) emit(type, values[index] ?? []);
  }

  $parts(): Iterable<Value> {
    const parts: Value[] = this.$attachments ? [...this.$attachments] : [];
    for (const property of Object.keys(this)) if (property[0] !== "$") parts.push(readProperty(this, property));
    return parts;
  }

  override $changeOwner(): void {
    for (const { name, type } of this.$type.members.values()) {
      const value = peek(this, propertyName(name));
      const content = innermost(value);
      if (!(content instanceof Container)) continue;
      if (isResource(type)) content.$changeOwner();
      else if (isHeld(value)) writeField(change(this), name, withdraw(this, value));
    }
    for (const attachment of this.$attachments ?? []) attachment.$changeOwner();
  }

  $empty(): void {
    const fields = Array.from(this.$type.members.keys(), (name) => [propertyName(name), unsetField(name)]);
    const attachments = this.$attachments && { $attachments: { value: undefined } };
    redefine(this, {
      ...Object.fromEntries(fields),
      ...attachments,
      $copy: { value: copyRemains, configurable: true },
    });
  }

  override $fields(): Field[] {
    const fields = [...this.$type.members.values()].filter(({ name }) => isSet(this, propertyName(name)));
    return fields.map(({ name, type }) => [name, tag(readField(this, name), type)]);
  }
}

function copiesFor(base: Composite, attachments: readonly Composite[]): Composite[] {
  return attachments.map((attachment) => Object.assign(attachment.$copy(), { $parent: base }));
}

export class Resource extends Composite {
  declare readonly uuid: number;

  override $fields(): Field[] {
    return [["uuid", box(this.uuid, numberTypes.UInt64)], ...super.$fields()];
  }
}

export function nextUuid(): number {
  return ++change(running().world.counters).resources;
}

export class Contract extends Composite {
  override $epoch = journal.epoch;

  get account(): Reference {
    return accountReference(this.$type.location?.address ?? "");
  }
}

export function readField(composite: Composite, name: string): Value {
  return readProperty(composite, propertyName(name));
}

function readProperty(composite: Composite, property: string): Value {
  return Reflect.get(composite, property);
}

/** Stands in for the generated `$copy` of a struct that has been emptied, and may have got some fields again. */
function copyRemains(this: Composite): Composite {
  const result: Composite = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
  result.$epoch = journal.epoch;
  for (const [name] of this.$fields()) writeField(result, name, copy(readField(this, name)));
  return result.$copied(this);
}

export function writeField(composite: Composite, name: string, value: Value): void {
  Reflect.set(composite, propertyName(name), value);
}

/** Takes a resource out of a field and leaves the field vacant. */
export function takeField(composite: Composite, name: string): Value {
  const value = readField(composite, name);
  writeField(change(composite), name, vacancy);
  return release(value);
}

/** A swap takes both values out before it puts any back, so a field cannot be swapped with itself. */
export function requireApart(left: Composite, right: Composite): void {
  if (left === right) fail("use-before-initialization", "a field cannot be swapped with itself");
}

/** Reads a field that may have no value. */
export function peek(composite: Composite, property: string): Value {
  return isSet(composite, property) ? Reflect.get(composite, property) : undefined;
}

/** Passes on the new value of a field that holds no resource, having discarded the old one. */
export function overwrite(composite: Composite, property: string, value: Value): Value {
  if (clock.hasHeldValues) discard(composite, peek(composite, property));
  return value;
}

export function isSet(composite: Composite, property: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(composite, property);
}

/** A field that cannot be read until it has been written. */
export function unsetField(name: string): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: false,
    get: () => fail("use-before-initialization", `member \`${name}\` is used before it has been initialized`),
    set(value: Value) {
      Object.defineProperty(this, propertyName(name), { value, writable: true, enumerable: true, configurable: true });
    },
  };
}
