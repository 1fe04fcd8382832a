import type { Value } from "../../runtime-js/values/base/value.ts";
import type { World } from "../../runtime-js/world/world.ts";

export function standardInstance(world: World, name: string): Value {
  return world.network.standardContract(name, undefined)?.instance;
}

export function storedByService(world: World, identifier: string): Value {
  return world.accountAt(world.network.serviceAddress).stored.get(`/storage/${identifier}`);
}

/** Of a `UFix64` that a standard contract has given. */
export function amountOf(value: Value): bigint {
  return typeof value === "bigint" ? value : BigInt(Number(value));
}
