import type { CompositeType, Type } from "../../../frontend/types/model.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import { change } from "../../core/journal.ts";
import { spend } from "../../core/meter.ts";
import { tag } from "../base/forms.ts";
import { deepFieldsOf } from "../base/shapes.ts";
import { loadable } from "../base/unloadable.ts";
import type { Field, Value } from "../base/value.ts";
import { Container, containerIn, destroy } from "../ownership/container.ts";
import { isAliased, takeOut } from "../ownership/emptied-values.ts";
import { tracking } from "../ownership/tracking.ts";
import { isSet, readField, readIfSet, readProperty, writeField } from "./fields.ts";
import { unsetFields } from "./irregular.ts";

export interface NarrowerResult {
  readonly own: Type;
  /** In the type of the function as a value. An interface that puts conditions around it gives it its own. */
  readonly shown: Type;
}

const COPY_COST = 16;

/** A value with named fields. Linking fills in the prototypes of the generated classes that stand on it. */
export class Composite extends Container {
  declare readonly $type: CompositeType;
  /** By property, the results of the functions that give less than an interface promises. */
  declare readonly $narrowerResults: ReadonlyMap<string, NarrowerResult>;
  /** Only a value that has had an attachment has this property. */
  declare readonly $attachments: readonly Composite[] | undefined;
  /** What an earlier version of its contract put into fields that the present one lacks: see `irregular.ts`. */
  declare readonly $formerFields: readonly Field[] | undefined;

  /** Generated where the type declares one. */
  init(..._values: Value[]): this {
    return this;
  }

  /** Ends a generated `$copy`, which has copied the fields of `original` into this. */
  $copied(original: Composite): this {
    spend(COPY_COST);
    if (original.$attachments !== undefined)
      change<Composite>(this).$attachments = copiesFor(this, original.$attachments);
    return this;
  }

  /** Generated for a struct. */
  override $copy(): Composite {
    return this;
  }

  /** Generated where there are resource fields. */
  $destroyFields(): void {}

  $destroy(): void {
    this.$destroyFields();
    if (this.$attachments !== undefined) for (const attachment of this.$attachments) destroy(loadable(attachment));
  }

  $parts(): readonly Value[] {
    const parts: Value[] = this.$attachments ? [...this.$attachments] : [];
    for (const property of Object.keys(this)) if (property[0] !== "$") parts.push(readProperty(this, property));
    if (this.$formerFields) for (const [, value] of this.$formerFields) parts.push(value);
    return parts;
  }

  $deepParts(): readonly Value[] {
    if (this.$attachments || this.$formerFields) return this.$parts();
    return deepFieldsOf(this.$type).map(({ property }) => readIfSet(this, property));
  }

  override $changeOwner(): void {
    for (const { name, property, type } of deepFieldsOf(this.$type)) {
      const value = readIfSet(this, property);
      const content = containerIn(value);
      if (!content) continue;
      if (isResource(type)) content.$changeOwner();
      else if (isAliased(value)) writeField(this, name, takeOut(this, value));
    }
    if (this.$attachments) for (const attachment of this.$attachments) attachment.$changeOwner();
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
  tracking.run.hasNewAttachments = true;
  return attachments.map((attachment) => Object.assign(loadable(attachment).$copy(), { $parent: loadable(base) }));
}
