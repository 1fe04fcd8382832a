// What the service answers with, apart from the records themselves. Each protocol gives these its own shape.

import type { HashAlgorithm, SignatureAlgorithm } from "./keys.ts";
import type {
  Address,
  BlockHeader,
  EmittedEvent,
  ExecutedTransaction,
  Identifier,
  TransactionError,
} from "./records.ts";

/** Absent for the latest block. */
export type BlockSelector = { readonly height: number } | { readonly id: Identifier } | undefined;

/** A block has one, unless only the system's transactions ran in it. */
export interface Collection {
  readonly id: Identifier;
  readonly block: BlockHeader;
  readonly transactions: readonly ExecutedTransaction[];
}

export interface Event extends EmittedEvent {
  readonly transactionId: Identifier;
  readonly transactionIndex: number;
  readonly eventIndex: number;
}

export interface BlockEvents {
  readonly block: BlockHeader;
  readonly events: readonly Event[];
}

export interface AccountEvents extends BlockEvents {
  /** An event may concern two accounts. */
  readonly byAccount: ReadonlyMap<Address, readonly Event[]>;
}

/** An event passes if any list names it, and every event passes if all are empty. */
export interface EventFilter {
  readonly types?: readonly string[] | undefined;
  /** Of the accounts whose contracts declare the events. */
  readonly addresses?: readonly Address[] | undefined;
  /** Such as `A.0ae53cb6e3f42a79.FlowToken`. */
  readonly contracts?: readonly string[] | undefined;
}

/** In the order of Flow's numbers for them, from 0. */
export const transactionStatuses = ["Unknown", "Pending", "Finalized", "Executed", "Sealed", "Expired"] as const;
export type TransactionStatus = (typeof transactionStatuses)[number];

export interface TransactionResult {
  readonly transactionId: Identifier;
  readonly status: TransactionStatus;
  /** Absent until the transaction is in a block. */
  readonly block?: BlockHeader | undefined;
  readonly collectionId?: Identifier | undefined;
  readonly error?: TransactionError | undefined;
  readonly events: readonly Event[];
  readonly computation: number;
}

export interface AccountKey {
  readonly index: number;
  /** In hexadecimal, without `0x`. */
  readonly publicKey: string;
  readonly signatureAlgorithm: SignatureAlgorithm;
  readonly hashAlgorithm: HashAlgorithm;
  /** 1,000 is the full weight. */
  readonly weight: number;
  readonly sequenceNumber: number;
  readonly isRevoked: boolean;
}

export interface Account {
  readonly address: Address;
  /** In hundred-millionths of a FLOW. */
  readonly balance: bigint;
  readonly keys: readonly AccountKey[];
  /** The source of each, by its name. */
  readonly contracts: ReadonlyMap<string, string>;
}

export interface NodeVersion {
  readonly semver: string;
  readonly commit: string;
  readonly sporkId: Identifier;
  readonly protocolVersion: number;
  readonly sporkRootBlockHeight: number;
  /** The lowest block that is still kept. */
  readonly nodeRootBlockHeight: number;
}
