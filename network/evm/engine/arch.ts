// The functions of Cadence Arch as Solidity calls them, with their prices. A call that fails uses all its gas.

import { EVMError, type ExecResult, type PrecompileInput } from "@ethereumjs/evm";
import { bytesOfNumber, NO_BYTES, numberOf } from "../base/bytes.ts";
import type { Arch, OwnershipProof } from "../base/engine.ts";
import { bytesIn, decodeList, listIn, MalformedInput, numberIn } from "./rlp-fields.ts";
import { contentAt, selectorOf, splitSelector, WORD, wordAt } from "./words.ts";

/** A call that has been priced. Its answer is one word, or the reason for having none. */
type PricedCall = readonly [gas: bigint, answer: () => Uint8Array | string];

const BAD_INPUT = "unexpected input is provided";
const CADENCE_FAILED = "the Cadence that Arch has called failed";

const functions: Readonly<Record<string, (values: Uint8Array, arch: Arch) => PricedCall>> = {
  "flowBlockHeight()": (values, arch) => [2n, () => (values.length > 0 ? BAD_INPUT : wordOf(arch.flowBlockHeight()))],
  "revertibleRandom()": (_, arch) => [1000n, () => wordOf(arch.revertibleRandom())],
  "getRandomSource(uint64)": (values, arch) => {
    const height = wordAt(values, 0);
    return [
      1000n,
      () => (height ? (arch.randomSource(BigInt.asUintN(64, numberOf(height))) ?? CADENCE_FAILED) : BAD_INPUT),
    ];
  },
  "verifyCOAOwnershipProof(address,bytes32,bytes)": (values, arch) => {
    const proof = proofIn(values);
    if (!proof) return [1000n, () => BAD_INPUT];
    const answer = () => {
      const isValid = arch.verifyOwnership(proof);
      return isValid === undefined ? CADENCE_FAILED : wordOf(Number(isValid));
    };
    return [1000n + 3000n * BigInt(proof.keyIndices.length), answer];
  },
};

const bySelector = new Map(Object.entries(functions).map(([signature, price]) => [selectorOf(signature), price]));

export function callArch({ data, gasLimit }: PrecompileInput, arch: Arch): ExecResult {
  const [selector, values] = splitSelector(data);
  const [gas, answer] = bySelector.get(selector)?.(values, arch) ?? [1n, () => "invalid method call"];
  const result = gas > gasLimit ? EVMError.errorMessages.OUT_OF_GAS : answer();
  if (typeof result !== "string") return { returnValue: result, executionGasUsed: gas };
  const exceptionError = Object.assign(new EVMError(EVMError.errorMessages.INTERNAL_ERROR), { error: result });
  return { returnValue: NO_BYTES, executionGasUsed: gasLimit, exceptionError };
}

function wordOf(number: bigint | number): Uint8Array {
  return bytesOfNumber(number, WORD);
}

function proofIn(values: Uint8Array): OwnershipProof | undefined {
  const [account, signedData, encoded] = [wordAt(values, 0), wordAt(values, 1), contentAt(values, 2)];
  if (!account || !signedData || !encoded) return undefined;
  try {
    const [keyIndices, flowAddress, pathName, signatures] = decodeList(encoded, 4);
    return {
      evmAddress: account.subarray(-20),
      signedData,
      keyIndices: listIn(keyIndices).map((index) => numberIn(index, 64)),
      flowAddress: bytesIn(flowAddress, 8),
      pathName: new TextDecoder().decode(bytesIn(pathName)),
      signatures: listIn(signatures).map((signature) => bytesIn(signature)),
    };
  } catch (error) {
    if (error instanceof MalformedInput) return undefined;
    throw error;
  }
}
