import { extname } from "node:path";
import type { Call } from "../shell/call.ts";
import type { Option } from "../shell/command.ts";
import { UsageError } from "../shell/usage-error.ts";

const DEFAULT_PROFILE = "lcov.info";

export const coverageOptions: readonly Option[] = [
  { name: "cover", help: "Count the lines, functions and branches that the tests run" },
  { name: "covercode", value: "KIND", help: "`contracts` leaves out transactions and scripts (default: `all`)" },
  {
    name: "coverprofile",
    value: "FILE",
    help: `Where the counts go: .info, .lcov or .json (default: ${DEFAULT_PROFILE})`,
  },
  { name: "coverhtml", value: "FOLDER", help: "Also write the counts as pages that show the source" },
];

export interface CoverageSettings {
  readonly contractsOnly: boolean;
  /** Both as the user wrote them. */
  readonly profile: string;
  readonly htmlFolder: string | undefined;
  readonly format: "lcov" | "json";
}

const formats: Readonly<Record<string, CoverageSettings["format"]>> = {
  ".info": "lcov",
  ".lcov": "lcov",
  ".json": "json",
};

/** Nothing without `--cover`. */
export function coverageSettings(call: Call): CoverageSettings | undefined {
  const profile = call.text("coverprofile") ?? DEFAULT_PROFILE;
  const htmlFolder = call.text("coverhtml");
  if (!call.flag("cover")) {
    if (profile === DEFAULT_PROFILE && htmlFolder === undefined) return undefined;
    throw new UsageError(`\`--${htmlFolder === undefined ? "coverprofile" : "coverhtml"}\` needs \`--cover\``);
  }
  const format = formats[extname(profile)];
  if (!format)
    throw new UsageError(`\`--coverprofile\` must end in .info, .lcov or .json, which \`${profile}\` does not`);
  if (htmlFolder === "") throw new UsageError("`--coverhtml` needs a value: FOLDER");
  // Projects pass all sorts of words, paths among them, and `flow test` takes every other one for `all`.
  return { contractsOnly: call.text("covercode") === "contracts", profile, htmlFolder, format };
}
