// Judges the mutants of one call. A new thread must run the whole suite before it can help. So unless `--jobs` gives
// their number, the main thread starts alone, and starts others once the work that is left would pay for that.

import type { Source } from "../../testing/host.ts";
import type { Judge } from "../../testing/mutate/judge.ts";
import type { Mutant } from "../../testing/mutate/mutants/mutant.ts";
import type { Verdict } from "../../testing/mutate/verdict.ts";
import { claims, coreCount, newCounter, Threads } from "../node/threads.ts";
import type { Result } from "./reporters/score.ts";
import type { SuiteSettings } from "./suite.ts";

/** What a thread takes to load the compiler, in milliseconds. */
const START_TIME = 500;

export interface SharedWork extends SuiteSettings {
  /** The contracts as the main thread has read them. */
  readonly texts: readonly Source[];
  readonly mutants: readonly Mutant[];
  readonly next: Int32Array;
}

export interface Judged {
  readonly index: number;
  readonly verdict: Verdict;
}

export interface Pace {
  readonly jobs: number | undefined;
  /** Of the unmutated run, in milliseconds. */
  readonly setUpTime: number;
}

export function* judgeClaimed(judge: Judge, { mutants, next }: SharedWork): Iterable<Judged> {
  for (const [index, mutant] of claims(next, [...mutants.entries()])) yield { index, verdict: judge.verdictOn(mutant) };
}

/** Gives the results in the order of the mutants. */
export async function judgeAll(
  judge: Judge,
  settings: Omit<SharedWork, "next" | "texts">,
  { jobs, setUpTime }: Pace,
  onVerdict: (verdict: Verdict) => void,
): Promise<Result[]> {
  const texts = Array.from(judge.subjects.values(), ({ path, text }) => ({ path, text }));
  const work = { ...settings, texts, next: newCounter() };
  const verdicts = new Map<number, Verdict>();
  const finish = ({ index, verdict }: Judged): void => {
    verdicts.set(index, verdict);
    onVerdict(verdict);
  };
  const threads = new Threads("mutate", work, finish);

  if (jobs) threads.growTo(Math.min(jobs, work.mutants.length));
  const start = Date.now();
  let judgedHere = 0;
  for (const judged of judgeClaimed(judge, work)) {
    finish(judged);
    const elapsed = Date.now() - start;
    const timeLeft = (elapsed / ++judgedHere) * (work.mutants.length - judged.index - 1);
    const worthHaving = Math.floor(timeLeft / (setUpTime + START_TIME) / 2);
    // The first few mutants are slow, and say little about the rest.
    if (!jobs && elapsed > START_TIME) threads.growTo(Math.min(worthHaving, coreCount()));
    await threads.receive();
  }
  await threads.ended();
  return work.mutants.map((mutant, index) => {
    const verdict = verdicts.get(index);
    if (!verdict) throw new Error(`a thread has ended without a verdict on mutant ${index}`);
    return { mutant, verdict };
  });
}
