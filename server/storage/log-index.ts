// Gives the numbers that were added under a key, from disk. All of it can be worked out from the log, so a part that is
// missing or damaged is simply made again, and a later release is free to lay it out otherwise.
//
// The index is a series of parts, each a hash table for one stretch of the log. Only the last is in memory. A file is:
//
//     checksum | where the stretch starts and ends | where each bucket starts | the entries, bucket by bucket

import { createHash } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import { crc32 } from "node:zlib";
import { onDisk, readAt, readIfPresent, writeWhole } from "./files.ts";
import { paths } from "./folder.ts";

/** A place between two records of the log. */
export interface LogPosition {
  readonly bytes: number;
  readonly lines: number;
}

const BUCKETS = 1024;
/** A part is closed once it has this many entries. */
const PART_SIZE = 65_536;
/** Seeds the checksum, so that a part of another layout counts as damaged. */
const LAYOUT = 1;

const NUMBER = 6;
/** An entry is a key's fingerprint, and a number. */
const ENTRY = 2 * NUMBER;
const [START, END_BYTES, END_LINES, DIRECTORY] = [4, 4 + NUMBER, 4 + 2 * NUMBER, 4 + 3 * NUMBER];
const ENTRIES = DIRECTORY + (BUCKETS + 1) * NUMBER;

interface ClosedPart {
  readonly file: number;
  /** All that comes before the entries. */
  readonly head: Buffer;
}

export class LogIndex {
  /** It knows the records before this. */
  end: LogPosition = { bytes: 0, lines: 0 };
  readonly #folder: string;
  readonly #partSize: number;
  readonly #closed: ClosedPart[] = [];
  /** Of the open part. Each bucket holds fingerprints and numbers in turn. */
  #buckets = emptyBuckets();
  #start = 0;

  /** Reads the parts that fit a log of this size. */
  constructor(folder: string, logSize: number, partSize = PART_SIZE) {
    this.#folder = folder;
    this.#partSize = partSize;
    for (let part = this.#readNext(logSize); part; part = this.#readNext(logSize)) {
      this.end = { bytes: numberAt(part, END_BYTES), lines: numberAt(part, END_LINES) };
      if (this.#closeIfFull(part)) continue;
      this.#buckets = this.#buckets.map((_, bucket) => numbersIn(part.subarray(...spanOf(part, bucket))));
      break;
    }
  }

  /** Takes the next record of the log. */
  add(length: number, entries: readonly (readonly [key: string, number: number])[]): void {
    for (const [key, number] of entries) {
      const { bucket, fingerprint } = hashOf(key);
      const held = this.#buckets[bucket] ?? [];
      if (!numbersWith(fingerprint, held).includes(number)) held.push(fingerprint, number);
    }
    this.end = { bytes: this.end.bytes + length, lines: this.end.lines + 1 };
  }

  /** Very rarely, one of them was added under another key. */
  *find(key: string): Iterable<number> {
    const { bucket, fingerprint } = hashOf(key);
    yield* numbersWith(fingerprint, this.#buckets[bucket] ?? []);
    for (const { file, head } of this.#closed.toReversed()) {
      const [from, to] = spanOf(head, bucket);
      const entries = onDisk(`read the index in ${this.#folder}`, () => readAt(file, from, to - from));
      yield* numbersWith(fingerprint, numbersIn(entries));
    }
  }

  /** The log must be synced first. */
  save(): void {
    const part = this.#encode();
    writeWhole(this.#nextPath(), part);
    this.#closeIfFull(part);
  }

  close(): void {
    for (const { file } of this.#closed.splice(0)) closeSync(file);
  }

  #nextPath(): string {
    return paths.indexPart(this.#folder, this.#closed.length);
  }

  #readNext(logSize: number): Buffer | undefined {
    const part = readIfPresent(this.#nextPath());
    const isSound = part && part.length >= ENTRIES && part.readUInt32BE() === checksumOf(part);
    return isSound && numberAt(part, START) === this.#start && numberAt(part, END_BYTES) <= logSize ? part : undefined;
  }

  #closeIfFull(part: Buffer): boolean {
    if (part.length < ENTRIES + this.#partSize * ENTRY) return false;
    const file = onDisk(`open ${this.#nextPath()}`, () => openSync(this.#nextPath(), "r"));
    this.#closed.push({ file, head: Buffer.from(part.subarray(0, ENTRIES)) });
    this.#buckets = emptyBuckets();
    this.#start = this.end.bytes;
    return true;
  }

  #encode(): Buffer {
    const part = Buffer.alloc(this.#buckets.reduce((size, { length }) => size + length * NUMBER, ENTRIES));
    const write = (number: number, offset: number): number => part.writeUIntBE(number, offset, NUMBER);
    write(this.#start, START);
    write(this.end.bytes, END_BYTES);
    write(this.end.lines, END_LINES);
    let [directory, offset] = [write(ENTRIES, DIRECTORY), ENTRIES];
    for (const bucket of this.#buckets) {
      for (const number of bucket) offset = write(number, offset);
      directory = write(offset, directory);
    }
    part.writeUInt32BE(checksumOf(part));
    return part;
  }
}

function emptyBuckets(): number[][] {
  return Array.from({ length: BUCKETS }, () => []);
}

function hashOf(key: string): { bucket: number; fingerprint: number } {
  const digest = createHash("sha256").update(key).digest();
  return { bucket: digest.readUInt16BE(NUMBER) % BUCKETS, fingerprint: numberAt(digest, 0) };
}

function checksumOf(part: Buffer): number {
  return crc32(part.subarray(START), LAYOUT);
}

function numberAt(bytes: Buffer, offset: number): number {
  return bytes.readUIntBE(offset, NUMBER);
}

function spanOf(head: Buffer, bucket: number): [from: number, to: number] {
  return [numberAt(head, DIRECTORY + bucket * NUMBER), numberAt(head, DIRECTORY + (bucket + 1) * NUMBER)];
}

function numbersIn(entries: Buffer): number[] {
  const numbers: number[] = [];
  for (let offset = 0; offset + NUMBER <= entries.length; offset += NUMBER) numbers.push(numberAt(entries, offset));
  return numbers;
}

function numbersWith(fingerprint: number, bucket: readonly number[]): number[] {
  return bucket.filter((_, index) => index % 2 === 1 && bucket[index - 1] === fingerprint);
}
