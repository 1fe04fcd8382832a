import { addressOfRole } from "../../network/genesis.ts";
import manifest from "../../package.json" with { type: "json" };
import { type NetworkName, networkNames } from "../../runtime-js/world/network.ts";
import { readAccount } from "../execution/accounts.ts";
import { faultOf, flowErrorOf, type Program, runScript } from "../execution/programs.ts";
import { unsignedSubmission } from "../execution/unsigned.ts";
import type { Store } from "../history/store.ts";
import type {
  Account,
  AccountEvents,
  BlockEvents,
  BlockSelector,
  Collection,
  EventFilter,
  NodeVersion,
  TransactionResult,
} from "../model/answers.ts";
import { refuse, ServerError } from "../model/errors.ts";
import { heightIn, ZERO_ID } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { Address, Block, ExecutedTransaction, Identifier, Submission, Transaction } from "../model/records.ts";
import { accountEventReader } from "./account-events.ts";
import { Admission } from "./admission.ts";
import { collectionIn, eventsIn, resultIn, testOf } from "./results.ts";
import { Sequencer } from "./sequencer.ts";
import type { Monitor, ServiceSettings } from "./settings.ts";
import { eventStream, statusStream } from "./streams.ts";

/** The network, as every protocol sees it. A refusal throws `ServerError`. */
export class Service {
  readonly network: NetworkName;
  /** Such as `flow-emulator`. */
  readonly chainId: string;
  readonly serviceAddress: Address;
  /** For the admin routes, which move the chain. */
  readonly sequencer: Sequencer;
  readonly #store: Store;
  readonly #settings: ServiceSettings;
  readonly #monitor: Monitor;
  readonly #admission: Admission;
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(store: Store, settings: ServiceSettings, monitor: Monitor = {}) {
    this.serviceAddress = store.world.network.serviceAddress;
    this.network = networkNames.find((name) => addressOfRole(name, "service") === this.serviceAddress) ?? "testing";
    // FCL knows no network of tests, and treats a chain as local only under the emulator's name.
    this.chainId = `flow-${this.network === "testing" ? "emulator" : this.network}`;
    this.sequencer = new Sequencer(store, monitor);
    this.#store = store;
    this.#settings = settings;
    this.#monitor = monitor;
    this.#admission = new Admission(this.sequencer, settings, this.network);
    const tick = () => this.commitBlock().catch((error) => monitor.problem?.(error));
    this.#timer = settings.blockTime > 0 ? setInterval(tick, settings.blockTime) : undefined;
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    try {
      // Their senders have been told that they were accepted.
      if (this.sequencer.hasPending) await this.commitBlock();
    } finally {
      await this.#store.close();
    }
  }

  nodeVersion(): NodeVersion {
    return {
      semver: `v${manifest.version}`,
      commit: manifest.name,
      sporkId: ZERO_ID,
      protocolVersion: 0,
      sporkRootBlockHeight: 0,
      nodeRootBlockHeight: this.#store.lowestHeight,
    };
  }

  block(at?: BlockSelector): Block {
    if (!at) return this.#store.latest;
    if ("id" in at)
      return this.sequencer.blockWithId(at.id) ?? refuse("not-found", `could not find block with ID ${at.id}`);
    const { lowestHeight: lowest, latest } = this.#store;
    const block = this.#store.blockAt(at.height);
    return (
      block ??
      refuse(
        "not-found",
        `could not find block at height ${at.height}: the kept heights are ${lowest} to ${latest.height}`,
      )
    );
  }

  collection(id: Identifier): Collection {
    const block = this.#store.blockAt(heightIn(id));
    const collection = block && collectionIn(block);
    return collection?.id === id ? collection : refuse("not-found", `could not find collection with ID ${id}`);
  }

  /** Of a block: one, or none. */
  collectionsOf(block: Block): Collection[] {
    return [collectionIn(block) ?? []].flat();
  }

