// Runs a campaign's tasks in other threads, and in this one whenever those have enough to do.

import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { Executor } from "../../testing/fuzz/campaign.ts";
import type { Searcher, Task, TaskResult } from "../../testing/fuzz/searcher.ts";
import { newCounter, openThread } from "../node/threads.ts";
import type { SuiteSettings } from "./suite.ts";

export interface WorkerData extends SuiteSettings {
  /** Its one item is set once tasks are to end early. */
  readonly stop: Int32Array;
}

/** A thread takes these in order, so each task runs with exactly the results that were sent before it. */
export type Order = { readonly task: Task } | { readonly taught: TaskResult };

export type Answer = TaskResult | "ready";

/** One to work on and one in store, since this thread hands out none while it runs a task itself. */
const TASKS_PER_THREAD = 2;

/** How long this thread works before it attends to timers, signals and the other threads, in milliseconds. */
const LONGEST_STRETCH = 10;

interface Thread {
  readonly worker: Worker;
  /** Oldest first. */
  readonly waiting: { resolve(result: TaskResult): void; reject(error: unknown): void }[];
  isReady: boolean;
}

export class Threads implements Executor {
  readonly #searcher: Searcher;
  readonly #stop = newCounter();
  readonly #threads: Thread[];
  #crash: { readonly error: unknown } | undefined;

  constructor(searcher: Searcher, settings: SuiteSettings, jobs: number) {
    this.#searcher = searcher;
    this.#threads = Array.from({ length: jobs - 1 }, () => this.#open({ ...settings, stop: this.#stop }));
  }

  get isStopped(): boolean {
    return Atomics.load(this.#stop, 0) !== 0;
  }

  stop(): void {
    Atomics.store(this.#stop, 0, 1);
  }

  async start(task: Task): Promise<{ result: Promise<TaskResult> }> {
    if (this.#crash) throw this.#crash.error;
    const thread = this.#threads.find(({ isReady, waiting }) => isReady && waiting.length < TASKS_PER_THREAD);
    if (!thread) return { result: Promise.resolve(await this.#runHere(task)) };
    thread.worker.postMessage({ task } satisfies Order);
    const result = new Promise<TaskResult>((resolve, reject) => thread.waiting.push({ resolve, reject }));
    // The campaign awaits it only in its turn.
    result.catch(() => {});
    return { result };
  }

  teach(taught: TaskResult): void {
    for (const { worker } of this.#threads) worker.postMessage({ taught } satisfies Order);
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  async #runHere(task: Task): Promise<TaskResult> {
    const work = this.#searcher.run(task);
    for (let since = performance.now(); ; ) {
      const { done, value } = work.next(this.isStopped);
      if (done || performance.now() - since > LONGEST_STRETCH) {
        await setImmediate();
        since = performance.now();
      }
      if (done) return value;
    }
  }

  #open(data: WorkerData): Thread {
    const worker = openThread("fuzz", data);
    const thread: Thread = { worker, waiting: [], isReady: false };
    worker.on("message", (answer: Answer) => {
      if (answer === "ready") thread.isReady = true;
      else thread.waiting.shift()?.resolve(answer);
    });
    worker.on("error", (error) => {
      this.#crash = { error };
      for (const { reject } of thread.waiting) reject(error);
    });
    return thread;
  }
}
