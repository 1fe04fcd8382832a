// The library's functions are `async` only so that state may come from a disk. Ours never does, and the build removes
// each `async` and `await`, from these files too.

import type { EVMRunCallOpts, ExecResult } from "@ethereumjs/evm";
import { Address } from "@ethereumjs/util";
import { largest } from "../base/amounts.ts";
import { fromHex, NO_BYTES } from "../base/bytes.ts";
import {
  type Abort,
  ARCH_ADDRESS,
  type CallResult,
  COINBASE,
  type Message,
  type OpenBlock,
  type Surroundings,
} from "../base/engine.ts";
import { GAS_CAP } from "../base/forks.ts";
import { applyAuthorizations } from "./delegation.ts";
import { FlowEvm } from "./flow-evm.ts";
import { problemOf } from "./halts.ts";

/** By fork and chain. One is taken out while it runs, so that none is used again after an exception has passed through it. */
const idle = new Map<string, FlowEvm>();

const NO_BLOB_FEE = new Error("Flow has no blobs, and cannot tell their base fee");

export function execute(message: Message, gas: bigint, surroundings: Surroundings): CallResult | Abort {
  const key = `${surroundings.fork.name} ${surroundings.chainId}`;
  const evm = idle.get(key) ?? new FlowEvm(surroundings);
  let result: CallResult | undefined;
  idle.delete(key);
  try {
    void (async () => {
      result = await run(evm, message, gas, surroundings);
    })();
  } catch (error) {
    if (error === NO_BLOB_FEE) return { abort: NO_BLOB_FEE.message };
    throw error;
  }
  if (!result) throw new Error("the EVM's engine was built without being made synchronous");
  idle.set(key, evm);
  return result;
}

async function run(evm: FlowEvm, message: Message, gas: bigint, surroundings: Surroundings): Promise<CallResult> {
  const { from, to, data, value, gasPrice } = message;
  const { state, fork, block } = surroundings;
  evm.begin(surroundings);
  warmUp(evm, message);
  const authorizationRefund = applyAuthorizations(message, surroundings, (address) =>
    evm.journal.addAlwaysWarmAddress(address),
  );
  // The library charges for a contract's account itself. Under Amsterdam, gas above the cap may only buy new state.
  const available = to ? gas : gas + fork.accountGas;
  const reserved = fork.gasCap === undefined && available > GAS_CAP ? available - GAS_CAP : 0n;
  evm.stateGasReservoir = reserved;
  evm.executionStateGasUsed = 0n;
  const { execResult } = await evm.runCall({
    block: headerOf(block),
    caller: new Address(fromHex(from)),
    ...(to && { to: new Address(fromHex(to)) }),
    data,
    value,
    gasPrice,
    gasLimit: available - reserved,
    skipNonceIncrement: true,
  });
  for (const address of destroyedBy(execResult)) state.remove(address.slice(2));
  const { initCodeResult } = evm;
  const hasCodeFailed = execResult.exceptionError && initCodeResult && !initCodeResult.exceptionError;
  // A deployment that fails pays for no account, even if it has used all its gas.
  const gasLeft = available - reserved - execResult.executionGasUsed + evm.stateGasReservoir;
  return {
    problem: problemOf(execResult, evm),
    gasLeft: !to && execResult.exceptionError ? largest(gasLeft, fork.accountGas) : gasLeft,
    refund: (execResult.gasRefund ?? 0n) + authorizationRefund,
    data: (hasCodeFailed ? initCodeResult : execResult).returnValue ?? NO_BYTES,
    logs: execResult.logs ?? [],
  };
}

/** Arch is not among the addresses that are warm from the start. */
function warmUp({ journal, precompiles }: FlowEvm, { from, to, accessList }: Message): void {
  const builtIn = [...precompiles.keys()].filter((address) => address !== ARCH_ADDRESS);
  for (const address of [from, to ?? from, COINBASE, ...builtIn]) journal.addAlwaysWarmAddress(address);
  for (const [address, keys] of accessList) {
    journal.addAlwaysWarmAddress(address);
    for (const key of keys) journal.addAlwaysWarmSlot(address, key);
  }
}

/** A contract goes only if it destroys itself in the transaction that has made it. */
function destroyedBy({ selfdestruct, createdAddresses }: ExecResult): string[] {
  return [...(selfdestruct?.keys() ?? [])].filter((address) => createdAddresses?.has(address));
}

function headerOf(block: OpenBlock): NonNullable<EVMRunCallOpts["block"]> {
  return {
    header: {
      number: BigInt(block.height),
      timestamp: BigInt(block.timestamp),
      coinbase: new Address(fromHex(COINBASE)),
      difficulty: 0n,
      gasLimit: 2n ** 64n - 1n,
      baseFeePerGas: 0n,
      slotNumber: 0n,
      get prevRandao() {
        return block.randomness;
      },
      getBlobGasPrice() {
        throw NO_BLOB_FEE;
      },
    },
  };
}
