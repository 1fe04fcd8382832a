// One EVM transaction, around its bytecode: whether it may start, and what it pays.

import { meter } from "../../../runtime-js/core/meter.ts";
import { deployedAddress, openReceiver } from "../base/accounts.ts";
import { largest, smallest } from "../base/amounts.ts";
import { checksummed, NO_BYTES } from "../base/bytes.ts";
import { ARCH_ADDRESS, type CallResult, COINBASE, type Log, type Message, type Surroundings } from "../base/engine.ts";
import { type Fork, GAS_CAP, TRANSACTION_GAS } from "../base/forks.ts";
import { failed, invalid, OUT_OF_GAS, type Problem } from "../base/problems.ts";
import type { Draft } from "./draft.ts";
import { ownedAccountCode, RECEIVE_GAS } from "./owned-accounts.ts";

export interface Outcome {
  readonly problem: Problem | undefined;
  readonly gasUsed: bigint;
  readonly data: Uint8Array;
  readonly logs: readonly Log[];
  /** The address of the contract, after a deployment that has succeeded. */
  readonly deployed: string | undefined;
}

export interface Context extends Surroundings {
  readonly state: Draft;
  runBytecode(message: Message, gas: bigint): CallResult;
}

/** What Flow reports for a transaction that it refuses. */
const REFUSAL_GAS = 1000n;

export const NO_OUTPUT = { problem: undefined, data: NO_BYTES, logs: [], deployed: undefined };

export function refused(problem: Problem): Outcome {
  return { ...NO_OUTPUT, problem, gasUsed: REFUSAL_GAS };
}

export function applyMessage(message: Message, context: Context): Outcome {
  const { from, to, nonce, gasLimit, gasPrice } = message;
  const { state, fork } = context;
  const sender = state.account(from);
  const shortage = lackOfFunds(message, sender.balance);
  if (shortage) return refused(shortage);
  // An oddity of Flow: a transaction that is refused after this point has paid for all of its gas, and gets none back.
  state.addBalance(from, -gasLimit * gasPrice);
  const costs = upFrontCosts(message, fork);
  const problem = problemAtStart(message, costs, fork);
  if (problem) return refused(problem);

  state.update(from, { nonce: sender.nonce + 1n });
  const result = call(message, gasLimit - costs.intrinsic, context);
  const spent = gasLimit - result.gasLeft;
  const gasUsed = largest(spent - smallest(result.refund, spent / 5n), costs.floor);
  state.addBalance(from, (gasLimit - gasUsed) * gasPrice);
  state.addBalance(COINBASE, gasUsed * gasPrice);
  return { ...result, gasUsed, deployed: to || result.problem ? undefined : deployedAddress(from, nonce) };
}

function lackOfFunds({ from, value, gasLimit, maxGasPrice }: Message, balance: bigint): Problem | undefined {
  const wanted = gasLimit * maxGasPrice + value;
  if (wanted <= balance) return undefined;
  const amounts = wanted >> 256n ? "required balance exceeds 256 bits" : `have ${balance} want ${wanted}`;
  const message = `insufficient funds for gas * price + value: address ${checksummed(from)} ${amounts}`;
  return { code: invalid.funds, message };
}

interface Costs {
  /** Is paid before any code runs. */
  readonly intrinsic: bigint;
  /** The least that the whole transaction pays. */
  readonly floor: bigint;
}

function upFrontCosts({ to, data, accessList, authorizations }: Message, fork: Fork): Costs {
  const others = BigInt(data.reduce((count, byte) => count + Number(byte > 0), 0));
  const zeros = BigInt(data.length) - others;
  const addresses = BigInt(accessList.length);
  const keys = BigInt(accessList.flatMap(([, each]) => each).length);
  const common = TRANSACTION_GAS + (20n * addresses + 32n * keys) * fork.accessByteGas;
  const creation = to ? 0n : fork.creationGas + fork.accountGas + 2n * BigInt(Math.ceil(data.length / 32));
  const lists = 2400n * addresses + 1900n * keys + BigInt(authorizations.length) * fork.authorizationGas;
  return {
    intrinsic: common + 4n * zeros + 16n * others + creation + lists,
    floor: common + zeros * fork.floor.zeroByte + others * fork.floor.otherByte,
  };
}

function problemAtStart({ to, data, gasLimit }: Message, { intrinsic, floor }: Costs, fork: Fork): Problem | undefined {
  const lack = (code: number, words: string, wanted: bigint): Problem => {
    return { code, message: `${words}: have ${gasLimit}, want ${wanted}` };
  };
  if (gasLimit < intrinsic) return lack(invalid.intrinsicGas, "intrinsic gas too low", intrinsic);
  if (gasLimit < floor) return lack(invalid.other, "insufficient gas for floor data gas cost", floor);
  if (to || data.length <= fork.longestInitCode) return undefined;
  const message = `max initcode size exceeded: code size ${data.length} limit ${fork.longestInitCode}`;
  return { code: invalid.initCodeSize, message };
}

function call(message: Message, gas: bigint, context: Context): CallResult {
  const { from, to, value } = message;
  const price = priceOfPlainTransfer(message, context);
  if (!to || price === undefined) return runWithinFuel(message, gas, context);
  if (gas < price) return { ...NO_OUTPUT, problem: OUT_OF_GAS, gasLeft: 0n, refund: 0n };
  if (value > 0n) openReceiver(context.state, to);
  context.state.addBalance(from, -value);
  context.state.addBalance(to, value);
  return { ...NO_OUTPUT, gasLeft: gas - price, refund: 0n };
}

/** Moving FLOW to a wallet or to a Cadence-owned account needs no engine. Under Amsterdam it does, since it leaves a log. */
function priceOfPlainTransfer({ to, data, authorizations }: Message, { state, fork }: Context): bigint | undefined {
  if (!to || mayBePrecompile(to) || authorizations.length > 0 || fork.name !== "osaka") return undefined;
  const { code } = state.account(to);
  if (code.bytes.length === 0) return 0n;
  return code === ownedAccountCode() && data.length === 0 ? RECEIVE_GAS : undefined;
}

/** Ethereum's lie at 0x01 to 0x11 and at 0x100. */
function mayBePrecompile(address: string): boolean {
  return address === ARCH_ADDRESS || /^0{37}(00[^0]|01[01]|100)$/.test(address);
}

/**
 * Gas is paid as fuel afterwards, so a call must not get more than could be paid for: a dry run may ask for any amount.
 * What is held back goes unnoticed unless the call runs out, and then the fuel does too.
 */
function runWithinFuel(message: Message, gas: bigint, context: Context): CallResult {
  const given = smallest(gas, largest(BigInt(Math.floor(meter.fuel)), GAS_CAP));
  const result = context.runBytecode(message, given);
  const hasHalted = result.problem && result.problem.code !== failed.reverted && result.gasLeft === 0n;
  return hasHalted ? result : { ...result, gasLeft: result.gasLeft + gas - given };
}
