// One round of `cdc test`: the chosen files, their results and their coverage.

import { mergeCoverage } from "../../emulator/coverage/data.ts";
import { limitsOf } from "../commands/chain-options.ts";
import { openProject, projectOptionsOf } from "../commands/project-options.ts";
import { coverageSettings } from "../coverage/options.ts";
import { totalsOf } from "../coverage/totals.ts";
import { writeCoverage } from "../coverage/write.ts";
import { isInspected, serveDebugger } from "../debugging.ts";
import type { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { styleOf } from "../shell/style.ts";
import { testingAliases } from "./project-host.ts";
import { outputOf } from "./reporters/output.ts";
import type { FileReport } from "./run-file.ts";
import { runFiles } from "./schedule.ts";
import { selectFiles } from "./selection.ts";

const SEEDS = 150_000;

export type BatchRunner = (project: Project, paths: readonly string[]) => Promise<readonly FileReport[]>;

/** A malformed alias is refused here, once, and not by every file. */
export function openSuite(call: Call): { project: Project; paths: string[] } {
  const project = openProject(call);
  testingAliases(project);
  return { project, paths: selectFiles(call, project) };
}

/** Checks the options at once. */
export function batchRunner(call: Call): BatchRunner {
  const settings = {
    name: call.text("name") || undefined,
    seed: seedOf(call),
    limits: limitsOf(call),
    coverage: coverageSettings(call),
  };
  const jobs = positiveNumber(call, "jobs");
  const openOutput = outputOf(call);
  return async (project, paths) => {
    const start = Date.now();
    const { name, seed, coverage } = settings;
    serveDebugger(project.sources);
    const output = openOutput(paths.length);
    // A debugger that is attached to this thread would miss the others.
    const threadLimit = isInspected() ? 1 : jobs;
    const files = await runFiles(project, { project: projectOptionsOf(call), settings, paths }, threadLimit, output);
    const counts = mergeCoverage(files.flatMap((file) => file.coverage));
    output.end({
      files: name ? files.filter(({ tests, abort }) => tests.length > 0 || abort) : files,
      seed,
      coverage: coverage && totalsOf(counts),
      milliseconds: Date.now() - start,
    });
    if (coverage) await writeCoverage(counts, coverage, project.sources, call.io.cwd);
    return files;
  };
}

/** As under `flow test`, any other number stands for none. */
function positiveNumber(call: Call, name: string): number | undefined {
  return Math.max(call.wholeNumber(name) ?? 0, 0) || undefined;
}

function seedOf(call: Call): number | undefined {
  const { io } = call;
  const seed = positiveNumber(call, "seed");
  if (!call.flag("random")) return seed;
  const warning = "`--random` is ignored, since `--seed` is given";
  if (seed) io.stderr.write(styleOf(io, io.stderr).problem("warning", warning));
  return seed ?? 1 + Math.floor(Math.random() * SEEDS);
}
