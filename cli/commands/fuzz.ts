import { resolve } from "node:path";
import { Campaign } from "../../testing/fuzz/campaign.ts";
import { CorpusFolder } from "../fuzz/corpus-folder.ts";
import { DEFAULT_CORPUS, fuzzOptions, searchSettings } from "../fuzz/options.ts";
import { Report } from "../fuzz/report.ts";
import { setUpSuite, suiteSettings } from "../fuzz/suite.ts";
import { Threads } from "../fuzz/threads.ts";
import { helpToSearch } from "../fuzz/worker.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { openSuite } from "../test/batch.ts";

/** In milliseconds. */
const TICK = 100;
const TICKS_PER_SAVE = 300;

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description:
    "Searches for inputs and sequences that break the functions fuzz…, invariant… and action… of test files.\n" +
    "Without a file, looks in every *_test.cdc.",
  options: fuzzOptions,
  runThread: helpToSearch,

  async run(call) {
    const settings = searchSettings(call);
    const { project, selection } = openSuite(call);
    const files = suiteSettings(call, project, selection.paths);
    const { sessions, obstacles, warnings } = setUpSuite(project, files);

    const named = call.text("corpus");
    const root = named ? resolve(call.io.cwd, named) : resolve(project.root, DEFAULT_CORPUS);
    const corpora = new Map(
      sessions.map((each) => [each, call.flag("no-corpus") ? undefined : new CorpusFolder(root, each, project)]),
    );
    const campaign = new Campaign(corpora, settings);
    const report = new Report(campaign, settings.seed, call.io, call.flag(jsonOption.name));
    const folders = [...corpora.values()].flatMap((folder) => folder ?? []);
    const reportFolders = (): void => {
      for (const warning of folders.flatMap((folder) => folder.warnings.splice(0))) report.warning(warning);
    };
    const save = (): void => {
      for (const folder of folders) folder.save(campaign);
      reportFolders();
    };
    for (const obstacle of obstacles) report.obstacle(obstacle);
    for (const warning of warnings) report.warning(warning);
    reportFolders();

    const threads = new Threads(campaign.searcher, files, sessions.length > 0 ? settings.jobs : 1);
    const deadline = performance.now() + settings.seconds * 1000;
    let [ticks, wasInterrupted] = [0, false];
    const timer = setInterval(() => {
      if (performance.now() >= deadline) threads.stop();
      if (++ticks % TICKS_PER_SAVE === 0) save();
      report.progress();
    }, TICK);
    // A second Ctrl-C finds no handler, and ends the process at once.
    const interrupt = (): void => {
      wasInterrupted = true;
      threads.stop();
    };
    process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
    try {
      await campaign.run(threads, (finding) => {
        report.finding(finding);
        save();
      });
    } finally {
      clearInterval(timer);
      process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
      await threads.close();
    }
    save();
    report.end(wasInterrupted);
    return report.ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};
