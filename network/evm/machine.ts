// The one implementation of `EVM.Machine`: takes the contract's calls to the EVM, and their outcomes back to Cadence.

import { arrayOf } from "../../frontend/types/constructors.ts";
import type { CompositeType } from "../../frontend/types/model.ts";
import { narrow } from "../../frontend/types/representation.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import type { CadenceNumber } from "../../runtime-js/numbers/index.ts";
import { ArrayValue, byteArray, bytesOf } from "../../runtime-js/values/collections/array.ts";
import { Composite } from "../../runtime-js/values/composites/composite.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { charge } from "../computation/gauge.ts";
import { weights } from "../computation/weights.ts";
import { encodeValues } from "./abi/codec.ts";
import { concatBytes, fromHex, keccakOfText, toHex } from "./base/bytes.ts";
import { constantBytes, evmStruct, evmType, variableBytes } from "./contract-values.ts";
import { emitBlock } from "./events.ts";
import { failInEvm } from "./find-engine.ts";
import { commitBlock, lastBlockOf } from "./ledger/blocks.ts";
import type { Call } from "./ledger/direct-calls.ts";
import { Draft } from "./ledger/draft.ts";
import type { EvmState } from "./ledger/state.ts";
import { Operations, STATE_READ_WEIGHT } from "./operations.ts";
import { decodedResultOf, resultOf } from "./results.ts";
import type { EvmSettings } from "./settings.ts";

/** `from`, `to`, `data`, `gasLimit` and `value`. */
type CallArguments = [ArrayValue, ArrayValue, ArrayValue, CadenceNumber, CadenceNumber];

export class Machine extends Composite {
  override readonly $type: CompositeType;
  readonly $state: EvmState;
  readonly #settings: EvmSettings;
  readonly #operations: Operations;

  constructor(type: CompositeType, state: EvmState, settings: EvmSettings) {
    super();
    this.$type = type;
    this.$state = state;
    this.#settings = settings;
    this.#operations = new Operations(state, settings);
  }

  /** For test code, whose calls must not reach the chain. */
  $withCopiedState(): Machine {
    return new Machine(this.$type, this.$state.copy(), this.#settings);
  }

  balance(address: ArrayValue): CadenceNumber {
    return narrow(this.#draft().account(addressOf(address)).balance);
  }

  nonce(address: ArrayValue): CadenceNumber {
    return narrow(this.#draft().account(addressOf(address)).nonce);
  }

  code(address: ArrayValue): ArrayValue {
    const { bytes } = this.#draft().account(addressOf(address)).code;
    charge(bytes.length * (weights.GetValue + weights.AtreeArrayBatchConstruction));
    return variableBytes(bytes);
  }

  codeHash(address: ArrayValue): ArrayValue {
    return variableBytes(this.#draft().account(addressOf(address)).code.hash);
  }

  createAccount(uuid: CadenceNumber): ArrayValue {
    return constantBytes(fromHex(this.#operations.createAccount(BigInt(uuid))));
  }

  deposit(to: ArrayValue, attoflow: CadenceNumber): void {
    this.#operations.deposit(addressOf(to), BigInt(attoflow));
  }

  withdraw(from: ArrayValue, attoflow: CadenceNumber): void {
    this.#operations.withdraw(addressOf(from), BigInt(attoflow));
  }

  deploy(from: ArrayValue, code: ArrayValue, gasLimit: CadenceNumber, value: CadenceNumber): Composite {
    return resultOf(
      this.#operations.call("deployment", { ...callOf(from, from, code, gasLimit, value), to: undefined }),
    );
  }

  call(...values: CallArguments): Composite {
    return resultOf(this.#operations.call("call", callOf(...values)));
  }

  dryCall(...values: CallArguments): Composite {
    return resultOf(this.#operations.dryCall(callOf(...values)));
  }

  callFunction(
    isDry: boolean,
    from: ArrayValue,
    to: ArrayValue,
    signature: string,
    values: ArrayValue,
    gasLimit: CadenceNumber,
    value: CadenceNumber,
    resultTypes: ArrayValue | null,
  ): Composite {
    const data = concatBytes(keccakOfText(signature).subarray(0, 4), Uint8Array.from(encodeValues(values)));
    const call = { ...callOf(from, to, byteArray([]), gasLimit, value), data };
    return decodedResultOf(isDry ? this.#operations.dryCall(call) : this.#operations.call("call", call), resultTypes);
  }

  run(transactions: ArrayValue, coinbase: ArrayValue): ArrayValue {
    const payloads = transactions.items.filter((item) => item instanceof ArrayValue).map(bytesFrom);
    return new ArrayValue(
      arrayOf(evmType("Result")),
      this.#operations.run(payloads, addressOf(coinbase)).map(resultOf),
    );
  }

  dryRun(transaction: ArrayValue, from: ArrayValue): Composite {
    return resultOf(this.#operations.dryRun(bytesFrom(transaction), addressOf(from)));
  }

  latestBlock(): Composite {
    const { height, hash, totalSupply, timestamp } = lastBlockOf(this.$state, running().world);
    return evmStruct("EVMBlock", height, `0x${toHex(hash)}`, narrow(totalSupply), timestamp);
  }

  commitBlock(): void {
    emitBlock(commitBlock(this.$state, running().world));
  }

  runAs(...values: CallArguments): Composite {
    this.#requireTesting("runTxAs");
    return this.call(...values);
  }

  load(address: ArrayValue, slot: string): ArrayValue {
    this.#requireTesting("load");
    return variableBytes(fromHex(this.#draft().slot(addressOf(address), wordOf(slot, "slot"))));
  }

  store(address: ArrayValue, slot: string, value: string): void {
    this.#requireTesting("store");
    const [draft, owner, key, word] = [this.#draft(), addressOf(address), wordOf(slot, "slot"), wordOf(value, "value")];
    if (word === draft.slot(owner, key)) return;
    if (!draft.exists(owner)) failInEvm("slot belongs to a non-existing account");
    draft.setSlot(owner, key, word);
    draft.commit();
  }

  #draft(): Draft {
    charge(STATE_READ_WEIGHT);
    return new Draft(this.$state);
  }

  #requireTesting(name: string): void {
    const { network } = this.#settings;
    if (network !== "testing")
      fail("not-supported", `\`EVM.${name}\` exists only under test, not on Flow's ${network}`);
  }
}

function bytesFrom(array: ArrayValue): Uint8Array {
  return Uint8Array.from(bytesOf(array));
}

function addressOf(bytes: ArrayValue): string {
  return toHex(bytesFrom(bytes));
}

function wordOf(text: string, name: string): string {
  const [, digits] = /^(?:0x)?([\da-f]{64})$/.exec(text.toLowerCase()) ?? [];
  return (
    digits ??
    fail(
      "evm",
      `Invalid hex string${text.length === 64 || text.length === 66 ? "" : " length"} for EVM ${name}: it takes 64 digits, with or without 0x`,
    )
  );
}

function callOf(...[from, to, data, gasLimit, value]: CallArguments): Call {
  return {
    from: addressOf(from),
    to: addressOf(to),
    data: bytesFrom(data),
    gasLimit: BigInt(gasLimit),
    value: BigInt(value),
  };
}
