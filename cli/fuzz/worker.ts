// The entry of a thread that helps with a search.

import { parentPort, workerData } from "node:worker_threads";
import { Searcher } from "../../testing/fuzz/searcher.ts";
import { Project } from "../project/project.ts";
import { setUpSuite } from "./suite.ts";
import type { Answer, Order, WorkerData } from "./threads.ts";

const data: WorkerData = workerData;
const searcher = new Searcher(setUpSuite(new Project(data.project), data).sessions);
const answer = (message: Answer) => parentPort?.postMessage(message);

parentPort?.on("message", (order: Order) => {
  if ("taught" in order) return searcher.learn(order.taught);
  const work = searcher.run(order.task);
  let progress = work.next();
  while (!progress.done) progress = work.next(Atomics.load(data.stop, 0) !== 0);
  answer(progress.value);
});
answer("ready");
