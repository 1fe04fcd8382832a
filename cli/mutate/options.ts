import { costOptions, costSettings } from "../cost/options.ts";
import { evmForkOf, evmForkOption, limitOptions, limitsOf } from "../options/chain.ts";
import { bridgeOption, configOption, projectOptionsOf } from "../options/project.ts";
import { accountAddresses } from "../project/account-addresses.ts";
import type { Project } from "../project/project.ts";
import type { Call } from "../shell/call.ts";
import { jsonOption, type Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";
import { contractOption, contractsToMutate } from "./selection.ts";
import type { SuiteSettings } from "./suite.ts";

export const mutateOptions: readonly Option[] = [
  contractOption,
  { name: "threshold", value: "PERCENT", help: "Exit with 1 if the tests detect a smaller share of the mutants" },
  { name: "html", value: "FILE", help: "Also write the report as one page, which opens without a network" },
  {
    name: "jobs",
    value: "N",
    help: "Judge this many mutants at once (default: as many as pay, up to one for each core)",
  },
  { ...jsonOption, help: "Print a report in Stryker's format and nothing else" },
  { name: "skip-forks", help: "Leave out the test files with #test_fork" },
  ...costOptions.filter(({ name }) => name === "metering" || name === "gas-limit"),
  ...limitOptions,
  configOption,
  bridgeOption,
  evmForkOption,
];

export interface ReportSettings {
  /** In percent. */
  readonly threshold: number | undefined;
  /** As the user wrote it. */
  readonly html: string | undefined;
  readonly jobs: number | undefined;
  readonly asJson: boolean;
}

export function reportSettings(call: Call): ReportSettings {
  const html = call.text("html");
  if (html === "") throw new UsageError("`--html` needs a value: FILE");
  // As in `cdc mutate --html a_test.cdc`, which would overwrite the test.
  if (html && /\.(cdc|json)$/i.test(html)) {
    throw new UsageError(`\`--html\` would write a page over ${html}`, "name a file such as mutants.html");
  }
  return { threshold: thresholdOf(call), html, jobs: call.wholeNumber("jobs", 1), asJson: call.flag(jsonOption.name) };
}

export function suiteSettings(call: Call, project: Project, tests: readonly string[]): SuiteSettings {
  const { metering, gasLimit } = costSettings(call);
  const otherAccounts = metering === "enforce" ? accountAddresses(project) : [];
  const chain = { ...limitsOf(call), evmFork: evmForkOf(call), metering, gasLimit, otherAccounts };
  if (tests.length === 0) throw new UsageError("there are no test files", "name some, or end their names in _test.cdc");
  const contracts = contractsToMutate(call, project);
  const mistaken = tests.find((path) => project.contractsIn(project.sources.fileOf(path)).length > 0);
  if (mistaken) throw new UsageError(`${mistaken} is no test file`, `to mutate it, write \`--contract ${mistaken}\``);
  return { project: projectOptionsOf(call), tests, skipsForks: call.flag("skip-forks"), contracts, chain };
}

function thresholdOf(call: Call): number | undefined {
  const text = call.text("threshold");
  if (text === undefined) return undefined;
  if (/^\d+(\.\d+)?%?$/.test(text) && Number.parseFloat(text) <= 100) return Number.parseFloat(text);
  throw new UsageError(`\`--threshold\` must be a percentage from 0 to 100, not \`${text}\``);
}
