// The types that `EVM` declares, for the host that makes values of them.

import type { CompositeType } from "../../frontend/types/model.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { allocate } from "../../runtime-js/core/meter.ts";
import { blankComposite } from "../../runtime-js/linking/unit.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import { type ArrayValue, byteArray } from "../../runtime-js/values/collections/array.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { uncounted } from "../computation/gauge.ts";

/** Test code and the chain each have types of their own, so it is the running one's. */
export function evmType(name: string): CompositeType {
  const { network, linker } = running().world;
  const deployment = network.standardContract("EVM", undefined);
  const type = deployment && linker.unitOf(deployment).types.get(`EVM.${name}`);
  return type?.kind === "composite" ? type : failMissing(name);
}

/** Takes the arguments of its `init`, which Flow does not run. */
export function evmStruct(name: string, ...values: Value[]): Composite {
  const struct = blankComposite(evmType(name)) ?? failMissing(name);
  return uncounted(() => struct.init(...values));
}

/** A `[UInt8]`. */
export function variableBytes(bytes: Uint8Array): ArrayValue {
  allocate(bytes.length * 8);
  return byteArray(bytes);
}

/** A `[UInt8; N]`. */
export function constantBytes(bytes: Uint8Array): ArrayValue {
  return byteArray(bytes, bytes.length);
}

function failMissing(name: string): never {
  fail("type-loading", `the network needs \`EVM.${name}\`, which a transaction has taken away`);
}
