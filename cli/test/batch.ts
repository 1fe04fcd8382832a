// One round of `cdc test`: the chosen files, their results, their coverage and their costs.

import { costsByLine } from "../../testing/cost/data.ts";
import { mergeCosts } from "../../testing/cost/totals.ts";
import { mergeCoverage } from "../../testing/coverage/data.ts";
import { costSettings, needsCalls } from "../cost/options.ts";
import { CostReview } from "../cost/review.ts";
import { coverageSettings } from "../coverage/options.ts";
import { totalsOf } from "../coverage/totals.ts";
import { writeCoverage } from "../coverage/write.ts";
import { rememberingReader } from "../files/read.ts";
import { enableDebugging, isInspected } from "../node/debugging.ts";
import { evmForkOf, limitsOf, randomSeed, shuffleOption } from "../options/chain.ts";
import { projectOptionsOf } from "../options/project.ts";
import { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { UsageError } from "../shell/usage-error.ts";
import { reportWarning, type Warning } from "../shell/warning.ts";
import { testingAliases } from "./file/project-host.ts";
import { type FileReport, hasFailed } from "./file/run-file.ts";
import { outputOf } from "./reporters/output.ts";
import { type Selection, selectFiles } from "./selection.ts";
import { runFiles } from "./threads.ts";
import { unmatchedName } from "./unmatched-name.ts";

export interface BatchResult {
  readonly files: readonly FileReport[];
  /** Whether the tests have passed, and the check of their costs. */
  readonly ok: boolean;
}

export type BatchRunner = (project: Project, selection: Selection) => Promise<BatchResult>;

/** A malformed alias is refused here, once, and not by every file. */
export function openSuite(call: Call): { project: Project; selection: Selection } {
  const project = new Project({ ...projectOptionsOf(call), reader: rememberingReader() });
  testingAliases(project);
  return { project, selection: selectFiles(call, project) };
}

/** Validates the options now, so that a wrong one ends the call before anything runs or is watched. */
export function batchRunner(call: Call): BatchRunner {
  const cost = costSettings(call);
  if (cost.snapshot !== undefined && call.flag("watch")) {
    throw new UsageError("`--gas-snapshot` cannot go with `--watch`, which runs only some of the files again");
  }
  const coverage = coverageSettings(call);
  const seeds = seedsOf(call);
  const shuffling = { shuffleKeys: seeds.keys !== undefined, seed: seeds.keys };
  const settings = {
    name: call.text("name") || undefined,
    seed: seeds.tests,
    chain: {
      ...limitsOf(call),
      ...shuffling,
      evmFork: evmForkOf(call),
      metering: cost.metering,
      gasLimit: cost.gasLimit,
    },
    coverage,
    skipsForks: call.flag("skip-forks"),
    keepsCalls: needsCalls(cost) || coverage?.htmlFolder !== undefined,
  };
  const jobs = positiveNumber(call, "jobs");
  const openOutput = outputOf(call);
  return async (project, { paths, warnings }) => {
    const start = Date.now();
    const { name } = settings;
    const review = new CostReview(cost, project, call.io);
    enableDebugging(project.sources);
    const output = openOutput(paths.length);
    // A debugger that is attached to this thread would miss the others.
    const threadLimit = isInspected() ? 1 : jobs;
    const files = await runFiles(project, { project: projectOptionsOf(call), settings, paths }, threadLimit, output);
    const counts = mergeCoverage(files.flatMap((file) => file.coverage));
    const costs = mergeCosts(files.map((file) => file.costs));
    const gas = review.findingsIn(costs);
    output.end({
      files: name ? files.filter(({ tests, notRun, abort }) => tests.length + notRun.length > 0 || abort) : files,
      seed: seeds.tests,
      keySeed: seeds.keys,
      coverage: coverage && totalsOf(counts),
      gas,
      milliseconds: Date.now() - start,
    });
    for (const warning of [...warnings, ...warningsAbout(files, name)]) reportWarning(warning, call.io);
    if (gas) review.print(gas, !output.printsJson);
    const ok = !files.some(hasFailed) && gas?.check?.ok !== false;
    review.writeFiles(costs, !ok);
    if (coverage) await writeCoverage(counts, costsByLine(costs.stacks), coverage, project.sources, call.io.cwd);
    return { files, ok };
  };
}

function warningsAbout(files: readonly FileReport[], name: string | undefined): Warning[] {
  // Many files may give the same one, about their project.
  const own = [...new Map(files.flatMap(({ warnings }) => warnings).map((each) => [each.message, each])).values()];
  const others = files.flatMap(({ notChosen }) => notChosen);
  const isMatched = files.some(({ tests, notRun }) => tests.length + notRun.length > 0);
  return name && others.length > 0 && !isMatched ? [...own, unmatchedName(name, others)] : own;
}

/** As under `flow test`, zero or a negative number means that the option is absent. */
function positiveNumber(call: Call, name: string): number | undefined {
  return Math.max(call.wholeNumber(name) ?? 0, 0) || undefined;
}

/** With `--shuffle-keys`, `--seed` orders the keys, and the tests too only if `--random` asks for that. */
function seedsOf(call: Call): { tests: number | undefined; keys: number | undefined } {
  const given = positiveNumber(call, "seed");
  const isRandom = call.flag("random");
  const seed = given ?? randomSeed();
  if (call.flag(shuffleOption.name)) return { tests: isRandom ? seed : undefined, keys: seed };
  if (isRandom && given) reportWarning({ message: "`--random` is ignored, since `--seed` is given" }, call.io);
  return { tests: isRandom ? seed : given, keys: undefined };
}
