import type {
  Account,
  BlockEvents,
  BlockSelector,
  Collection,
  EventFilter,
  NodeVersion,
  TransactionResult,
} from "../model/answers.ts";
import type { Address, Block, Identifier, Submission, Transaction } from "../model/records.ts";

/** The network, as every protocol sees it. A refusal throws `ServerError`. */
export interface Service {
  /** Such as `flow-emulator`. */
  readonly chainId: string;
  readonly serviceAddress: Address;
  nodeVersion(): NodeVersion;

  block(at?: BlockSelector): Block;
  collection(id: Identifier): Collection;
  /** Of a block: one, or none. */
  collectionsOf(block: Block): Collection[];
  account(address: Address, at?: BlockSelector): Account;
  /** The arguments and the result are texts of JSON-Cadence. */
  executeScript(script: string, args: readonly string[], at?: BlockSelector): string;

  /** Settles once the transaction is accepted, which without a block time is once it is sealed and stored. */
  sendTransaction(transaction: Transaction): Promise<Identifier>;
  /** A transaction of the server's own, which needs no signature and gets a block at once. It may have failed. */
  transact(script: string, args: readonly string[], authorizers: readonly Address[]): Promise<TransactionResult>;
  transaction(id: Identifier): Submission;
  /** An ID that the network does not know has the status `Unknown`, as on the emulator. */
  transactionResult(id: Identifier): TransactionResult;
  resultsOf(block: Block): TransactionResult[];
  idOfScheduled(scheduledId: string): Identifier;

  /** Both heights are included. An end above the latest block means the latest. */
  eventsInRange(type: string, startHeight: number, endHeight: number): BlockEvents[];
  eventsInBlocks(type: string, ids: readonly Identifier[]): BlockEvents[];

  // A subscription is refused as it is made, and ends when `signal` is aborted, which its maker must do in any case.
  // It holds nothing but its place in the chain, so a reader that is slow must only wait before it asks for more.

  /** Every block from `start` on. */
  subscribeToBlocks(start: BlockSelector, signal: AbortSignal): AsyncIterable<Block>;
  /** Blocks without a wanted event are left out, but for one in every `heartbeat`. */
  subscribeToEvents(
    start: BlockSelector,
    filter: EventFilter,
    heartbeat: number | undefined,
    signal: AbortSignal,
  ): AsyncIterable<BlockEvents>;
  /** Each status in turn, up to `Sealed`. */
  subscribeToStatuses(id: Identifier, signal: AbortSignal): AsyncIterable<TransactionResult>;
}
