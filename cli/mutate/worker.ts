// The entry of a thread that helps to judge mutants.

import { parentPort, workerData } from "node:worker_threads";
import { Judge } from "../../testing/mutate/judge.ts";
import { Project } from "../project/project.ts";
import { suiteOf } from "./suite.ts";
import { judgeClaimed, type SharedWork } from "./threads.ts";

const work: SharedWork = workerData;
const judge = new Judge(suiteOf(new Project(work.project), work));
// If the project has been edited since the main thread read it, the mutants are left to that thread.
const isSame = work.texts.every(({ path, text }) => judge.subjects.get(path)?.text === text);
if (isSame && judge.failures.length === 0)
  for (const judged of judgeClaimed(judge, work)) parentPort?.postMessage(judged);
