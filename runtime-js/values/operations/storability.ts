// A type such as `AnyStruct` can hide a function or a reference. They may sit in storage during a transaction, but not
// at its end.

import { componentsOf } from "../../../frontend/types/constructors.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { fail } from "../../core/failure.ts";
import { journal } from "../../core/journal.ts";
import { spend, TYPE_PART_COST } from "../../core/meter.ts";
import { deepFieldsOf, isFlat } from "../base/shapes.ts";
import { Box, CadenceObject, innermost, isType, Some, storedVoid, type Value } from "../base/value.ts";
import { Container } from "../ownership/container.ts";
import { emptiedValues } from "../ownership/emptied-values.ts";
import { Reference } from "../ownership/reference.ts";
import { tracking } from "../ownership/tracking.ts";

/** Looks first at what the run wrote, and only if that holds such a value, at whether the state really does. */
export function requireStorable(roots: () => Iterable<Value>): void {
  const emptied = emptiedValues();
  if (journal.written.length === 0 && !emptied) return;
  const suspects = emptied ? journal.written.concat([...emptied.values()].flat()) : journal.written.slice();
  if (!findUnstorable(suspects, journal.run)) return;
  const leftInAccounts = [...(emptied ?? [])].flatMap(([holder, values]) =>
    holder instanceof Container ? [] : values,
  );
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
 * Given an epoch, it leaves out the containers from before that, whose changes are noted one by one, and the new ones
 * that can hide nothing. It adds what arrays hold to `elements`.
 */
function findUnstorable(pending: unknown[], since = 0, elements?: Set<Value>): CadenceObject | undefined {
  while (pending.length > 0) {
    const value = pending.pop();
    if (value instanceof Container) {
      if (value.$epoch < since) continue;
      const type = value.$type;
      if (since > 0 && !tracking.run.hasNewAttachments && isSurelyStorable(type)) continue;
      if (!hasStorableName(type)) return value;
      for (const part of value.$deepParts()) {
        if (typeof part !== "object") continue;
        pending.push(part);
        if (type.kind === "array") elements?.add(part);
      }
      const emptied = emptiedValues()?.get(value);
      if (emptied) for (const left of emptied) pending.push(left);
    } else if (value instanceof Some) pending.push(value.value);
    else if (value instanceof CadenceObject && !isStorableLeaf(value)) return value;
  }
  return undefined;
}

function isStorableLeaf(value: CadenceObject): boolean {
  if (value instanceof Box || value === storedVoid) return true;
  if (value instanceof Reference) return false;
  const type = value.$type;
  return type.kind === "capability" || (type.kind === "composite" && type.location !== undefined);
}

const surelyStorable = new WeakMap<Type, boolean>();

/** Whether a value of this type can hide nothing, but in an attachment. */
function isSurelyStorable(type: Type): boolean {
  const known = surelyStorable.get(type);
  if (known !== undefined) return known;
  // A type that contains itself meets this answer, which errs on the safe side.
  surelyStorable.set(type, false);
  const answer = hasOnlyStorableParts(type);
  surelyStorable.set(type, answer);
  return answer;
}

function hasOnlyStorableParts(type: Type): boolean {
  switch (type.kind) {
    case "composite":
      if (!type.location || type.isInterface) return false;
      return deepFieldsOf(type).every((field) => isSurelyStorable(field.type));
    case "optional":
    case "array":
    case "dictionary":
      return componentsOf(type).every(isSurelyStorable);
    default:
      return isFlat(type);
  }
}

function hasStorableName(type: Type): boolean {
  spend(TYPE_PART_COST);
  return type.kind === "composite" || (type.kind !== "function" && componentsOf(type).every(hasStorableName));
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
  if (typeof value !== "object" || value instanceof Container) return value;
  const content = innermost(value);
  if (isType(content)) requireStorableName(content);
  else if (isCapability(content)) requireStorableName(content.$type);
  return value;
}

/** Asking a reference for its type would fail if it is stale. */
function isCapability(value: Value): value is CadenceObject {
  return value instanceof CadenceObject && !(value instanceof Reference) && value.$type.kind === "capability";
}
