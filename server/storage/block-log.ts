// The log keeps every block that was ever made, also those that a rollback has left behind. A branch says which of them
// form the chain now.

import type { Block, ExecutedTransaction } from "../model/records.ts";
import { refuseDamaged } from "./files.ts";
import { paths } from "./folder.ts";
import { type Line, Log } from "./log.ts";
import { LogIndex, type LogPosition } from "./log-index.ts";
import { contentOf, encodeRecord, isSound } from "./record.ts";

/** From each height up to the next one, the blocks stand on consecutive lines of the log. Lines count from 0. */
export type Branch = readonly (readonly [height: number, line: number])[];

/** To check more at each start would make that grow with the history. An older record is checked when it is read. */
const CHECKED_AT_START = 16 * 1024 * 1024;
/** Clients mostly ask for the latest blocks. */
const CACHED_BYTES = 1024 * 1024;

export class BlockLog {
  readonly #log: Log;
  readonly #index: LogIndex;
  /** By line, the oldest first. */
  readonly #cache = new Map<number, { readonly block: Block; readonly size: number }>();
  #cachedBytes = 0;

  constructor(folder: string, isNew: boolean) {
    this.#log = new Log(paths.blocks(folder), isNew);
    this.#index = new LogIndex(folder, this.#log.size);
  }

  /** Of the last whole record, once `check` has run. */
  get end(): LogPosition {
    return this.#index.end;
  }

  /**
   * Checks the latest records and indexes the new ones, without writing. All before `saved` were synced, so only a
   * later one can be torn. Tells whether there is anything to `cutTorn` or to `save`.
   */
  check(saved: LogPosition): boolean {
    const log = this.#log;
    if (log.size < saved.bytes) refuseDamaged(log.path, `it has only ${log.size} of its ${saved.bytes} bytes`);
    const indexed = this.end.bytes;
    const start = Math.min(indexed, Math.max(0, saved.bytes - CHECKED_AT_START));
    for (const { offset, record } of log.lines(start)) {
      // Unless the index leads there, the start is in the middle of a line.
      if (offset === start && start > 0 && start < indexed) continue;
      if (!isSound(record)) this.#requireTorn({ offset, record }, saved);
      else if (offset >= indexed) this.#noteBlock(JSON.parse(contentOf(record)), record.length);
    }
    return indexed !== log.size;
  }

  cutTorn(): void {
    if (this.end.bytes < this.#log.size) this.#log.cutAt(this.end.bytes);
  }

  /** The height must be one of the branch. */
  blockAt(branch: Branch, height: number): Block {
    const [from, first] = branch.findLast(([from]) => from <= height) ?? [0, 0];
    const line = first + height - from;
    const cached = this.#cache.get(line);
    if (cached) return cached.block;
    for (const offset of this.#index.find(`line ${line}`)) {
      const text = this.#log.read(offset);
      const block: Block = JSON.parse(text);
      if (block.height === height) return this.#keep(line, block, text.length);
    }
    refuseDamaged(this.#log.path, `line ${line + 1} is not block ${height}`);
  }

  /** Those at which any branch may have the transaction with this ID, or the scheduled one with this number. */
  heightsOf(key: string): Iterable<number> {
    return this.#index.find(key);
  }

  append(block: Block): void {
    const record = encodeRecord(block);
    this.#log.append(record);
    this.#keep(this.end.lines, block, record.length);
    this.#noteBlock(block, record.length);
  }

  flush(): Promise<void> {
    return this.#log.flush();
  }

  flushNow(): void {
    this.#log.flushNow();
  }

  /** Syncs the log, and then writes the index. */
  save(): void {
    this.#log.flushNow();
    this.#index.save();
  }

  async close(): Promise<void> {
    this.#index.close();
    await this.#log.close();
  }

  #requireTorn(line: Line, saved: LogPosition): void {
    const log: Log = this.#log;
    if (line.offset < saved.bytes) log.refuseDamageAt(line.offset);
    if (log.isTorn(line)) return;
    const cut = `give up the blocks from there on by cutting the file to ${line.offset} bytes`;
    log.refuseDamageAt(line.offset, `restore the folder from a backup, or ${cut}`);
  }

  #noteBlock({ height, transactions }: Block, length: number): void {
    const { bytes, lines } = this.end;
    const heights = transactions.flatMap(keysOf).map((key) => [key, height] as const);
    this.#index.add(length, [[`line ${lines}`, bytes], ...heights]);
  }

  #keep(line: number, block: Block, size: number): Block {
    this.#cache.set(line, { block, size });
    this.#cachedBytes += size;
    for (const [oldest, entry] of this.#cache) {
      if (this.#cachedBytes <= CACHED_BYTES || oldest === line) break;
      this.#cache.delete(oldest);
      this.#cachedBytes -= entry.size;
    }
    return block;
  }
}

/** The number of a scheduled transaction is too short to be an ID. */
export function keysOf({ id, scheduledId }: ExecutedTransaction): string[] {
  return scheduledId === undefined ? [id] : [id, scheduledId];
}
