import type { ChainOptions, LimitOptions } from "../../runtime-js/chain/options.ts";
import { defaultLimits } from "../../runtime-js/core/meter.ts";
import { evmForks } from "../../runtime-js/world/network.ts";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";

export const limitOptions: readonly Option[] = [
  {
    name: "compute-limit",
    value: "N",
    help: `The work that one program may do, in turns of a loop (default: ${defaultLimits.compute})`,
  },
  { name: "depth-limit", value: "N", help: `How deep calls may nest (default: ${defaultLimits.depth})` },
];

export const shuffleOption: Option = {
  name: "shuffle-keys",
  help: "Visit dictionaries in an arbitrary order, as Flow does; --seed repeats it",
};

export const evmForkOption: Option = {
  name: "evm-fork",
  value: "NAME",
  help: `Which of Ethereum's rules the EVM follows: ${evmForks.join(" (the default) or ")}`,
};

const LARGEST_RANDOM_SEED = 150_000;

export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * LARGEST_RANDOM_SEED);
}

export function shuffleNote(seed: number): string {
  return `Keys are shuffled. To repeat their order: --shuffle-keys --seed ${seed}`;
}

export function limitsOf(call: Call): LimitOptions {
  return { computeLimit: call.wholeNumber("compute-limit", 1), depthLimit: call.wholeNumber("depth-limit", 1) };
}

export function evmForkOf(call: Call): ChainOptions["evmFork"] {
  return call.choice(evmForkOption.name, "fork of the EVM", evmForks);
}
