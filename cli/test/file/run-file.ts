import type { Costs } from "../../../testing/cost/data.ts";
import { CostRecorder } from "../../../testing/cost/recorder.ts";
import type { FileCoverage } from "../../../testing/coverage/data.ts";
import { Recorder } from "../../../testing/coverage/recorder.ts";
import type { FileResult, Hook, TestResult } from "../../../testing/results.ts";
import { forkIn } from "../../../testing/runner/file-rules.ts";
import { type RunOptions, runTestFile, unreadableFile } from "../../../testing/runner/run.ts";
import { attributionIn } from "../../coverage/attribution.ts";
import type { CoverageSettings } from "../../coverage/options.ts";
import { accountAddresses } from "../../project/account-addresses.ts";
import type { Project } from "../../project/project.ts";
import type { Warning } from "../../shell/warning.ts";
import { testNamesIn } from "./declared-names.ts";
import { type ExplainedProblem, type ExplainedResult, explain } from "./explain.ts";
import { misnamedFunctions } from "./misnamed-functions.ts";
import { ProjectHost } from "./project-host.ts";

/** Plain data, as `FileReport` is, since both pass between threads. */
export interface Settings extends Omit<RunOptions, "recorder" | "costs"> {
  readonly coverage: CoverageSettings | undefined;
  /** Whether the costs of functions and stacks are wanted. */
  readonly keepsCalls: boolean;
  readonly skipsForks?: boolean;
}

export interface FileReport extends FileResult {
  /** As the user gave it. */
  readonly path: string;
  readonly tests: readonly ExplainedResult[];
  readonly abort: { readonly stage: Hook | "load"; readonly problem: ExplainedProblem } | undefined;
  /** Whether `--skip-forks` has left the file out. */
  readonly isSkipped: boolean;
  /** The names of the tests that the abort or the skipping has kept from running. */
  readonly notRun: readonly string[];
  /** The names of the tests that `--name` has left out. */
  readonly notChosen: readonly string[];
  readonly warnings: readonly Warning[];
  readonly milliseconds: number;
  readonly coverage: readonly FileCoverage[];
  readonly costs: Costs;
  /** The absolute paths of the files that the outcome depends on. */
  readonly inputs: readonly string[];
}

export type FileRunner = (path: string, onResult?: (result: ExplainedResult) => void) => FileReport;

const NOTHING_RUN: FileResult = { tests: [], logs: [] };

/** The files that one runner runs share a recorder, and with it their compiled code. */
export function fileRunner(project: Project, { coverage, keepsCalls, skipsForks, ...settings }: Settings): FileRunner {
  const recorder = coverage && new Recorder(attributionIn(project, coverage.contractsOnly));
  const otherAccounts = settings.chain?.metering === "enforce" ? accountAddresses(project) : [];
  const chain = { ...settings.chain, otherAccounts };
  return (path, onResult) => {
    const start = Date.now();
    const host = new ProjectHost(project);
    const source = host.read(project.sources.fileOf(path));
    const costs = new CostRecorder(keepsCalls);
    const tests: ExplainedResult[] = [];
    const note = ({ problem, ...rest }: TestResult): void => {
      const result = { ...rest, problem: problem && explain(problem, host.unfetched) };
      tests.push(result);
      onResult?.(result);
    };
    const isRead = "text" in source;
    const isSkipped = isRead && skipsForks === true && forkIn(source) !== undefined;
    const run = () =>
      isRead ? runTestFile(source, host, { ...settings, chain, recorder, costs }, note) : unreadableFile(source);
    const { abort, logs } = isSkipped ? NOTHING_RUN : run();
    const declared = isRead && (abort || isSkipped || settings.name) ? testNamesIn(source) : [];
    const isChosen = (name: string) => name === (settings.name ?? name);
    return {
      path,
      tests,
      logs,
      abort: abort && { ...abort, problem: explain(abort.problem, host.unfetched) },
      isSkipped,
      notRun: declared.filter((name) => isChosen(name) && !tests.some((test) => test.name === name)),
      notChosen: declared.filter((name) => !isChosen(name)),
      warnings: [
        ...(isRead ? misnamedFunctions(source) : []),
        ...(hasFailed({ tests, logs, abort }) ? host.supplies.warnings : []),
      ],
      milliseconds: Date.now() - start,
      coverage: recorder?.take() ?? [],
      costs: costs.costs,
      inputs: [...host.inputs],
    };
  };
}

export function hasFailed({ tests, abort }: FileResult): boolean {
  return abort !== undefined || tests.some(({ problem }) => problem);
}
