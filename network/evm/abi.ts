// Built on its own, so that the library is read only by a program that codes for the EVM.

import * as AbiParameters from "ox/AbiParameters";
import * as Hex from "ox/Hex";
import type { AbiCoder } from "./settings.ts";

const abi: AbiCoder = {
  encode: (types, values) =>
    types.length > 0 ? Hex.toBytes(AbiParameters.encode(parametersOf(types), values)) : new Uint8Array(),
  decode: (types, data) => (types.length > 0 ? AbiParameters.decode(parametersOf(types), data) : []),
};

function parametersOf(types: readonly string[]): AbiParameters.AbiParameters {
  return AbiParameters.from(types.join(","));
}

export default abi;
