// What the chain asks of the engine, which is a file of its own and shares no code with the runtime.
//
// A bundle holds its own runtime, and gets whichever engine the page has imported, perhaps that of a later release. So
// the engine is found through a global symbol, and this interface may grow but never change.

import type { Fork } from "./forks.ts";
import type { Problem } from "./problems.ts";

export interface Code {
  readonly bytes: Uint8Array;
  readonly hash: Uint8Array;
}

export interface Account {
  /** In attoflow. */
  readonly balance: bigint;
  readonly nonce: bigint;
  readonly code: Code;
}

/** The state as one transaction has changed it so far. Keys and values of slots are 64 hexadecimal digits. */
export interface WorkingState {
  /** An address that nothing has used has an empty account. */
  account(address: string): Account;
  exists(address: string): boolean;
  update(address: string, fields: Partial<Account>): void;
  remove(address: string): void;
  slot(address: string, key: string): string;
  /** As it was before the transaction. */
  originalSlot(address: string, key: string): string;
  setSlot(address: string, key: string, value: string): void;
  /** Gives a function that undoes all later changes. */
  checkpoint(): () => void;
}

/** Lets an account run another's code, by EIP-7702. */
export interface Authorization {
  /** Absent if the signature is bad, or is for another chain. */
  readonly signer: string | undefined;
  readonly nonce: bigint;
  readonly delegate: string;
}

export interface Message {
  readonly from: string;
  /** Absent in a deployment. */
  readonly to: string | undefined;
  readonly data: Uint8Array;
  readonly value: bigint;
  readonly nonce: bigint;
  readonly gasLimit: bigint;
  readonly gasPrice: bigint;
  /** The sender must be able to pay this price, even where it pays less. */
  readonly maxGasPrice: bigint;
  readonly accessList: readonly (readonly [address: string, keys: readonly string[]])[];
  readonly authorizations: readonly Authorization[];
}

export interface SignedTransaction {
  readonly type: number;
  readonly hash: Uint8Array;
  /** Its `from` means nothing while there is a `signatureProblem`. */
  readonly message: Message;
  readonly signatureProblem: Problem | undefined;
  readonly isUnsigned: boolean;
  /** A dry run gives no account, and so skips the checks of nonce, code and gas limit. */
  problemFor(from: string, account: Account | undefined, fork: Fork): Problem | undefined;
}

export interface OpenBlock {
  readonly height: number;
  readonly timestamp: number;
  readonly randomness: Uint8Array;
  hashAt(height: number): Uint8Array;
}

export interface OwnershipProof {
  readonly evmAddress: Uint8Array;
  readonly signedData: Uint8Array;
  readonly keyIndices: readonly bigint[];
  readonly flowAddress: Uint8Array;
  readonly pathName: string;
  readonly signatures: readonly Uint8Array[];
}

/** The answers of Cadence Arch. Those that run Cadence are `undefined` if that fails. */
export interface Arch {
  flowBlockHeight(): number;
  revertibleRandom(): bigint;
  randomSource(height: bigint): Uint8Array | undefined;
  verifyOwnership(proof: OwnershipProof): boolean | undefined;
}

export interface Surroundings {
  readonly fork: Fork;
  readonly chainId: number;
  readonly state: WorkingState;
  readonly block: OpenBlock;
  readonly arch: Arch;
}

export type Log = readonly [address: Uint8Array, topics: readonly Uint8Array[], data: Uint8Array];

export interface CallResult {
  readonly problem: Problem | undefined;
  readonly gasLeft: bigint;
  readonly refund: bigint;
  readonly data: Uint8Array;
  readonly logs: readonly Log[];
}

/** What ends the Cadence program, since Flow has no result for it. */
export interface Abort {
  readonly abort: string;
}

export interface Engine {
  /** The sender's nonce has been raised and its gas bought. `gas` is what the intrinsic costs have left. */
  execute(message: Message, gas: bigint, surroundings: Surroundings): CallResult | Abort;
  decodeTransaction(bytes: Uint8Array, chainId: number): SignedTransaction | Abort;
  /** The reason that Flow puts into the event, which it has for a `require` or a panic. */
  revertReason(data: Uint8Array): string | undefined;
  /** For people. It completes "reverted …". */
  describeRevert(data: Uint8Array): string;
}

export const ENGINE_KEY = Symbol.for("cadence-js/evm");

export const ARCH_ADDRESS = "0000000000000000000000010000000000000001";

/** Every fee goes here first. */
export const COINBASE = "0000000000000000000000030000000000000000";
