// Runs the files of one call. A new thread must load and warm up the compiler again, which takes longer than most
// projects' tests do. So unless `--jobs` gives their number, the main thread starts alone, and calls in others only
// once its pace shows that they pay.

import { availableParallelism } from "node:os";
import type { Project, ProjectOptions } from "../project/project.ts";
import { type FileReport, fileRunner, type Settings } from "./file/run-file.ts";
import type { Reporter } from "./reporters/reporter.ts";

/** The work that must be left for each thread, in milliseconds. */
const WORTH_A_THREAD = 750;

export interface Batch {
  readonly project: ProjectOptions;
  readonly settings: Settings;
  readonly paths: readonly string[];
  /** Shared by all threads: its one item is the index of the next path. */
  readonly next: Int32Array;
}

export function* claimPaths({ paths, next }: Batch): Iterable<string> {
  for (let path = paths[Atomics.add(next, 0, 1)]; path; path = paths[Atomics.add(next, 0, 1)]) yield path;
}

/** Reports each file as it ends, and gives the reports in the order of the paths. */
export async function runFiles(
  project: Project,
  work: Omit<Batch, "next">,
  jobs: number | undefined,
  reporter: Reporter,
): Promise<FileReport[]> {
  const batch = { ...work, next: new Int32Array(new SharedArrayBuffer(4)) };
  const reports = new Map<string, FileReport>();
  const finish = (report: FileReport): void => {
    reports.set(report.path, report);
    reporter.file(report);
  };
  const finishElsewhere = (report: FileReport): void => {
    for (const result of report.tests) reporter.test(report.path, result);
    finish(report);
  };

  const threads: Promise<void>[] = [];
  const callIn = (wanted: number): void => {
    while (threads.length + 1 < wanted) threads.push(startThread(batch, finishElsewhere));
  };
  if (jobs) callIn(Math.min(jobs, batch.paths.length));
  const times: number[] = [];
  const runFile = fileRunner(project, batch.settings);
  for (const path of claimPaths(batch)) {
    const report = runFile(path, (result) => reporter.test(path, result));
    finish(report);
    times.push(report.milliseconds);
    const filesLeft = batch.paths.length - Atomics.load(batch.next, 0);
    if (!jobs && filesLeft > 1) callIn(threadsWorthHaving(times, filesLeft, availableParallelism()));
    if (threads.length > 0) await new Promise(setImmediate);
  }
  await Promise.all(threads);
  return batch.paths.flatMap((path) => reports.get(path) ?? []);
}

/** `times` are those of the files so far. The first includes the warming up, so it counts only until there are more. */
export function threadsWorthHaving(times: readonly number[], filesLeft: number, cores: number): number {
  const typical = times.length > 1 ? times.slice(1) : times.map((time) => time - WORTH_A_THREAD / 2);
  const workLeft = (filesLeft * typical.reduce((sum, time) => sum + time, 0)) / typical.length;
  return Math.max(1, Math.min(filesLeft, cores, Math.floor(workLeft / WORTH_A_THREAD)));
}

async function startThread(batch: Batch, onReport: (report: FileReport) => void): Promise<void> {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const workerData: Batch = { ...batch, project: { ...batch.project, env: { ...batch.project.env } } };
  const worker = new Worker(new URL("./test-worker.js", import.meta.url), { workerData });
  await new Promise((resolve, reject) => worker.on("message", onReport).on("error", reject).on("exit", resolve));
}
