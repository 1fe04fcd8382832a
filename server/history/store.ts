import type { World } from "../../runtime-js/world/world.ts";
import type { Block, Identifier, Submission } from "../model/records.ts";

/**
 * Keeps a chain: its blocks, and the state after the latest. A method that fails throws `ServerError` and changes
 * nothing. The service calls them only between runs.
 */
export interface Store {
  /** Only `loadSnapshot` may replace it. Scripts at past heights move it, but put it back before they return. */
  readonly world: World;
  readonly latest: Block;
  /** The height of the oldest block that is kept. */
  readonly lowestHeight: number;

  blockAt(height: number): Block | undefined;
  /** The height of the block that holds a transaction. */
  heightOfTransaction(id: Identifier): number | undefined;
  heightOfScheduled(scheduledId: string): number | undefined;

  /** `world` has just run the block. Once this returns, the block outlives the process. */
  append(block: Block): void;
  /** For a transaction that waits for the next `append`. A store that outlives the process must not lose it. */
  addPending?(submission: Submission): void;
  /** Settles once all that was appended would outlive the machine too. No transaction is acknowledged before. */
  flush(): Promise<void>;
  /** Forgets the blocks above a kept height, to which `world` has just gone back. */
  rollBack(height: number): void;

  snapshotNames(): string[];
  /** The name is new, and is any text. */
  saveSnapshot(name: string): void;
  /** The name is one of `snapshotNames`. It brings back both blocks and state, and every snapshot stays usable. */
  loadSnapshot(name: string): void;

  close(): Promise<void>;
}
