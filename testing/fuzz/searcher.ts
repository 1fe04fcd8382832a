// What one thread has in order to run batches: its own chains, and its own copy of what has been learnt.

import type { Session } from "./execution/session.ts";
import type { Target } from "./execution/step.ts";
import { Batch, type BatchPlan } from "./search/batch.ts";
import { Knowledge, type Lesson } from "./search/knowledge.ts";

export interface Search {
  readonly session: Session;
  readonly target: Target;
  readonly knowledge: Knowledge;
}

/** Plain data, as `TaskResult` is, since both pass between threads. */
export interface Task extends BatchPlan {
  /** The index of its search. */
  readonly search: number;
}

export interface TaskResult {
  readonly search: number;
  readonly lesson: Lesson;
  readonly runs: number;
  /** False if it was ended early. */
  readonly isComplete: boolean;
}

export class Searcher {
  readonly searches: readonly Search[];

  constructor(sessions: readonly Session[]) {
    this.searches = sessions.flatMap((session) =>
      session.targets.map((target) => ({ session, target, knowledge: new Knowledge() })),
    );
  }

  /** Pauses after each run. It ends early once it is told `true`. */
  *run(task: Task): Generator<void, TaskResult, boolean> {
    const { session, target, knowledge } = this.searchAt(task.search);
    const batch = new Batch(session, target, knowledge, task);
    let isComplete = true;
    for (const _ of batch.work()) {
      isComplete = !(yield);
      if (!isComplete) break;
    }
    return {
      search: task.search,
      lesson: batch.lesson,
      runs: batch.runs,
      isComplete,
    };
  }

  learn({ search, lesson }: TaskResult): void {
    this.searchAt(search).knowledge.learn(lesson);
  }

  searchAt(index: number): Search {
    const search = this.searches[index];
    if (!search) throw new TypeError("two threads have set up a file in different ways");
    return search;
  }
}
