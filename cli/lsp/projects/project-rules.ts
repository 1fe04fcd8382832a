import { sep } from "node:path";
import type { Rules } from "../../../editor/service/programs/host.ts";
import { DEFAULT_ADDRESS, type UnresolvedImport } from "../../../emulator/compiler/loader.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { withProjectHints } from "../../project/workspace.ts";
import { UsageError } from "../../shell/usage-error.ts";
import { orUsageError } from "./files.ts";
import type { OpenProject } from "./open-project.ts";

/** The rules of `cdc check` for contracts, transactions and scripts. */
export function projectRules({ root, project, network, locator }: OpenProject): Rules {
  const base = orUsageError(() => project.baseOf(network));
  return {
    name: `${root} ${base} ${network}`,
    network: base instanceof UsageError ? "emulator" : base,
    entryPoints: ["main"],
    targetOf(path) {
      const address = orUsageError(() => locator.addressOf(project.sources.read(path)));
      return { path, address: address instanceof UsageError ? DEFAULT_ADDRESS : address };
    },
    resolve: (query) =>
      unlessRefused(() => {
        const found = locator.locate(query);
        return "message" in found ? found : { path: found.source.file, address: found.address };
      }),
    contractNames: () => locator.contractNames,
    review(program, diagnostics) {
      const hinted = orUsageError(() => withProjectHints(diagnostics, program, project, network));
      return withShortPaths(hinted instanceof UsageError ? diagnostics : hinted, root);
    },
  };
}

/** An entry of `flow.json` is validated when it is used. A wrong one fails the import that needs it, and no more. */
export function unlessRefused<Found>(resolve: () => Found): Found | UnresolvedImport {
  const found = orUsageError(resolve);
  return found instanceof UsageError ? { message: found.message, hint: found.hint } : found;
}

/** The service knows files by their absolute paths, and messages name them from the project's folder. */
export function withShortPaths(diagnostics: readonly Diagnostic[], root: string): Diagnostic[] {
  const prefix = root + sep;
  return diagnostics.map((each) =>
    each.message.includes(prefix) ? { ...each, message: each.message.replaceAll(prefix, "") } : each,
  );
}
