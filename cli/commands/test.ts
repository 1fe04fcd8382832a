import { costOptions } from "../cost/options.ts";
import { coverageOptions } from "../coverage/options.ts";
import { evmForkOption, limitOptions, shuffleOption } from "../options/chain.ts";
import { ignoredOptions, withoutEffect } from "../options/flow.ts";
import { bridgeOption, configOption } from "../options/project.ts";
import { type Command, exitCodes } from "../shell/command.ts";
import { batchRunner, openSuite } from "../test/batch.ts";
import { outputOptions } from "../test/reporters/output.ts";
import { watchTests } from "../test/watch.ts";
import { helpWithBatch } from "../test/worker.ts";

const FORK_OPTIONS = ["fork", "fork-host", "fork-height"];

/** `flow test` takes no notice of them. */
const networkOptions = [
  { name: "network", short: "n", value: "NAME" },
  { name: "host", value: "HOST" },
  { name: "network-key", value: "KEY" },
].map(withoutEffect);

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description: "Runs tests that are written in Cadence, as `flow test` does. Without a file, runs every *_test.cdc.",
  options: [
    { name: "name", value: "NAME", help: "Run only the tests with exactly this name" },
    { name: "random", help: "Run each file's tests in a random order" },
    { name: "seed", value: "N", help: "Run them in the order that this seed gives" },
    shuffleOption,
    {
      name: "jobs",
      value: "N",
      help: "Run this many files at once (default: as many as pay, up to one for each core)",
    },
    { name: "base-dir", value: "FOLDER", help: "Look for test files here" },
    { name: "shard", value: "I/N", help: "Run only the I-th of N equal shares of the files" },
    { name: "skip-forks", help: "Report the files with #test_fork as skipped, and not as failed" },
    { name: "watch", short: "w", help: "Keep running, and rerun the files that a change reaches" },
    ...coverageOptions,
    ...costOptions,
    ...outputOptions,
    ...limitOptions,
    configOption,
    bridgeOption,
    evmForkOption,
    ...networkOptions,
    ...ignoredOptions,
    ...FORK_OPTIONS.map((name) => ({ name, help: "cdc test never reaches a network", isUnsupported: true })),
  ],
  runThread: helpWithBatch,

  async run(call) {
    const runBatch = batchRunner(call);
    if (call.flag("watch")) return watchTests(call, runBatch);
    const { project, selection } = openSuite(call);
    return (await runBatch(project, selection)).ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};
