import type { Judge } from "../../../testing/mutate/judge.ts";
import type { Mutant } from "../../../testing/mutate/mutants/mutant.ts";
import type { Subject } from "../../../testing/mutate/subject.ts";
import type { Status, Verdict } from "../../../testing/mutate/verdict.ts";

export interface Result {
  readonly mutant: Mutant;
  readonly verdict: Verdict;
}

/** All that one call found. */
export interface Outcome {
  readonly judge: Judge;
  readonly subjects: readonly Subject[];
  readonly results: readonly Result[];
  readonly threshold: number | undefined;
}

export interface Tally extends Record<Status, number> {
  readonly detected: number;
  /** The detected mutants and the survivors. */
  readonly counted: number;
}

export function tallyOf(results: readonly Result[]): Tally {
  const counts = { Killed: 0, Timeout: 0, Survived: 0, NoCoverage: 0, CompileError: 0, RuntimeError: 0 };
  for (const { verdict } of results) counts[verdict.status]++;
  const detected = counts.Killed + counts.Timeout;
  return { ...counts, detected, counted: detected + counts.Survived + counts.NoCoverage };
}

export function isSurvivor({ status }: Verdict): boolean {
  return status === "Survived" || status === "NoCoverage";
}

/** Rounded down, so that a score which misses a threshold never seems to meet it. */
export function scoreOf({ detected, counted }: Tally): string {
  return counted === 0 ? "none" : `${(Math.floor((1000 * detected) / counted) / 10).toFixed(1)}%`;
}

/** A call that counts no mutant has shown nothing about the tests. */
export function meetsThreshold({ detected, counted }: Tally, threshold = 0): boolean {
  return threshold === 0 || (counted > 0 && (100 * detected) / counted >= threshold);
}
