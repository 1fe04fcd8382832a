// The fields of a composite by name, and those that have no value: not yet, not any more, or not just now.

import { propertyName } from "../../../frontend/types/representation.ts";
import { fail } from "../../core/failure.ts";
import { change } from "../../core/journal.ts";
import type { Value } from "../base/value.ts";
import { moveOut } from "../ownership/container.ts";
import { discard, hasAliases } from "../ownership/emptied-values.ts";
import { vacantField } from "../ownership/vacancy.ts";
import type { Composite } from "./composite.ts";

export function readField(composite: Composite, name: string): Value {
  return readProperty(composite, propertyName(name));
}

export function readProperty(composite: Composite, property: string): Value {
  return Reflect.get(composite, property);
}

export function writeField(composite: Composite, name: string, value: Value): void {
  Reflect.set(change(composite), propertyName(name), value);
}

/** Takes a resource out of a field and leaves the field vacant. */
export function takeField(composite: Composite, name: string): Value {
  const value = readField(composite, name);
  writeField(composite, name, vacantField);
  return moveOut(value);
}

/** A swap takes both values out before it puts any back, so a field cannot be swapped with itself. */
export function requireApart(left: Composite, right: Composite): void {
  if (left === right) fail("use-before-initialization", "a field cannot be swapped with itself");
}

/** Reads a field that may have no value. */
export function readIfSet(composite: Composite, property: string): Value {
  return isSet(composite, property) ? Reflect.get(composite, property) : undefined;
}

/** Passes on the new value of a field that holds no resource, having discarded the old one. */
export function overwrite(composite: Composite, property: string, value: Value): Value {
  if (hasAliases()) discard(composite, readIfSet(composite, property));
  return value;
}

export function isSet(composite: Composite, property: string): boolean {
  return Object.hasOwn(composite, property);
}

export function failUnset(name: string): never {
  fail("use-before-initialization", `member \`${name}\` is used before it has been initialized`);
}
