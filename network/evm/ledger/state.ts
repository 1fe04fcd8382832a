import { change, type Journaled, journal } from "../../../runtime-js/core/journal.ts";
import { Table } from "../../../runtime-js/core/table.ts";
import type { Account, Log } from "../base/engine.ts";

export interface CommittedBlock {
  readonly height: number;
  readonly hash: Uint8Array;
  readonly timestamp: number;
  /** In attoflow. */
  readonly totalSupply: bigint;
  /** The time of the Flow block that committed it, which the next EVM block takes as its own. */
  readonly committedAt: number;
}

/** Of a transaction in the open block. */
export interface Receipt {
  readonly hash: Uint8Array;
  readonly index: number;
  /** As Ethereum numbers them. A direct call counts as a legacy transaction. */
  readonly type: number;
  readonly hasSucceeded: boolean;
  /** By this transaction and the earlier ones of its block. */
  readonly gasUsed: bigint;
  readonly logs: readonly Log[];
  readonly earlier: Receipt | undefined;
}

/** All that the EVM keeps. It changes through the journal, and so is undone with the Cadence that changed it. */
export class EvmState implements Journaled {
  readonly $epoch = journal.epoch;
  readonly accounts = new Table<string, Account>();
  /** By address and key, joined. A slot that holds zero is left out. */
  readonly slots = new Table<string, string>();
  /** The hashes of the latest blocks, each at its height modulo `KEPT_HASHES`. */
  readonly blockHashes = new Table<number, Uint8Array>();
  /** Absent until the first EVM transaction: see `blocks.ts`. */
  readonly lastBlock: CommittedBlock | undefined = undefined;
  readonly lastReceipt: Receipt | undefined = undefined;
  readonly totalSupply: bigint = 0n;

  copy(): EvmState {
    const copy = new EvmState();
    this.accounts.visit((account, address) => copy.accounts.set(address, account));
    this.slots.visit((value, key) => copy.slots.set(key, value));
    this.blockHashes.visit((hash, place) => copy.blockHashes.set(place, hash));
    const { lastBlock, lastReceipt, totalSupply } = this;
    return Object.assign(change(copy), { lastBlock, lastReceipt, totalSupply });
  }
}
