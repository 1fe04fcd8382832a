import { resolve } from "node:path";
import type { LineCosts } from "../../testing/cost/data.ts";
import type { FileCoverage } from "../../testing/coverage/data.ts";
import type { Sources } from "../files/sources.ts";
import { whileWriting, writeText } from "../files/write.ts";
import { jsonProfile } from "./json.ts";
import { lcovProfile } from "./lcov.ts";
import type { CoverageSettings } from "./options.ts";

/** Writes the reports that were asked for, at paths that start from `cwd`. */
export async function writeCoverage(
  files: readonly FileCoverage[],
  costs: LineCosts,
  { profile, format, htmlFolder }: CoverageSettings,
  sources: Sources,
  cwd: string,
): Promise<void> {
  writeText(resolve(cwd, profile), format === "json" ? jsonProfile(files) : lcovProfile(files), profile);
  if (htmlFolder === undefined) return;
  const { writeHtml } = await import("./html.ts");
  whileWriting(htmlFolder, () => writeHtml(files, costs, sources, resolve(cwd, htmlFolder)));
}
