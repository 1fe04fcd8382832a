// The report in the format of Stryker's `mutation-testing-report-schema`.

import type { FileResult, MutantResult, MutationTestResult, TestFile } from "mutation-testing-report-schema";
import { SourceFile } from "../../../frontend/source-file.ts";
import manifest from "../../../package.json" with { type: "json" };
import { mutantKinds } from "../../../testing/mutate/mutants/mutant.ts";
import type { StepName } from "../../../testing/mutate/verdict.ts";
import type { Outcome, Result } from "./score.ts";

/** Stryker's own, by which its page colours a score. */
const DEFAULT_THRESHOLDS = { high: 80, low: 60 };

export function reportOf({ judge, subjects, results, threshold }: Outcome): MutationTestResult {
  const counted = results.filter(({ verdict }) => verdict.status !== "CompileError");
  let lastId = 0;
  const files = subjects.map(({ path, text }): [string, FileResult] => {
    const file = new SourceFile(text, path);
    const own = counted.filter(({ mutant }) => mutant.path === path);
    return [path, { language: "cadence", source: text, mutants: own.map((each) => mutantOf(each, file, ++lastId)) }];
  });

  // A hook is listed as a test where a mutant names it.
  const named = new Set(
    counted.flatMap(({ verdict }) => [...verdict.coveredBy, verdict.killedBy ?? []].flat().map(idOf)),
  );
  const testFiles = Array.from(judge.recordings, ([path, { steps, testNames }]): [string, TestFile] => {
    const listed = steps.filter((step) => testNames.includes(step.name) || named.has(idOf(step)));
    return [path, { tests: listed.map((step) => ({ id: idOf(step), name: step.name })) }];
  });

  const low = threshold === undefined ? DEFAULT_THRESHOLDS.low : Math.floor(threshold);
  return {
    schemaVersion: "2",
    framework: { name: manifest.name, version: manifest.version },
    thresholds: { high: Math.max(low, DEFAULT_THRESHOLDS.high), low },
    files: Object.fromEntries(files),
    testFiles: Object.fromEntries(testFiles),
  };
}

function mutantOf({ mutant, verdict }: Result, file: SourceFile, id: number): MutantResult {
  const { status, coveredBy, killedBy, reason } = verdict;
  return {
    id: String(id),
    mutatorName: mutant.kind,
    description: mutantKinds[mutant.kind],
    location: { start: file.positionAt(mutant.start), end: file.positionAt(mutant.end) },
    replacement: mutant.replacement,
    status,
    coveredBy: coveredBy.map(idOf),
    ...(killedBy && { killedBy: [idOf(killedBy)] }),
    ...(reason && { statusReason: reason }),
  };
}

function idOf({ file, name }: StepName): string {
  return `${file}#${name}`;
}
