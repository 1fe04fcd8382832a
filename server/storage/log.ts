import * as fs from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { refuse, ServerError } from "../model/errors.ts";
import { diskError, onDisk, readAt, refuseDamaged, syncFolder, writeAt } from "./files.ts";
import { contentOf, isSound, NEWLINE } from "./record.ts";

const USUAL_RECORD = 8 * 1024;
const CHUNK = 1024 * 1024;

export interface Line {
  readonly offset: number;
  readonly record: Buffer;
}

/** A file of records that only grows. */
export class Log {
  readonly path: string;
  /** In bytes. */
  size: number;
  readonly #file: number;
  /** Both count writes. An earlier process may have left one unsynced. */
  #written = 1;
  #synced = 0;
  #syncing: Promise<void> | undefined;
  /** After a failed sync, the system may have dropped what it could not write. No later sync would tell. */
  #failure: unknown;

  constructor(path: string, isNew: boolean) {
    this.path = path;
    this.#file = onDisk(`open ${path}`, () => fs.openSync(path, isNew ? "w+" : "r+"));
    this.size = fs.fstatSync(this.#file).size;
    if (isNew) onDisk(`write ${path}`, () => syncFolder(dirname(path)));
  }

  /** The JSON of the record that starts there. */
  read(offset: number): string {
    const [line] = this.lines(offset, USUAL_RECORD);
    if (line && isSound(line.record)) return contentOf(line.record);
    this.refuseDamageAt(offset);
  }

  /** Up to the end of the file. The last may lack its line break. */
  *lines(start: number, chunk = CHUNK): Iterable<Line> {
    for (let offset = start, length = chunk; ; ) {
      const bytes = onDisk(`read ${this.path}`, () => readAt(this.#file, offset, length));
      let from = 0;
      for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, from)) {
        yield { offset: offset + from, record: bytes.subarray(from, end + 1) };
        from = end + 1;
      }
      if (bytes.length < length) {
        if (from < bytes.length) yield { offset: offset + from, record: bytes.subarray(from) };
        return;
      }
      if (from === 0) length *= 4;
      offset += from;
    }
  }

  /** Of one that is not sound. A write that was cut short lacks its line break, or has zeros after a loss of power. */
  isTorn({ offset, record }: Line): boolean {
    return offset + record.length === this.size && (record.at(-1) !== NEWLINE || record.includes(0));
  }

  refuseDamageAt(offset: number, remedy?: string): never {
    refuseDamaged(this.path, `the record at byte ${offset} does not match its checksum`, remedy);
  }

  /** Once this returns, the record outlives the process. A failure leaves no part of it. */
  append(record: Buffer): void {
    if (this.#failure) throw this.#failure;
    const { size, nlink } = onDisk(`write ${this.path}`, () => fs.fstatSync(this.#file));
    if (size !== this.size || nlink === 0) {
      refuse("unavailable", `another program has changed or removed ${this.path}: start the server again`);
    }
    try {
      writeAt(this.#file, record, size);
    } catch (error) {
      this.cutAt(size);
      throw diskError(`write ${this.path}`, error);
    }
    this.size += record.length;
    this.#written++;
  }

  cutAt(size: number): void {
    onDisk(`write ${this.path}`, () => fs.ftruncateSync(this.#file, size));
    this.size = size;
  }

  /** All who ask while the disk is busy share the next sync. */
  async flush(): Promise<void> {
    const written = this.#written;
    while (this.#synced < written) {
      if (this.#failure) throw this.#failure;
      this.#syncing ??= this.#syncInBackground();
      await this.#syncing;
    }
  }

  flushNow(): void {
    if (this.#synced < this.#written && !this.#failure) {
      try {
        fs.fdatasyncSync(this.#file);
        this.#synced = this.#written;
      } catch (error) {
        this.#failure = diskError(`write ${this.path}`, error);
      }
    }
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    while (this.#syncing) await this.#syncing;
    this.#failure = new ServerError("unavailable", "the server has been closed");
    fs.closeSync(this.#file);
  }

  async #syncInBackground(): Promise<void> {
    const written = this.#written;
    try {
      await promisify(fs.fdatasync)(this.#file);
      this.#synced = Math.max(this.#synced, written);
    } catch (error) {
      this.#failure = diskError(`write ${this.path}`, error);
    }
    this.#syncing = undefined;
  }
}
