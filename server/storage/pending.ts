// With a block time, a transaction is accepted before it has a block. Until then it waits in a log of its own.

import { existsSync } from "node:fs";
import type { Submission } from "../model/records.ts";
import { paths } from "./folder.ts";
import { Log } from "./log.ts";
import { contentOf, encodeRecord, isSound } from "./record.ts";

export class PendingLog {
  readonly #path: string;
  /** Most folders never need the file. */
  #log: Log | undefined;

  constructor(folder: string) {
    this.#path = paths.pending(folder);
    if (existsSync(this.#path)) this.#log = new Log(this.#path, false);
  }

  get isEmpty(): boolean {
    return !this.#log?.size;
  }

  read(): Submission[] {
    const log = this.#log;
    if (!log) return [];
    return [...log.lines(0)].flatMap((line) => {
      if (isSound(line.record)) return JSON.parse(contentOf(line.record));
      return log.isTorn(line) ? [] : log.refuseDamageAt(line.offset, "remove the file to give up those transactions");
    });
  }

  add(submission: Submission): void {
    this.#log ??= new Log(this.#path, true);
    this.#log.append(encodeRecord(submission));
  }

  async flush(): Promise<void> {
    await this.#log?.flush();
  }

  clear(): void {
    if (!this.isEmpty) this.#log?.cutAt(0);
  }

  async close(): Promise<void> {
    await this.#log?.close();
  }
}
