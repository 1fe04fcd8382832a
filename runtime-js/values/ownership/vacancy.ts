// What stands in a place whose resource is away during a swap or a replacement. Any use of it fails.

import { fail } from "../../core/failure.ts";
import type { PlainCode } from "../../core/failure-details.ts";
import type { CadenceObject, Value } from "../base/value.ts";

const MESSAGE = "this resource is used while it is being moved out of its place";

function vacancy(code: PlainCode): CadenceObject {
  const use = () => fail(code, MESSAGE);
  return new Proxy(Object.create(null), { get: use, set: use });
}

export const vacantField = vacancy("use-before-initialization");
export const vacantElement = vacancy("member-access-type");

/** For a use that reads no property of the value. */
export function requirePresent(value: Value): void {
  if (value === vacantField || value === vacantElement) value.$validate();
}

export function requireReferable(value: Value): void {
  if (value === vacantElement) fail("value-transfer-type", MESSAGE);
  requirePresent(value);
}
