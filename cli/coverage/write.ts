import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { FileCoverage } from "../../testing/coverage/data.ts";
import { reasonOf } from "../files/read.ts";
import type { Sources } from "../files/sources.ts";
import { UsageError } from "../shell/usage-error.ts";
import { jsonProfile } from "./json.ts";
import { lcovProfile } from "./lcov.ts";
import type { CoverageSettings } from "./options.ts";

/** Writes the reports that were asked for, at paths that start from `cwd`. */
export async function writeCoverage(
  files: readonly FileCoverage[],
  { profile, format, htmlFolder }: CoverageSettings,
  sources: Sources,
  cwd: string,
): Promise<void> {
  attempt(profile, () => {
    mkdirSync(dirname(resolve(cwd, profile)), { recursive: true });
    writeFileSync(resolve(cwd, profile), format === "json" ? jsonProfile(files) : lcovProfile(files));
  });
  if (htmlFolder === undefined) return;
  const { writeHtml } = await import("./html.ts");
  attempt(htmlFolder, () => writeHtml(files, sources, resolve(cwd, htmlFolder)));
}

function attempt(shown: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write ${shown}: ${reasonOf(error)}`);
  }
}
