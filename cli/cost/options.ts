import { type ChainOptions, meteringModes } from "../../runtime-js/chain/options.ts";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

/** In percent. */
const DEFAULT_TOLERANCE = 5;

export const costOptions: readonly Option[] = [
  { name: "metering", value: "MODE", help: "report (default) warns of what Flow would stop, enforce stops it, or off" },
  { name: "gas-limit", value: "N", help: "Enforce this limit on each transaction and script, in Flow's units" },
  { name: "gas-report", help: "Show what each transaction, script and contract function costs" },
  { name: "gas-profile", value: "FILE", help: "Write the cost of each line and call stack, for speedscope" },
  { name: "gas-snapshot", value: "FILE", help: "Write the costs to a file that you can commit" },
  { name: "gas-check", value: "FILE", help: "Fail if a cost has grown since that snapshot" },
  { name: "gas-tolerance", value: "PERCENT", help: `The growth that the check allows (default: ${DEFAULT_TOLERANCE})` },
];

export interface CostSettings {
  readonly metering: NonNullable<ChainOptions["metering"]>;
  readonly gasLimit: number | undefined;
  readonly wantsReport: boolean;
  /** The three files are as the user wrote them. */
  readonly profile: string | undefined;
  readonly snapshot: string | undefined;
  readonly check: string | undefined;
  /** In percent. */
  readonly tolerance: number;
}

export function costSettings(call: Call): CostSettings {
  const gasLimit = call.wholeNumber("gas-limit", 1);
  const usual = gasLimit === undefined ? "report" : "enforce";
  const metering = call.choice("metering", "mode of metering", meteringModes) ?? usual;
  if (gasLimit !== undefined && metering !== "enforce") {
    throw new UsageError(`\`--gas-limit\` enforces its limit, so it cannot go with \`--metering ${metering}\``);
  }
  const requireMetering = (name: string): void => {
    if (metering === "off") throw new UsageError(`\`--${name}\` cannot go with \`--metering off\``);
  };
  const fileOf = (name: string): string | undefined => {
    const file = call.text(name);
    if (file === undefined) return undefined;
    requireMetering(name);
    if (file === "") throw new UsageError(`\`--${name}\` needs a value: FILE`);
    // As in `cdc test --gas-snapshot a_test.cdc`, which would overwrite the test.
    if (/\.cdc$/i.test(file)) throw new UsageError(`\`--${name}\` takes a file of costs, but ${file} is Cadence`);
    return file;
  };
  const wantsReport = call.flag("gas-report");
  if (wantsReport) requireMetering("gas-report");
  const [profile, snapshot, check] = ["gas-profile", "gas-snapshot", "gas-check"].map(fileOf);
  return { metering, gasLimit, wantsReport, profile, snapshot, check, tolerance: toleranceOf(call) };
}

function toleranceOf(call: Call): number {
  const text = call.text("gas-tolerance");
  if (text === undefined) return DEFAULT_TOLERANCE;
  if (call.text("gas-check") === undefined) throw new UsageError("`--gas-tolerance` needs `--gas-check`");
  if (/^\d+(\.\d+)?%?$/.test(text)) return Number.parseFloat(text);
  throw new UsageError(`\`--gas-tolerance\` must be a percentage such as 2.5, not \`${text}\``);
}

export function needsCalls({ wantsReport, profile }: CostSettings): boolean {
  return wantsReport || profile !== undefined;
}
