// Cadence Arch is the precompile through which Solidity asks Flow. These are its answers; the engine has its calling convention.

import { arrayOf } from "../../frontend/types/constructors.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { narrow } from "../../frontend/types/representation.ts";
import { Failure } from "../../runtime-js/core/failure.ts";
import { meter } from "../../runtime-js/core/meter.ts";
import { revertibleRandom } from "../../runtime-js/library/random.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import { ArrayValue, byteArray, bytesOf } from "../../runtime-js/values/collections/array.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { readField } from "../../runtime-js/values/composites/fields.ts";
import { callOn } from "../../runtime-js/values/composites/host-calls.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { uncounted } from "../computation/gauge.ts";
import { resumeBeacon } from "../randomness/beacon.ts";
import { toHex } from "./base/bytes.ts";
import type { Arch, OwnershipProof } from "./base/engine.ts";

const { UInt8, UInt64 } = numberTypes;

/** Serves one EVM transaction. */
export class FlowArch implements Arch {
  /** The last failure of the Cadence that Solidity has called. It fails only that call, not the program. */
  failure: Failure | undefined;
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  flowBlockHeight(): number {
    return this.#world.blocks.currentHeight;
  }

  revertibleRandom(): bigint {
    return BigInt(revertibleRandom(undefined, UInt64));
  }

  randomSource(height: bigint): Uint8Array | undefined {
    resumeBeacon(this.#world);
    const source = this.#ask("RandomBeaconHistory", "sourceOfRandomness", [narrow(height)], "value");
    return source instanceof ArrayValue ? Uint8Array.from(bytesOf(source)) : undefined;
  }

  verifyOwnership(proof: OwnershipProof): boolean | undefined {
    const signatures = proof.signatures.map((signature) => byteArray(signature));
    const values = [
      `0x${toHex(proof.flowAddress)}`,
      `/public/${proof.pathName}`,
      byteArray(proof.signedData),
      new ArrayValue(arrayOf(UInt64), proof.keyIndices.map(narrow)),
      new ArrayValue(arrayOf(arrayOf(UInt8)), signatures),
      byteArray(proof.evmAddress, proof.evmAddress.length),
    ];
    const isValid = this.#ask("EVM", "validateCOAOwnershipProof", values, "isValid");
    return typeof isValid === "boolean" ? isValid : undefined;
  }

  /** Gives one field of the function's result. Gas pays for the call, so it is no computation. */
  #ask(contract: string, name: string, values: readonly Value[], field: string): Value {
    const { network, linker } = this.#world;
    const { calls } = meter;
    try {
      const deployment = network.standardContract(contract, undefined);
      const result = uncounted(() => callOn(deployment && linker.unitOf(deployment).contract, name, ...values));
      return result instanceof Composite ? readField(result, field) : undefined;
    } catch (error) {
      if (!(error instanceof Failure) || meter.fuel < 0) throw error;
      meter.calls = calls;
      this.failure = error;
      return undefined;
    }
  }
}
