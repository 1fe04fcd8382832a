import { availableParallelism } from "node:os";
import { type CampaignSettings, WINDOW } from "../../testing/fuzz/campaign.ts";
import { evmForkOption, limitOptions, randomSeed } from "../options/chain.ts";
import { bridgeOption, configOption } from "../options/project.ts";
import type { Call } from "../shell/call.ts";
import { jsonOption, type Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

const DEFAULT_SECONDS = 10;
const DEFAULT_DEPTH = 100;
export const DEFAULT_CORPUS = ".cdc-fuzz";

export const fuzzOptions: readonly Option[] = [
  {
    name: "time",
    value: "SECONDS",
    help: `Search for this long (default: ${DEFAULT_SECONDS}, unless --runs is given)`,
  },
  { name: "runs", value: "N", help: "Stop after this many sequences and calls of properties in all" },
  { name: "depth", value: "N", help: `The most steps in a sequence (default: ${DEFAULT_DEPTH})` },
  { name: "seed", value: "N", help: "Repeat the search that had this seed" },
  { name: "name", value: "NAME", help: "Search only for a failure of the function with exactly this name" },
  { name: "jobs", value: "N", help: `Search in this many threads (default: one for each core, up to ${WINDOW})` },
  { name: "transactions", value: "PATH", help: "Take the transactions from this file or folder; may repeat" },
  { name: "exclude", value: "PATTERN", help: "Leave out the transactions whose paths match; may repeat" },
  {
    name: "corpus",
    value: "FOLDER",
    help: `Keep inputs and findings here (default: ${DEFAULT_CORPUS} in the project)`,
  },
  { name: "no-corpus", help: "Start from nothing, and keep nothing" },
  jsonOption,
  ...limitOptions,
  configOption,
  bridgeOption,
  evmForkOption,
];

export interface SearchSettings extends CampaignSettings {
  readonly seconds: number;
  readonly jobs: number;
}

export function searchSettings(call: Call): SearchSettings {
  const runs = call.wholeNumber("runs", 0);
  if (call.text("corpus") === "") throw new UsageError("`--corpus` needs a value: FOLDER");
  if (call.text("corpus") && call.flag("no-corpus")) throw new UsageError("`--corpus` cannot go with `--no-corpus`");
  return {
    seed: call.wholeNumber("seed", 0) ?? randomSeed(),
    runs: runs ?? Infinity,
    depth: call.wholeNumber("depth", 1) ?? DEFAULT_DEPTH,
    seconds: secondsOf(call) ?? (runs === undefined ? DEFAULT_SECONDS : Infinity),
    jobs: Math.min(call.wholeNumber("jobs", 1) ?? availableParallelism(), WINDOW),
  };
}

function secondsOf(call: Call): number | undefined {
  const text = call.text("time");
  if (text === undefined) return undefined;
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new UsageError(`\`--time\` must be a number of seconds above 0, not \`${text}\``);
}
