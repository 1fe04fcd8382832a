import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Workspace } from "../project/workspace.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { repeatedDeployments } from "./repeated-deployments.ts";

/** Checks the contracts that `flow.json` deploys, and gives each with its arguments in JSON-Cadence. */
export function loadDeployments(
  workspace: Workspace,
  warn: (warning: Warning) => void,
): Map<CheckedProgram, readonly unknown[]> {
  const { project, network, locator } = workspace;
  const planned = project.deploymentsOn(network);
  for (const warning of repeatedDeployments(planned, network)) warn(warning);
  const loaded = new Map<CheckedProgram, readonly unknown[]>();
  for (const { name, args } of planned) {
    if (!project.contracts.has(name)) {
      throw new UsageError(`flow.json deploys \`${name}\` on ${network}, but does not list it under \`contracts\``);
    }
    if (locator.isStandard(name, project.addressOf(name, network))) continue;
    const found = locator.locate({ name, importer: "flow.json" });
    if ("message" in found) throw new UsageError(found.message, found.hint);
    const program = workspace.load(found.source, found.address);
    if (!loaded.has(program)) loaded.set(program, args);
  }
  return loaded;
}
