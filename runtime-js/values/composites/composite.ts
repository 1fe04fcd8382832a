import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { numberTypes } from "../../../frontend/types/primitives.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import { accountReference, ownerOf } from "../../accounts/account.ts";
import { change, journal } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { emit } from "../../world/events.ts";
import { running } from "../../world/execution.ts";
import { box, tag } from "../base/forms.ts";
import { loadable } from "../base/unloadable.ts";
import { type Field, innermost, type Value } from "../base/value.ts";
import { Container, destroy } from "../ownership/container.ts";
import { isHeld, withdraw } from "../ownership/emptied-values.ts";
import type { Reference } from "../ownership/reference.ts";
import { isSet, peek, readField, readProperty, writeField } from "./fields.ts";
import { unsetFields } from "./irregular.ts";

/** A `ResourceDestroyed` event, and how its fields are read from the resource. */
export interface DestructionEvent {
  readonly type: CompositeType;
  values(this: Composite): Value[];
}

export interface NarrowerResult {
  readonly own: Type;
  /** In the type of the function as a value. An interface that puts conditions around it gives it its own. */
  readonly shown: Type;
}

const COPY_COST = 16;

/** The base of the classes that structs and attachments become. Linking fills in their prototypes. */
export class Composite extends Container {
  declare readonly $type: CompositeType;
  /** Those of the interfaces first. */
  declare readonly $destructionEvents: readonly DestructionEvent[];
  /** By property, the results of the functions that give less than an interface promises. */
  declare readonly $narrowerResults: ReadonlyMap<string, NarrowerResult>;
  /** Only a value that has had an attachment has this property. */
  declare readonly $attachments: readonly Composite[] | undefined;
  /** What an earlier version of its contract put into fields that the present one lacks: see `irregular.ts`. */
  declare readonly $formerFields: readonly Field[] | undefined;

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
    if (original.$attachments) change<Composite>(this).$attachments = copiesFor(this, original.$attachments);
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
    if (this.$attachments) for (const attachment of this.$attachments) destroy(loadable(attachment));
    if (values) for (const [index, { type }] of events.entries()) emit(type, values[index] ?? []);
  }

  $parts(): Iterable<Value> {
    const parts: Value[] = this.$attachments ? [...this.$attachments] : [];
    for (const property of Object.keys(this)) if (property[0] !== "$") parts.push(readProperty(this, property));
    if (this.$formerFields) for (const [, value] of this.$formerFields) parts.push(value);
    return parts;
  }

  override $changeOwner(): void {
    for (const { name, type } of this.$type.members.values()) {
      const value = peek(this, propertyName(name));
      const content = innermost(value);
      if (!(content instanceof Container)) continue;
      if (isResource(type)) content.$changeOwner();
      else if (isHeld(value)) writeField(this, name, withdraw(this, value));
    }
    for (const attachment of this.$attachments ?? []) attachment.$changeOwner();
  }

  $empty(): void {
    this.$unsetFields();
    if (this.$attachments) change<Composite>(this).$attachments = undefined;
  }

  $unsetFields(): void {
    unsetFields(this);
  }

  /** Stands for it in the conditions that come before its `init`. */
  $withoutFields(): Composite {
    const blank: Composite = Object.assign(Object.create(Object.getPrototypeOf(this)), this);
    blank.$unsetFields();
    return blank;
  }

  override $fields(): Field[] {
    const fields = [...this.$type.members.values()].filter(({ name }) => isSet(this, propertyName(name)));
    const former = this.$formerFields?.filter(([name]) => !isSet(this, propertyName(name))) ?? [];
    return [...fields.map(({ name, type }): Field => [name, tag(readField(this, name), type)]), ...former];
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
  override readonly $epoch = journal.epoch;

  get account(): Reference {
    return accountReference(this.$type.location?.address ?? "");
  }
}
