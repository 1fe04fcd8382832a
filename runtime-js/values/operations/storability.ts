// A type such as `AnyStruct` can hide a function or a reference. They may sit in storage during a transaction, but not
// at its end.

import { componentsOf } from "../../../frontend/types/constructors.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { fail } from "../../core/failure.ts";
import { journal } from "../../core/journal.ts";
import { spend, TYPE_PART_COST } from "../../core/meter.ts";
import { Box, CadenceObject, innermost, isType, Some, storedVoid, type Value } from "../base/value.ts";
import { Container } from "../ownership/container.ts";
import { emptiedValues } from "../ownership/emptied-values.ts";
import { Reference } from "../ownership/reference.ts";

/** Looks first at what the run wrote, and only if that holds such a value, at whether the state really does. */
export function requireStorable(roots: () => Iterable<Value>): void {
  const emptied = emptiedValues();
  if (journal.written.length === 0 && emptied.size === 0) return;
  if (!findUnstorable([...journal.written, ...[...emptied.values()].flat()], journal.run)) return;
  const leftInAccounts = [...emptied].flatMap(([holder, values]) => (holder instanceof Container ? [] : values));
  const elements = new Set<Value>();
  const found = findUnstorable([...roots(), ...leftInAccounts], undefined, elements);
  if (!found) return;
  // A reference may be stale by now.
  const type = found instanceof Reference ? found.type : found.$type;
  if (found instanceof Container) requireStorableName(type);
  fail("non-storable-value", `cannot store non-storable value of type \`${describeType(type)}\``, {
    isElement: elements.has(found),
  });
}

/**
 * It leaves out the containers from before an epoch: their changes are noted one by one. It adds what arrays hold to
 * `elements`.
 */
function findUnstorable(pending: unknown[], since = 0, elements?: Set<Value>): CadenceObject | undefined {
  while (pending.length > 0) {
    const value = pending.pop();
    if (!(value instanceof CadenceObject) || value instanceof Box || value === storedVoid) continue;
    if (value instanceof Container && value.$epoch < since) continue;
    const parts = partsOf(value);
    if (!parts) return value;
    for (const part of parts) {
      if (typeof part !== "object") continue;
      pending.push(part);
      if (elements && value instanceof Container && value.$type.kind === "array") elements.add(part);
    }
    if (value instanceof Container) for (const left of emptiedValues().get(value) ?? []) pending.push(left);
  }
  return undefined;
}

/** Absent for a value that cannot be stored. */
function partsOf(value: CadenceObject): Iterable<Value> | undefined {
  if (value instanceof Some) return [value.value];
  if (value instanceof Container) return hasStorableName(value.$type) ? value.$parts() : undefined;
  if (value instanceof Reference) return undefined;
  const type = value.$type;
  return type.kind === "capability" || (type.kind === "composite" && type.location) ? [] : undefined;
}

function hasStorableName(type: Type): boolean {
  spend(TYPE_PART_COST);
  return type.kind !== "function" && componentsOf(type).every(hasStorableName);
}

export function requireStorableName(type: Type): void {
  if (hasStorableName(type)) return;
  fail("non-storable-static-type", `cannot store non-storable type: \`${describeType(type)}\``);
}

/**
 * An oddity of Cadence: a function's type cannot go into any field, array or dictionary, stored or not. Nor can a
 * capability that names one.
 */
export function storableType(value: Value): Value {
  if (value instanceof Container) return value;
  const content = innermost(value);
  if (isType(content)) requireStorableName(content);
  else if (isCapability(content)) requireStorableName(content.$type);
  return value;
}

/** Asking a reference for its type would fail if it is stale. */
function isCapability(value: Value): value is CadenceObject {
  return value instanceof CadenceObject && !(value instanceof Reference) && value.$type.kind === "capability";
}
