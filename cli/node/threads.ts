// Threads that share a list of work, each taking the next item when it is free.

import type { MessagePort, Worker } from "node:worker_threads";

/** What a thread is given is copied, and `process.env` cannot be. */
interface ThreadData {
  readonly project: { readonly env: object };
}

/** A call with one test file never asks, and so does not load `node:os`. */
export function coreCount(): number {
  return process.getBuiltinModule("node:os").availableParallelism();
}

/** All threads see the same one. Its one item is the index of the next piece of work. */
export function newCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** The items that no other thread has taken first. */
export function* claims<Item>(counter: Int32Array, items: readonly Item[]): Iterable<Item> {
  for (let item = items[Atomics.add(counter, 0, 1)]; item !== undefined; item = items[Atomics.add(counter, 0, 1)])
    yield item;
}

/** It calls the `runThread` of that command. */
export function openThread<Data extends ThreadData>(command: string, data: Data): Worker {
  const workerData = { ...data, project: { ...data.project, env: { ...data.project.env } } };
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  return new Worker(new URL("./thread.cjs", import.meta.url), { argv: [command], workerData });
}

/** What a thread was given, and its line to the main one. */
export function thisThread<Data extends ThreadData>(): { data: Data; port: MessagePort } {
  const { workerData, parentPort } = process.getBuiltinModule("node:worker_threads");
  if (!parentPort) throw new Error("this is the main thread");
  return { data: workerData, port: parentPort };
}

/** The threads that help the main one. They all get the same data. */
export class Threads<Data extends ThreadData, Message> {
  readonly #start: () => Promise<unknown>;
  readonly #endings: Promise<unknown>[] = [];

  constructor(command: string, data: Data, onMessage: (message: Message) => void) {
    this.#start = () =>
      new Promise((resolve, reject) => {
        openThread(command, data).on("message", onMessage).on("error", reject).on("exit", resolve);
      });
  }

  /** The main thread counts as one. */
  growTo(wanted: number): void {
    while (this.#endings.length + 1 < wanted) this.#endings.push(this.#start());
  }

  /** Their messages arrive only while the main thread waits. */
  async receive(): Promise<void> {
    if (this.#endings.length > 0) await new Promise(setImmediate);
  }

  async ended(): Promise<void> {
    await Promise.all(this.#endings);
  }
}
