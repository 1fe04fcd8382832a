// What a thread does that helps with a search.

import { Searcher } from "../../testing/fuzz/searcher.ts";
import { thisThread } from "../node/threads.ts";
import { Project } from "../project/project.ts";
import { setUpSuite } from "./suite.ts";
import type { Answer, Order, WorkerData } from "./threads.ts";

export function helpToSearch(): void {
  const { data, port } = thisThread<WorkerData>();
  const searcher = new Searcher(setUpSuite(new Project(data.project), data).sessions);
  const answer = (message: Answer) => port.postMessage(message);

  port.on("message", (order: Order) => {
    if ("taught" in order) return searcher.learn(order.taught);
    const work = searcher.run(order.task);
    let progress = work.next();
    while (!progress.done) progress = work.next(Atomics.load(data.stop, 0) !== 0);
    answer(progress.value);
  });
  answer("ready");
}
