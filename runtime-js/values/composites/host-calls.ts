import { propertyName } from "../../../frontend/types/representation.ts";
import { fail } from "../../core/failure.ts";
import type { Value } from "../base/value.ts";
import { Composite } from "./composite.ts";

/** Calls a function whatever its access. Arguments and result have the forms of its declared types. */
export function callOn(receiver: Value, name: string, ...values: Value[]): Value {
  const method: unknown = receiver instanceof Composite && Reflect.get(receiver, propertyName(name));
  if (typeof method === "function") return method.apply(receiver, values);
  fail("type-loading", `the network calls \`${name}\` of a standard contract, which a transaction has taken away`);
}
