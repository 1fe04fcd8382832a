// Generated classes take for granted that a value has just the fields of its type. Three sorts of value do not:
//
//   - one whose `init` lets `self` be seen before every field is set, or that has been emptied;
//   - one that was stored before its contract was updated, or removed and deployed again, with other fields;
//   - one whose type is not declared at all any more.
//
// They get a prototype that fails on a member that is not there, and copies and destroys whatever is.

import { describeType } from "../../../frontend/types/identifiers.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import { fail } from "../../core/failure.ts";
import { change, journal } from "../../core/journal.ts";
import { loadable } from "../base/unloadable.ts";
import { copy, type Field, innermost, typeOf, type Value } from "../base/value.ts";
import { Container, destroy } from "../ownership/container.ts";
import { destroyPart } from "../ownership/emptied-values.ts";
import type { Composite } from "./composite.ts";
import { failUnset, isSet, readField, writeField } from "./fields.ts";

/** By the prototype of a class. Each is its own too. */
const irregularPrototypes = new WeakMap<Composite, Composite>();

export function makeIrregular(composite: Composite): void {
  const regular: Composite = Object.getPrototypeOf(composite);
  const irregular = irregularPrototypes.get(regular) ?? new Proxy<Composite>(Object.create(regular, upkeep), guard);
  irregularPrototypes.set(regular, irregular).set(irregular, irregular);
  Object.setPrototypeOf(change(composite), irregular);
}

export function isIrregular(composite: Composite): boolean {
  const prototype: Composite = Object.getPrototypeOf(composite);
  return irregularPrototypes.get(prototype) === prototype;
}

export function unsetFields(composite: Composite): void {
  makeIrregular(composite);
  for (const name of composite.$type.members.keys()) Reflect.deleteProperty(composite, propertyName(name));
  if (composite.$formerFields) change(composite).$formerFields = undefined;
}

const upkeep: PropertyDescriptorMap = { $copy: { value: copyFields }, $destroyFields: { value: destroyFields } };

/** A prototype is asked only for what the value itself lacks. */
const guard: ProxyHandler<Composite> = {
  get(regular, property, composite: Composite) {
    if (typeof property === "symbol" || property.startsWith("$")) return Reflect.get(regular, property, composite);
    const name = property.replace(/\$$/, "");
    const isField = composite.$type.members.has(name) && propertyName(name) === property;
    return property in regular && !isField ? Reflect.get(regular, property, composite) : failMissing(composite, name);
  },
};

function failMissing(composite: Composite, name: string): never {
  const type = loadable(composite).$type;
  const stored = `this \`${describeType(type)}\` was stored by an earlier version of its contract`;
  if (!type.members.has(name)) fail("member-access-type", `${stored}, and no longer has a member \`${name}\``);
  const former = composite.$formerFields?.find(([each]) => each === name);
  if (!former) failUnset(name);
  fail("value-transfer-type", `${stored}, with a \`${describeType(typeOf(former[1]))}\` in \`${name}\``);
}

function copyFields(this: Composite): Composite {
  if (isResource(this.$type)) return this;
  const result: Composite = Object.assign(Object.create(Object.getPrototypeOf(this)), this, {
    $epoch: journal.epoch,
    $aliasedIn: 0,
    $formerFields: this.$formerFields?.map(([name, value]): Field => [name, copy(value)]),
  });
  for (const name of this.$type.members.keys()) {
    if (isSet(this, propertyName(name))) writeField(result, name, copy(readField(this, name)));
  }
  return result.$copied(this);
}

function destroyFields(this: Composite): void {
  const values = this.$fields().map(([, value]) => value);
  const holdsResource = (value: Value): boolean => {
    const content = innermost(value);
    return content instanceof Container && isResource(content.$type);
  };
  for (const value of values) if (!holdsResource(value)) destroyPart(value);
  for (const value of values) if (holdsResource(value)) destroy(value);
}
