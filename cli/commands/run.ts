import { advisor } from "../../emulator/likely-mistakes.ts";
import { predeploy } from "../../emulator/predeployed/predeployer.ts";
import { createCompilingWorld } from "../../emulator/world.ts";
import { Chain } from "../../runtime-js/chain/chain.ts";
import { CadenceError } from "../../runtime-js/errors/error.ts";
import { CostRecorder } from "../../testing/cost/recorder.ts";
import { openAccounts } from "../../testing/framework/open-accounts.ts";
import { costOptions, costSettings, needsCalls } from "../cost/options.ts";
import { CostReview } from "../cost/review.ts";
import { enableDebugging } from "../node/debugging.ts";
import { evmForkOf, evmForkOption, limitOptions, limitsOf, randomSeed, shuffleOption } from "../options/chain.ts";
import { ignoredOptions, outputOption, wantsJson } from "../options/flow.ts";
import { bridgeOption, configOption, networkOf, networkOption, openProject } from "../options/project.ts";
import { accountAddresses } from "../project/account-addresses.ts";
import { argumentsFrom } from "../run/arguments.ts";
import { jsonReporter, textReporter } from "../run/reporters.ts";
import { Runner } from "../run/runner.ts";
import { defaultSigners } from "../run/signers.ts";
import type { Call } from "../shell/call.ts";
import { type Command, exitCodes, jsonOption } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

export const command: Command = {
  usage: "FILE… [ARGUMENT…] [OPTION…]",
  description: `On one fresh chain and in order: deploys contracts, sends transactions and runs scripts.
The deployments of flow.json, and what the files import, are deployed first.
Arguments go to the last file, as Cadence literals: a string needs no quotes and an address no 0x.`,
  options: [
    {
      name: "signer",
      value: "ACCOUNT",
      help: "An address or a name from flow.json; may repeat (default: 0x06 and up)",
    },
    { name: "args-json", value: "JSON", help: "The arguments as a list of JSON-Cadence values, or @FILE" },
    networkOption,
    configOption,
    bridgeOption,
    ...costOptions,
    ...limitOptions,
    { name: "seed", value: "N", help: "Decides what revertibleRandom gives, and the order of shuffled keys" },
    shuffleOption,
    evmForkOption,
    jsonOption,
    outputOption,
    ...ignoredOptions,
  ],
  run(call) {
    const { paths, words } = splitPositionals(call);
    const project = openProject(call);
    enableDebugging(project.sources);
    const network = networkOf(call, project);
    const cost = costSettings(call);
    const { metering, gasLimit } = cost;
    const review = new CostReview(cost, project, call.io);
    const recorder = new CostRecorder(needsCalls(cost));
    const shuffleKeys = call.flag(shuffleOption.name);
    const seed = call.wholeNumber("seed", 0) ?? (shuffleKeys ? randomSeed() : 0);
    const options = {
      ...limitsOf(call),
      evmFork: evmForkOf(call),
      metering,
      shuffleKeys,
      seed,
      network: project.baseOf(network),
    };
    const world = createCompilingWorld(options, undefined, recorder.observe);
    if (metering === "enforce") openAccounts(world, [...defaultSigners, ...accountAddresses(project)]);
    const isJson = wantsJson(call);
    const reporter = isJson ? jsonReporter(call.io) : textReporter(call.io);
    const request = {
      network,
      files: paths.map((path) => project.sources.read(path)),
      lastArguments: argumentsFrom(words, call.text("args-json") || undefined, project.sources),
      signers: call.list("signer"),
      gasLimit,
      costs: metering === "off" ? undefined : recorder,
      openAccount: (address: string) => openAccounts(world, [address]),
    };
    const runner = new Runner(new Chain(world, advisor), project, request, reporter);
    const { supplies } = runner.workspace.locator;
    predeploy(world, options.network, supplies);
    if (shuffleKeys) reporter.shuffle(seed);
    const error = failureOf(runner);
    const { costs } = recorder;
    const gas = review.findingsIn(costs);
    const ok = !error && gas?.check?.ok !== false;
    for (const warning of error ? supplies.warnings : []) reporter.warn(warning);
    // Before the report, since an error in writing would be a second JSON document.
    review.writeFiles(costs, !ok);
    if (error) reporter.fail(error, runner.workspace.textOf, gas);
    else reporter.finish(gas);
    if (gas) review.print(gas, !isJson);
    return ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};

function failureOf(runner: Runner): CadenceError | undefined {
  try {
    runner.run();
    return undefined;
  } catch (error) {
    if (error instanceof CadenceError) return error;
    throw error;
  }
}

/** The first word is a file, and so are those after it for as long as they end in `.cdc` and no `--` comes between. */
function splitPositionals({ positionals, doubleDashAt }: Call): { paths: string[]; words: string[] } {
  if (positionals.length === 0) throw new UsageError("name a file to run", "see `cdc run --help`");
  const end = positionals.findIndex((word, index) => index > 0 && (index === doubleDashAt || !/\.cdc$/i.test(word)));
  return end < 0
    ? { paths: [...positionals], words: [] }
    : { paths: positionals.slice(0, end), words: positionals.slice(end) };
}
