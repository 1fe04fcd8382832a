// What a thread does that helps to judge mutants.

import { Judge } from "../../testing/mutate/judge.ts";
import { thisThread } from "../node/threads.ts";
import { Project } from "../project/project.ts";
import { suiteOf } from "./suite.ts";
import { judgeClaimed, type SharedWork } from "./threads.ts";

export function helpToJudge(): void {
  const { data: work, port } = thisThread<SharedWork>();
  const judge = new Judge(suiteOf(new Project(work.project), work));
  // If the project has been edited since the main thread read it, the mutants are left to that thread.
  const isSame = work.texts.every(({ path, text }) => judge.subjects.get(path)?.text === text);
  if (isSame && judge.failures.length === 0) for (const judged of judgeClaimed(judge, work)) port.postMessage(judged);
}
