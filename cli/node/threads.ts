// Threads that share a list of work, each taking the next item when it is free.

import type { Worker } from "node:worker_threads";

/** What a thread is given is copied, and `process.env` cannot be. */
interface ThreadData {
  readonly project: { readonly env: object };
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

export function openThread<Data extends ThreadData>(entry: URL, data: Data): Worker {
  const workerData = { ...data, project: { ...data.project, env: { ...data.project.env } } };
  return new (process.getBuiltinModule("node:worker_threads").Worker)(entry, { workerData });
}

/** Settles once the thread has ended. */
export async function startThread<Data extends ThreadData, Message>(
  entry: URL,
  data: Data,
  onMessage: (message: Message) => void,
): Promise<void> {
  const worker = openThread(entry, data);
  await new Promise((resolve, reject) => worker.on("message", onMessage).on("error", reject).on("exit", resolve));
}
