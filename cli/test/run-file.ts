import type { FileCoverage } from "../../emulator/coverage/data.ts";
import { Recorder } from "../../emulator/coverage/recorder.ts";
import type { FileResult, TestResult } from "../../emulator/testing/results.ts";
import { type RunOptions, runTestFile, unreadableFile } from "../../emulator/testing/run.ts";
import { attributionIn } from "../coverage/attribution.ts";
import type { CoverageSettings } from "../coverage/options.ts";
import type { Project } from "../project/project.ts";
import { ProjectHost } from "./project-host.ts";

/** Plain data, as `FileReport` is, since both pass between threads. */
export interface Settings extends Omit<RunOptions, "recorder"> {
  readonly coverage: CoverageSettings | undefined;
}

export interface FileReport extends FileResult {
  /** As the user gave it. */
  readonly path: string;
  readonly milliseconds: number;
  readonly coverage: readonly FileCoverage[];
  /** The absolute paths of the files that the outcome depends on. */
  readonly reached: readonly string[];
}

export type FileRunner = (path: string, onResult?: (result: TestResult) => void) => FileReport;

/** The files that one runner runs share a recorder, and with it their compiled code. */
export function fileRunner(project: Project, { coverage, ...settings }: Settings): FileRunner {
  const recorder = coverage && new Recorder(attributionIn(project, coverage.contractsOnly));
  return (path, onResult) => {
    const start = Date.now();
    const host = new ProjectHost(project);
    const source = host.read(project.sources.fileOf(path));
    const options = { ...settings, recorder };
    const result = "problem" in source ? unreadableFile(source) : runTestFile(source, host, options, onResult);
    const counts = recorder?.take() ?? [];
    return { ...result, path, milliseconds: Date.now() - start, coverage: counts, reached: [...host.reached] };
  };
}

export function hasFailed({ tests, abort }: FileResult): boolean {
  return abort !== undefined || tests.some(({ problem }) => problem);
}
