import { saveState } from "../../emulator/saved-state/save-state.ts";
import manifest from "../../package.json" with { type: "json" };
import type { World } from "../../runtime-js/world/world.ts";
import type { ChainSettings } from "../execution/genesis.ts";
import type { Store } from "../history/store.ts";
import type { Block, Identifier, Submission } from "../model/records.ts";
import { type BlockLog, type Branch, keysOf } from "./block-log.ts";
import { type Checkpoint, type Head, readCheckpoint, worldAt } from "./checkpoint.ts";
import { writeWhole } from "./files.ts";
import { paths } from "./folder.ts";
import type { Unlock } from "./lock.ts";
import type { PendingLog } from "./pending.ts";
import { encodeRecord } from "./record.ts";
import { SaveSchedule } from "./save-schedule.ts";

export const RELEASE: string = manifest.version;

/** What stays the same for as long as a folder is open. */
export interface OpenFolder {
  readonly path: string;
  readonly log: BlockLog;
  readonly pending: PendingLog;
  readonly settings: ChainSettings;
  readonly createWorld: () => World;
  readonly unlock: Unlock;
  readonly warn: (message: string) => void;
}

/** The chain as it is now. */
export interface Present {
  readonly world: World;
  readonly latest: Block;
  readonly branch: Branch;
  readonly snapshots: readonly string[];
}

/**
 * A new block goes to the log. Any other change, such as a rollback, takes place when `state.json` is replaced. So the
 * log holds nothing but blocks, and those after the saved state follow each other.
 */
export class FolderStore implements Store {
  readonly #folder: OpenFolder;
  readonly #schedule: SaveSchedule;
  #present: Present;
  #closing: Promise<void> | undefined;

  constructor(folder: OpenFolder, present: Present) {
    this.#folder = folder;
    this.#present = present;
    this.#schedule = new SaveSchedule(
      () => this.save(),
      (reason) => folder.warn(`${reason}. No block is lost, but the next start must run the latest ones again`),
    );
  }

  get world(): World {
    return this.#present.world;
  }

  get latest(): Block {
    return this.#present.latest;
  }

  get lowestHeight(): number {
    return this.#present.branch[0]?.[0] ?? 0;
  }

  blockAt(height: number): Block | undefined {
    const { latest, branch } = this.#present;
    if (height === latest.height) return latest;
    const isKept = Number.isInteger(height) && height >= this.lowestHeight && height < latest.height;
    return isKept ? this.#folder.log.blockAt(branch, height) : undefined;
  }

  heightOfTransaction(id: Identifier): number | undefined {
    for (const height of this.#folder.log.heightsOf(id)) {
      if (this.blockAt(height)?.transactions.some((each) => keysOf(each).includes(id))) return height;
    }
    return undefined;
  }

  heightOfScheduled(scheduledId: string): number | undefined {
    return this.heightOfTransaction(scheduledId);
  }

  append(block: Block): void {
    this.#folder.log.append(block);
    this.#present = { ...this.#present, latest: block };
    this.#schedule.noteBlock(block);
    this.#clearPending();
  }

  addPending(submission: Submission): void {
    this.#folder.pending.add(submission);
  }

  async flush(): Promise<void> {
    await Promise.all([this.#folder.log.flush(), this.#folder.pending.flush()]);
  }

  rollBack(height: number): void {
    this.#moveTo(this.world, this.#present.branch, height);
  }

  snapshotNames(): string[] {
    return [...this.#present.snapshots];
  }

  /** Without a checkpoint, the snapshot is of the present. */
  saveSnapshot(name: string, checkpoint = checkpointOf(this.#present)): void {
    const { snapshots } = this.#present;
    writeWhole(paths.snapshot(this.#folder.path, snapshots.length), encodeRecord(checkpoint));
    this.save({ ...this.#present, snapshots: [...snapshots, name] });
  }

  loadSnapshot(name: string): void {
    const path = paths.snapshot(this.#folder.path, this.#present.snapshots.indexOf(name));
    const checkpoint = readCheckpoint(path);
    this.#moveTo(worldAt(checkpoint, path, this.#folder.createWorld), checkpoint.branch, checkpoint.height);
  }

  /** Writes `state.json`, and only then takes `next` for the present. */
  save(next = this.#present): void {
    const { path, log, settings } = this.#folder;
    this.#schedule.time(() => {
      log.save();
      const head: Head = { release: RELEASE, settings, log: log.end, snapshots: next.snapshots, ...checkpointOf(next) };
      writeWhole(paths.state(path), encodeRecord(head));
    });
    this.#present = next;
  }

  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  async #close(): Promise<void> {
    this.#schedule.finish();
    await this.#folder.log.close();
    await this.#folder.pending.close();
    await this.#folder.unlock();
  }

  /** The next block will stand at the end of the log, however far back this one is. */
  #moveTo(world: World, from: Branch, height: number): void {
    const { log } = this.#folder;
    const branch: Branch = [...from.filter(([first]) => first <= height), [height + 1, log.end.lines]];
    this.save({ ...this.#present, world, branch, latest: log.blockAt(branch, height) });
    this.#clearPending();
  }

  /** Comes once they are in a block, or dropped. That has happened even if this fails. */
  #clearPending(): void {
    const { log, pending } = this.#folder;
    if (pending.isEmpty) return;
    try {
      log.flushNow();
      pending.clear();
    } catch {
      // `flush` reports a failed sync, and the next start passes over a transaction that has a block.
    }
  }
}

function checkpointOf({ latest, branch, world }: Present): Checkpoint {
  return { height: latest.height, blockId: latest.id, branch, state: saveState(world) };
}