  account(address: Address, at?: BlockSelector): Account {
    return this.sequencer.withStateAt(this.block(at).height, () => readAccount(this.#store.world, address));
  }

  /** The arguments and the result are texts of JSON-Cadence. */
  executeScript(source: string, args: readonly string[], at?: BlockSelector): string {
    const program: Program = { kind: "script", source, arguments: args };
    return this.sequencer.withStateAt(this.block(at).height, () => {
      const done = runScript(this.#store.world, program, this.#settings.scriptGas);
      if (!("error" in done)) {
        this.#monitor.script?.(done.execution.logs, undefined);
        return done.result;
      }
      const fault = faultOf(done.error, done.execution, program);
      this.#monitor.script?.(done.execution.logs, fault);
      refuse("invalid", flowErrorOf(fault).message);
    });
  }

  /** Settles once the transaction is accepted, which without a block time is once it is sealed and stored. */
  async sendTransaction(transaction: Transaction): Promise<Identifier> {
    const { submission, size } = this.#admit(transaction);
    if (this.#timer) this.sequencer.enqueue(submission, size);
    else this.sequencer.commit(submission);
    await this.#store.flush();
    return submission.id;
  }

  /** A transaction of the server's own, which needs no signature and gets a block at once. It may have failed. */
  async transact(script: string, args: readonly string[], authorizers: readonly Address[]): Promise<TransactionResult> {
    const parts = { script, arguments: args, authorizers, payer: this.serviceAddress };
    const submission = unsignedSubmission("host", parts, { parentId: this.#store.latest.id, index: 0 });
    this.sequencer.commit(submission);
    const result = this.transactionResult(submission.id);
    await this.#store.flush();
    return result;
  }

  /** A block of the pending transactions and then `extra`, and of the scheduled ones that are due. */
  async commitBlock(...extra: Submission[]): Promise<Block> {
    const block = this.sequencer.commit(...extra);
    await this.#store.flush();
    return block;
  }

  transaction(id: Identifier): Submission {
    return this.sequencer.pending(id) ?? this.executedTransaction(id);
  }

  executedTransaction(id: Identifier): ExecutedTransaction {
    return this.#find(id)?.transaction ?? refuse("not-found", `could not find transaction with ID ${id}`);
  }

  /** An ID that the network does not know has the status `Unknown`, as on the emulator. */
  transactionResult(id: Identifier): TransactionResult {
    const found = this.#find(id);
    if (found) return resultIn(found.block, found.transaction, found.index);
    return {
      transactionId: id,
      status: this.sequencer.pending(id) ? "Pending" : "Unknown",
      events: [],
      computation: 0,
    };
  }

  resultsOf(block: Block): TransactionResult[] {
    return block.transactions.map((transaction, index) => resultIn(block, transaction, index));
  }

  idOfScheduled(scheduledId: string): Identifier {
    const block = this.#store.blockAt(this.#store.heightOfScheduled(scheduledId) ?? -1);
    const found = block?.transactions.find((transaction) => transaction.scheduledId === scheduledId);
    return found?.id ?? refuse("not-found", `could not find a scheduled transaction ${scheduledId} that has run`);
  }

  /** Both heights are included. An end above the latest block means the latest. */
  eventsInRange(type: string, startHeight: number, endHeight: number): BlockEvents[] {
    const isWanted = testOf({ types: [type] });
    return this.blocksInRange(startHeight, endHeight, limits.eventRange).map((block) => eventsIn(block, isWanted));
  }

  eventsInBlocks(type: string, ids: readonly Identifier[]): BlockEvents[] {
    if (ids.length > limits.eventRange)
      refuse("invalid", `at most ${limits.eventRange} IDs can be requested at a time`);
    const isWanted = testOf({ types: [type] });
    return [...new Set(ids)].map((id) => eventsIn(this.block({ id }), isWanted));
  }

  /** Both heights are included. An end above the latest block means the latest. */
  blocksInRange(start: number, end: number, most: number): Block[] {
    if (start > end) refuse("invalid", "start height must be less than or equal to end height");
    if (end - start >= most) refuse("invalid", `height range ${end - start + 1} exceeds maximum allowed of ${most}`);
    const length = Math.max(1, Math.min(end, this.#store.latest.height) - start + 1);
    return Array.from({ length }, (_, offset) => this.block({ height: start + offset }));
  }

  // A subscription is refused as it is made, and ends when `signal` is aborted, which its maker must do in any case.
  // It holds nothing but its place in the chain, so a reader that is slow must only wait before it asks for more.

  /** Every block from `start` on, which may be still to come. */
  subscribeToBlocks(start: BlockSelector, signal: AbortSignal): AsyncIterable<Block> {
    const isAhead = start && "height" in start && start.height > this.#store.latest.height;
    const { height } = isAhead ? start : this.block(start);
    return this.sequencer.subscriptions.open(signal).blocks(height);
  }

  /** Blocks without a wanted event are left out, but for one in every `heartbeat`. By default none is. */
  subscribeToEvents(
    start: BlockSelector,
    filter: EventFilter,
    heartbeat: number | undefined,
    signal: AbortSignal,
  ): AsyncIterable<BlockEvents> {
    const isWanted = testOf(filter);
    return eventStream(this.subscribeToBlocks(start, signal), (block) => eventsIn(block, isWanted), heartbeat);
  }

  /** The same for the network's own events about accounts. `filter.addresses` names those accounts. */
  subscribeToAccounts(
    start: BlockSelector,
    filter: EventFilter,
    heartbeat: number | undefined,
    signal: AbortSignal,
  ): AsyncIterable<AccountEvents> {
    const read = accountEventReader(filter);
    return eventStream(this.subscribeToBlocks(start, signal), read, heartbeat);
  }

  /** Each status in turn, up to `Sealed`. */
  subscribeToStatuses(id: Identifier, signal: AbortSignal): AsyncIterable<TransactionResult> {
    return statusStream(this.sequencer.subscriptions.open(signal), this.#store, () => this.transactionResult(id));
  }

  #admit(transaction: Transaction): ReturnType<Admission["admit"]> {
    try {
      return this.#admission.admit(transaction);
    } catch (error) {
      if (error instanceof ServerError) this.#monitor.refusal?.(error.message);
      throw error;
    }
  }

  #find(id: Identifier): { block: Block; transaction: ExecutedTransaction; index: number } | undefined {
    const height = this.#store.heightOfTransaction(id);
    const block = height === undefined ? undefined : this.#store.blockAt(height);
    const index = block?.transactions.findIndex((transaction) => transaction.id === id) ?? -1;
    const transaction = block?.transactions[index];
    return block && transaction && { block, transaction, index };
  }
}
