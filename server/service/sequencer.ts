// Decides what goes into each block, and moves the chain: forwards by a block, and back by a rollback or a snapshot.

import type { Checkpoint } from "../../runtime-js/world/ledger.ts";
import { blockOf, type Outcome, observedBy, runBlock } from "../execution/producer.ts";
import type { Store } from "../history/store.ts";
import { quote, refuse } from "../model/errors.ts";
import { blockId, heightIn } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { Block, BlockHeader, Identifier, Submission } from "../model/records.ts";
import type { Monitor } from "./settings.ts";
import { Subscriptions } from "./subscriptions.ts";

const LONGEST_SNAPSHOT_NAME = 200;

export class Sequencer {
  readonly store: Store;
  readonly subscriptions: Subscriptions;
  readonly #monitor: Monitor;
  readonly #pending = new Map<Identifier, Submission>();
  #pendingBytes = 0;
  /** The state after each of the latest blocks. A checkpoint copies nothing, but keeps all later changes alive. */
  readonly #states = new Map<number, Checkpoint>();

  constructor(store: Store, monitor: Monitor) {
    this.store = store;
    this.subscriptions = new Subscriptions(store);
    this.#monitor = monitor;
    this.restart();
  }

  blockWithId(id: Identifier): Block | undefined {
    const block = this.store.blockAt(heightIn(id));
    return block?.id === id ? block : undefined;
  }

  get hasPending(): boolean {
    return this.#pending.size > 0;
  }

  pending(id: Identifier): Submission | undefined {
    return this.#pending.get(id);
  }

  has(id: Identifier): boolean {
    return this.#pending.has(id) || this.store.heightOfTransaction(id) !== undefined;
  }

  /** It waits for the next `commit`. */
  enqueue(submission: Submission, size: number): void {
    if (this.#pending.size >= limits.pendingTransactions || this.#pendingBytes + size > limits.pendingBytes) {
      const limit = `${limits.pendingTransactions} transactions or ${limits.pendingBytes} bytes`;
      refuse("too-many", `the next block is full at ${limit}: send the transaction again after it`);
    }
    this.store.addPending?.(submission);
    this.#pending.set(submission.id, submission);
    this.#pendingBytes += size;
    this.subscriptions.wake();
  }

  /** Makes a block of the pending transactions and then `extra`. If the store refuses it, nothing has happened. */
  commit(...extra: Submission[]): Block {
    const { world } = this.store;
    const submissions = [...this.#pending.values(), ...extra];
    const now = Date.now() + world.blocks.state.offset * 1000;
    const header = this.nextHeader(Math.max(this.store.latest.timestamp, now), submissions);
    const before = world.ledger.snapshot();
    let outcomes: Outcome[];
    try {
      outcomes = runBlock(world, header, submissions, this.#idAt);
      this.store.append(blockOf(header, outcomes));
    } catch (error) {
      this.#restore(before);
      throw error;
    }
    this.#dropPending();
    this.announce(outcomes);
    return this.store.latest;
  }

  nextHeader(timestamp: number, submissions: readonly Submission[]): BlockHeader {
    const { id: parentId, height } = this.store.latest;
    const header = { parentId, height: height + 1, timestamp };
    return { id: blockId(header, submissions), ...header };
  }

  /** The store has just got a block with these outcomes. */
  announce(outcomes: readonly Outcome[]): void {
    this.#keepState();
    this.subscriptions.wake();
    for (const outcome of outcomes) this.#monitor.transaction?.(outcome, this.store.latest);
  }

  /** Runs `action`, which must change nothing, on the state after a block. */
  withStateAt<Result>(height: number, action: () => Result): Result {
    if (height === this.store.latest.height) return action();
    const [past, present] = [this.#stateAt(height), this.store.world.ledger.snapshot()];
    this.#restore(past);
    try {
      return action();
    } finally {
      this.#restore(present);
    }
  }

  rollBack(height: number): void {
    const latest = this.store.latest.height;
    if (height > latest) refuse("invalid", `cannot roll back to height ${height}: the latest block is ${latest}`);
    const [past, present] = [this.#stateAt(height), this.store.world.ledger.snapshot()];
    this.#restore(past);
    try {
      this.store.rollBack(height);
    } catch (error) {
      this.#restore(present);
      throw error;
    }
    this.#forgetAbove(height);
  }

  saveSnapshot(name: string): void {
    const names = this.store.snapshotNames();
    if (name === "" || name.length > LONGEST_SNAPSHOT_NAME) {
      refuse("invalid", `a snapshot needs a \`name\` of 1 to ${LONGEST_SNAPSHOT_NAME} characters`);
    }
    if (names.includes(name)) refuse("conflict", `there is a snapshot ${quote(name)} already`);
    if (names.length >= limits.snapshots) refuse("too-large", `a chain can have ${limits.snapshots} snapshots at most`);
    this.store.saveSnapshot(name);
  }

  loadSnapshot(name: string): void {
    if (!this.store.snapshotNames().includes(name)) refuse("not-found", `there is no snapshot ${quote(name)}`);
    observedBy(this.store.world, {}, () => this.store.loadSnapshot(name));
    this.restart();
  }

  /** The store has another chain than before, or the first. */
  restart(): void {
    this.store.world.blocks.idAt = this.#idAt;
    this.#states.clear();
    this.#keepState();
    this.#forgetAbove(this.store.latest.height);
  }

  readonly #idAt = (height: number): Identifier | undefined => this.store.blockAt(height)?.id;

  #keepState(): void {
    const { world, latest } = this.store;
    world.blocks.state.id = latest.id;
    this.#states.set(latest.height, world.ledger.snapshot());
    this.#states.delete(latest.height - limits.keptStates);
  }

  #stateAt(height: number): Checkpoint {
    const state = height >= this.store.lowestHeight ? this.#states.get(height) : undefined;
    if (state) return state;
    const lowest = Math.max(this.store.lowestHeight, Math.min(...this.#states.keys()));
    refuse(
      "out-of-range",
      `the state at height ${height} is no longer kept: the lowest height that has one is ${lowest}`,
    );
  }

  #restore(state: Checkpoint): void {
    const { world } = this.store;
    observedBy(world, {}, () => world.ledger.restore(state));
  }

  #forgetAbove(height: number): void {
    for (const kept of this.#states.keys()) if (kept > height) this.#states.delete(kept);
    this.#dropPending();
    this.subscriptions.rewind();
  }

  #dropPending(): void {
    this.#pending.clear();
    this.#pendingBytes = 0;
  }
}
