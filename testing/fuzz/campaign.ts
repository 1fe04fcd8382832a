// Decides which batch comes next, and gathers what the batches find.
//
// The result may not depend on how many threads there are, or on which is faster. So batches are numbered, each has a
// seed of its own, and their results are taken in that order. A result is taken only when `WINDOW` batches are open, or
// when no batch can start without it. So batch n always knows what the batches up to n - WINDOW have found, and no more.

import type { CorpusEntry } from "./corpus.ts";
import type { Session } from "./execution/session.ts";
import type { Step } from "./execution/step.ts";
import { type Finding, findingOf } from "./findings/finding.ts";
import { type Search, Searcher, type Task, type TaskResult } from "./searcher.ts";

/** Also the most threads that can be kept busy. */
export const WINDOW = 8;

/** The runs in a batch. Those of a property are far cheaper, so its batches grow. */
const SEQUENCE_RUNS = 8;
const FEWEST_PROPERTY_RUNS = 32;
const MOST_PROPERTY_RUNS = 512;
const REPLAYS_PER_BATCH = 64;

export interface CampaignSettings {
  readonly seed: number;
  /** Of all targets together. */
  readonly runs: number;
  readonly depth: number;
}

/** What earlier campaigns have left for one file. */
export interface Corpus {
  readonly findings: readonly CorpusEntry[];
  readonly inputs: readonly CorpusEntry[];
}

/** Runs tasks, in this thread or in others. */
export interface Executor {
  /** Settles once another task may be started. It must run the task with the lessons that it has been given by now. */
  start(task: Task): Promise<{ readonly result: Promise<TaskResult> }>;
  /** For the searchers of the other threads. */
  teach(result: TaskResult): void;
  /** Whether the campaign is to end early. */
  readonly isStopped: boolean;
}

export class Campaign {
  readonly searcher: Searcher;
  readonly totals = { runs: 0, transactions: 0 };
  readonly findings: (Finding & { readonly search: Search })[] = [];
  /** The keys of violations that did not show again. */
  readonly fleeting: { readonly search: Search; readonly key: string }[] = [];
  readonly #settings: CampaignSettings;
  /** First those of old findings, and then those of other entries. Each group waits for the one before it. */
  readonly #replays: Task[][];
  /** The replays that have not been completed. */
  readonly #unplayed: Set<Task>;
  readonly #batches = new Map<Search, number>();
  #started = 0;
  #promisedRuns = 0;

  constructor(corpora: ReadonlyMap<Session, Corpus | undefined>, settings: CampaignSettings) {
    this.searcher = new Searcher([...corpora.keys()]);
    this.#settings = settings;
    const replaysOf = (part: keyof Corpus) =>
      this.searcher.searches.flatMap(({ session, target }, search) => {
        const all = corpora.get(session)?.[part].filter((entry) => entry.target === target.name) ?? [];
        return chunksOf(all.map(({ steps }) => steps)).map((replays) => ({
          search,
          seed: "",
          runs: 0,
          depth: settings.depth,
          replays,
        }));
      });
    this.#replays = [replaysOf("findings"), replaysOf("inputs")];
    this.#unplayed = new Set(this.#replays[1]);
  }

  async run(executor: Executor, onFinding: (finding: Finding) => void): Promise<void> {
    const take = (task: Task, result: TaskResult): void => {
      executor.teach(result);
      for (const finding of this.#take(task, result)) onFinding(finding);
    };
    for (const tasks of this.#replays) await runInOrder(executor, () => tasks.shift(), take);
    await runInOrder(executor, () => this.#nextTask(), take);
  }

  /** What is worth keeping for a later campaign. */
  inputsOf(search: Search): (readonly Step[])[] {
    const unplayed = [...this.#unplayed].filter((task) => this.searcher.searchAt(task.search) === search);
    return [...search.knowledge.inputs, ...unplayed.flatMap(({ replays }) => replays)].sort(
      (left, right) => left.length - right.length,
    );
  }

  /** The targets take turns. A file's sequences get more turns than one property does. */
  #nextTask(): Task | undefined {
    const { searches } = this.searcher;
    const { seed, runs: limit, depth } = this.#settings;
    const turnsOf = (search: Search) =>
      Math.ceil((this.#batches.get(search) ?? 0) / (search.target.isSequence ? 4 : 1));
    const open = searches.filter(({ target, knowledge }) => target.goals.some((goal) => !knowledge.failed.has(goal)));
    const [search] = open.toSorted((left, right) => turnsOf(left) - turnsOf(right));
    if (!search || this.#promisedRuns >= limit) return undefined;
    const batches = this.#batches.get(search) ?? 0;
    const size = search.target.isSequence
      ? SEQUENCE_RUNS
      : Math.min(FEWEST_PROPERTY_RUNS + 4 * batches, MOST_PROPERTY_RUNS);
    const runs = Math.min(size, limit - this.#promisedRuns, Math.ceil(limit / searches.length));
    this.#batches.set(search, batches + 1);
    this.#promisedRuns += runs;
    return { search: searches.indexOf(search), seed: `${seed} ${this.#started++}`, runs, depth, replays: [] };
  }

  *#take(task: Task, result: TaskResult): Iterable<Finding> {
    const search = this.searcher.searchAt(task.search);
    const failures = result.lesson.failures.filter(({ key }) => !search.knowledge.failed.has(key));
    this.searcher.learn(result);
    this.totals.runs += result.runs;
    this.totals.transactions += result.lesson.transactions;
    this.#promisedRuns -= task.runs - result.runs;
    if (result.isComplete) this.#unplayed.delete(task);
    for (const { key, steps } of failures) {
      const earlier = this.findings.filter((each) => each.search.session === search.session);
      const finding = findingOf(search.session, search.target, key, steps, earlier);
      if (finding) this.findings.push({ ...finding, search });
      if (finding) yield finding;
      else this.fleeting.push({ search, key });
    }
  }
}

async function runInOrder(
  executor: Executor,
  nextTask: () => Task | undefined,
  take: (task: Task, result: TaskResult) => void,
): Promise<void> {
  const open: { task: Task; result: Promise<TaskResult> }[] = [];
  for (;;) {
    const task = open.length < WINDOW && !executor.isStopped ? nextTask() : undefined;
    const oldest = task ? undefined : open.shift();
    if (task) open.push({ task, ...(await executor.start(task)) });
    else if (oldest) take(oldest.task, await oldest.result);
    else return;
  }
}

function chunksOf<Item>(items: readonly Item[]): Item[][] {
  const count = Math.ceil(items.length / REPLAYS_PER_BATCH);
  return Array.from({ length: count }, (_, index) =>
    items.slice(index * REPLAYS_PER_BATCH, (index + 1) * REPLAYS_PER_BATCH),
  );
}
