// How runs make up a chain: blocks, what they put out, and going back. `Chain` and `Test` are both built on this.

import { fail } from "../core/failure.ts";
import { change } from "../core/journal.ts";
import { defaultLimits } from "../core/meter.ts";
import type { JsonEvent } from "../export/json-cadence.ts";
import type { BlocksState } from "../state/blocks.ts";
import { History, type Version } from "../state/history.ts";
import { Records, type RecordsState } from "../state/records.ts";
import { clock } from "../values/ownership/container.ts";
import type { Execution } from "./execution.ts";
import type { RunKind, Terms } from "./metering.ts";
import { type Run, run } from "./run.ts";
import type { World } from "./world.ts";

export interface Checkpoint {
  readonly version: Version;
  readonly blocks: Readonly<BlocksState>;
  readonly records: Readonly<RecordsState>;
  /** The checkpoint of the last committed block, where heights are kept. */
  readonly lastBlock: Checkpoint | undefined;
}

/** Hears of what a ledger has just done. */
export interface LedgerObserver {
  /** Of each transaction in the open block, the network's own too. */
  ran?(done: Run<unknown>): void;
  committed?(): void;
  restored?(): void;
}

/** A world has one ledger, and every run that is to last goes through it. */
export class Ledger {
  readonly #world: World;
  readonly #history = new History();
  readonly records = new Records();
  #lastBlock: Checkpoint | undefined;
  declare observer?: LedgerObserver | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  /** From now on `reset` can go back to any height, and no event or log is dropped. */
  keepEverything(): void {
    this.records.limit = Infinity;
    this.#lastBlock = this.snapshot();
  }

  /** Runs on the last committed block, and discards the changes. */
  script<Result>(action: (execution: Execution) => Result, terms?: Terms): Run<Result> {
    return run(this.#world, "roll-back", this.#counted("script", terms, action));
  }

  /** Runs in the open block, and leaves that open. */
  transaction<Result>(action: (execution: Execution) => Result, terms?: Terms): Run<Result> {
    const { blocks, isBare, billing } = this.#world;
    const counted = this.#counted("transaction", terms, action);
    if (billing && terms && !terms.isExempt) return billing.transact(counted, terms);
    blocks.showsOpenBlock = !isBare;
    const done = run(this.#world, "commit", counted);
    const { events, logs } = done.execution;
    if ("changes" in done) {
      this.#history.record(done.changes);
      this.records.add(blocks.currentHeight, events, logs);
      if (!isBare) blocks.state.transactionCount++;
    } else {
      this.records.add(blocks.currentHeight, [], logs);
      this.#keepDraws(done.execution);
    }
    blocks.showsOpenBlock = false;
    this.observer?.ran?.(done);
    return done;
  }

  /** The scheduled transactions that are due run last in the block. */
  commitBlock(): void {
    const { network, blocks } = this.#world;
    network.closeBlock();
    blocks.commit();
    if (this.#lastBlock) this.#lastBlock = this.snapshot();
    this.observer?.committed?.();
  }

  /** Commits a block at the new time. */
  moveTime(seconds: number): void {
    const { blocks } = this.#world;
    const time = blocks.now + seconds;
    if (time < 0 || time > LAST_SECOND) fail("invalid-option", `no block can have the time ${time}`);
    blocks.moveTime(seconds);
    this.commitBlock();
  }

  /** Of committed blocks, oldest first. */
  events(fromHeight = 0, isWanted: (type: string) => boolean = () => true): JsonEvent[] {
    return this.records.events(fromHeight, this.#world.blocks.height, isWanted);
  }

  /** Of the transactions in committed blocks, failed ones too. Needs `keepEverything`. */
  logs(): string[] {
    return this.records.logs(this.#world.blocks.height);
  }

  snapshot(): Checkpoint {
    return {
      version: this.#history.mark(),
      blocks: { ...this.#world.blocks.state },
      records: { ...this.records.state },
      lastBlock: this.#lastBlock,
    };
  }

  /** Any checkpoint of this ledger, earlier or later, as often as wanted. */
  restore({ version, blocks, records, lastBlock }: Checkpoint): void {
    this.#history.travelTo(version);
    clock.now++;
    this.#world.blocks.state = { ...blocks };
    this.records.state = { ...records };
    this.#lastBlock = lastBlock;
    this.observer?.restored?.();
  }

  /** Goes back to just after that block was committed, or to the first that was kept. Needs `keepEverything`. */
  reset(height: number): void {
    let block = this.#lastBlock;
    if (!block || height > block.blocks.height) {
      fail("invalid-height", `cannot reset to height ${height}: the last block is ${this.#world.blocks.height}`);
    }
    while (block.blocks.height > height && block.lastBlock) block = block.lastBlock;
    this.restore({ ...block, lastBlock: block });
  }

  /** A transaction that is sent again after a failure gets other random numbers, as it does on Flow. */
  #keepDraws({ draws }: Execution): void {
    const skip = () => Object.assign(change(this.#world.counters), { draws });
    const kept = draws && run(this.#world, "genesis", skip, defaultLimits);
    if (kept && "changes" in kept) this.#history.record(kept.changes);
  }

  #counted<Result>(kind: RunKind, terms: Terms | undefined, action: (execution: Execution) => Result): typeof action {
    const { metering } = this.#world;
    if (!metering || !terms) return action;
    return (execution) => {
      execution.terms = terms;
      return metering.count(execution, kind, terms, () => action(execution));
    };
  }
}

/** The whole part of `UFix64.max`. */
const LAST_SECOND = 184_467_440_737;
