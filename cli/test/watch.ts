// `--watch`: after a change, runs the files that are new and those whose last run looked at what changed.

import { resolve } from "node:path";
import { projectOptionsOf } from "../options/project.ts";
import type { Call } from "../shell/call.ts";
import { reportUsageError, UsageError } from "../shell/usage-error.ts";
import { type BatchRunner, openSuite } from "./batch.ts";

export async function watchTests(call: Call, runBatch: BatchRunner): Promise<never> {
  const { io } = call;
  const inFull = (paths: readonly string[]) => paths.map((path) => resolve(io.cwd, path));
  const configurations = inFull(projectOptionsOf(call).configPaths ?? []);
  /** For each test file that is up to date, the files that its outcome depends on. */
  const inputsByTest = new Map<string, readonly string[]>();

  async function rerun(isFirst: boolean): Promise<void> {
    const { project, selection } = openSuite(call);
    const stale = selection.paths.filter((path) => !inputsByTest.has(path));
    if (stale.length === 0 && !isFirst) return;
    const { files } = await runBatch(project, { paths: stale, warnings: isFirst ? selection.warnings : [] });
    for (const report of files) inputsByTest.set(report.path, report.inputs);
    io.stderr.write("\nWaiting for a change…\n\n");
  }

  const { watchProject } = await import("../files/watch.ts");
  return watchProject(io.cwd, async (changed) => {
    if ([...changed].some((file) => file.endsWith("flow.json") || configurations.includes(file))) inputsByTest.clear();
    for (const [path, files] of inputsByTest) if (files.some((file) => changed.has(file))) inputsByTest.delete(path);
    try {
      await rerun(changed.size === 0);
    } catch (error) {
      // A missing file or a half-written `flow.json` is reported, and watching goes on.
      if (!(error instanceof UsageError)) throw error;
      reportUsageError(error, io, call.flag("json"));
    }
    return [...configurations, ...inFull(call.positionals), ...[...inputsByTest.values()].flat()];
  });
}
