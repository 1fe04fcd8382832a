import type { Recorders, TestChainOptions } from "../framework/test-chain.ts";
import type { Source, TestHost, Unreadable } from "../host.ts";
import type { FileResult, Hook, TestResult } from "../results.ts";
import { TestFile } from "./test-file.ts";

export interface RunOptions extends Recorders {
  /** Runs only the test of exactly this name. A file without it runs no hook either. */
  readonly name?: string | undefined;
  /** Shuffles the tests. */
  readonly seed?: number | undefined;
  readonly chain?: TestChainOptions | undefined;
}

/** `setup`; then `beforeEach`, the test and `afterEach` for each test; then `tearDown`. A hook that fails ends it all. */
export function runTestFile(
  source: Source,
  host: TestHost,
  { name: only, seed, chain, ...recorders }: RunOptions = {},
  onResult?: (result: TestResult) => void,
): FileResult {
  const file = new TestFile(source, host, chain, recorders);
  const tests: TestResult[] = [];
  const ended = (abort?: FileResult["abort"]): FileResult => ({ tests, logs: file.logs.takeNew(), abort });
  const hook = (stage: Hook): FileResult["abort"] => {
    const problem = file.call(stage);
    return problem && { stage, problem };
  };

  const problem = file.load();
  if (problem) return ended({ stage: "load", problem });
  const names = file.testNames.filter((name) => name === (only ?? name));
  if (only !== undefined && names.length === 0) return ended();

  let abort = hook("setup");
  for (const name of seed === undefined ? names : shuffled(names, seed)) {
    const start = Date.now();
    abort ??= hook("beforeEach");
    if (abort) break;
    const problem = file.call(name);
    abort = hook("afterEach");
    const result = { name, problem, logs: file.logs.takeNew(), milliseconds: Date.now() - start };
    tests.push(result);
    onResult?.(result);
  }
  return ended(abort ?? hook("tearDown"));
}

export function unreadableFile({ problem: message }: Unreadable): FileResult {
  const problem = { code: "unreadable-file", message, summary: message, frames: [], diagnostics: [], sources: [] };
  return { tests: [], logs: [], abort: { stage: "load", problem } };
}

/** Each name's place depends on the seed and itself alone, so an order that shows a fault survives edits to the file. */
function shuffled(names: readonly string[], seed: number): string[] {
  const rankOf = (name: string): number => {
    let hash = 0;
    for (const character of `${seed} ${name} `) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  };
  return names.toSorted((left, right) => rankOf(left) - rankOf(right));
}
