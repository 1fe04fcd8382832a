import { Judge } from "../../testing/mutate/judge.ts";
import { mutateOptions, reportSettings, suiteSettings } from "../mutate/options.ts";
import { openPage } from "../mutate/reporters/page.ts";
import { reportOf } from "../mutate/reporters/report.ts";
import { meetsThreshold, tallyOf } from "../mutate/reporters/score.ts";
import { Progress, printFailures, printResults } from "../mutate/reporters/text.ts";
import { subjectsToJudge } from "../mutate/selection.ts";
import { suiteOf } from "../mutate/suite.ts";
import { judgeAll } from "../mutate/threads.ts";
import { helpToJudge } from "../mutate/worker.ts";
import { type Command, exitCodes } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { reportWarning } from "../shell/warning.ts";
import { openSuite } from "../test/batch.ts";

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description:
    "Changes the contracts in small ways, and shows the changes that no test notices. Without a file, runs every *_test.cdc.",
  options: mutateOptions,
  runThread: helpToJudge,

  async run(call) {
    const { io } = call;
    const { threshold, html, jobs, asJson } = reportSettings(call);
    const { project, selection } = openSuite(call);
    for (const warning of selection.warnings) reportWarning(warning, io);
    const settings = suiteSettings(call, project, selection.paths);

    const start = Date.now();
    const judge = new Judge(suiteOf(project, settings));
    if (judge.failures.length > 0) {
      printFailures(judge.failures, io, asJson);
      return exitCodes.cadenceFailed;
    }
    const subjects = subjectsToJudge(judge, project, call);
    const writePage = html === undefined ? undefined : openPage(html, io.cwd);

    const mutants = subjects.flatMap((subject) => subject.mutants);
    const progress = new Progress(io, mutants.length);
    const pace = { jobs, setUpTime: Date.now() - start };
    const results = await judgeAll(judge, { ...settings, mutants }, pace, progress.note);
    progress.end();

    const outcome = { judge, subjects, results, threshold };
    if (!asJson) printResults(outcome, Date.now() - start, io);
    writePage?.(reportOf(outcome));
    if (asJson) printJson(io, reportOf(outcome));
    return meetsThreshold(tallyOf(results), threshold) ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};
