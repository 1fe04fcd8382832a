// Runs the files of one call. A new thread must warm up the compiler again, which takes longer than most projects'
// tests do. So unless `--jobs` gives their number, threads start only where the size of the files, or later the times
// so far, show that they would save some.

import { sizeOf } from "../files/read.ts";
import { claims, coreCount, newCounter, Threads } from "../node/threads.ts";
import type { Project, ProjectOptions } from "../project/project.ts";
import { type FileReport, fileRunner, type Settings } from "./file/run-file.ts";
import type { Reporter } from "./reporters/reporter.ts";

/** The work that must be left for each thread, in milliseconds. */
const LEAST_WORK_PER_THREAD = 750;
/** Test files of this length have about that much. */
const LEAST_BYTES_PER_THREAD = 100_000;

export interface SharedWork {
  readonly project: ProjectOptions;
  readonly settings: Settings;
  readonly paths: readonly string[];
  /** Shared by all threads: its one item is the index of the next path. */
  readonly next: Int32Array;
}

/** Reports each file as it ends, and gives the reports in the order of the paths. */
export async function runFiles(
  project: Project,
  work: Omit<SharedWork, "next">,
  jobs: number | undefined,
  reporter: Reporter,
): Promise<FileReport[]> {
  const { paths, threadCount } = planOf(project, work.paths, jobs);
  const batch = { ...work, paths, next: newCounter() };
  const reports = new Map<string, FileReport>();
  const finish = (report: FileReport): void => {
    reports.set(report.path, report);
    reporter.file(report);
  };
  const finishFromWorker = (report: FileReport): void => {
    for (const result of report.tests) reporter.test(report.path, result);
    finish(report);
  };

  const threads = new Threads("test", batch, finishFromWorker);
  threads.growTo(threadCount);
  const times: number[] = [];
  const runFile = fileRunner(project, batch.settings);
  for (const path of claims(batch.next, batch.paths)) {
    const report = runFile(path, (result) => reporter.test(path, result));
    finish(report);
    times.push(report.milliseconds);
    const filesLeft = batch.paths.length - Atomics.load(batch.next, 0);
    if (!jobs && filesLeft > 1) threads.growTo(threadsWorthHaving(times, filesLeft, coreCount()));
    await threads.receive();
  }
  await threads.ended();
  return work.paths.flatMap((path) => reports.get(path) ?? []);
}

/** Several threads take the longest files first, so that none is left alone with one at the end. */
export function planOf({ sources }: Project, paths: readonly string[], jobs: number | undefined) {
  if (paths.length < 2) return { paths, threadCount: 1 };
  const files = paths.map((path) => ({ path, bytes: sizeOf(sources.fileOf(path)) }));
  const worthHaving = Math.floor(files.reduce((sum, { bytes }) => sum + bytes, 0) / LEAST_BYTES_PER_THREAD);
  const threadCount = Math.min(jobs ?? (worthHaving > 1 ? Math.min(worthHaving, coreCount()) : 1), paths.length);
  if (threadCount > 1) files.sort((left, right) => right.bytes - left.bytes);
  return { paths: files.map(({ path }) => path), threadCount };
}

/** `times` are those of the files so far. The first includes the warming up, so it counts only until there are more. */
export function threadsWorthHaving(times: readonly number[], filesLeft: number, cores: number): number {
  const typical = times.length > 1 ? times.slice(1) : times.map((time) => time - LEAST_WORK_PER_THREAD / 2);
  const workLeft = (filesLeft * typical.reduce((sum, time) => sum + time, 0)) / typical.length;
  return Math.max(1, Math.min(filesLeft, cores, Math.floor(workLeft / LEAST_WORK_PER_THREAD)));
}
