// `cdc fmt --migrate`.

import { type MigratedFile, Migration } from "../../editor/migrate/migrate.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { checkWorkspace } from "../check/check-workspace.ts";
import { readerWith } from "../files/read.ts";
import { rewriteSources } from "../files/rewrite.ts";
import type { Source } from "../files/sources.ts";
import { wantsJson } from "../options/flow.ts";
import { networkOf, openProject, openWorkspace, sourcesAt } from "../options/project.ts";
import { hasErrors, withoutRepeats } from "../project/diagnostics.ts";
import { Locator } from "../project/locator.ts";
import type { Project } from "../project/project.ts";
import type { Workspace } from "../project/workspace.ts";
import type { Call } from "../shell/call.ts";
import { exitCodes } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { inListOrder, renderList, renderSummary, withAdvice } from "./report.ts";

export async function runMigration(call: Call, onlyChecks: boolean): Promise<number> {
  const { io } = call;
  const asJson = wantsJson(call);
  const project = openProject(call);
  const network = networkOf(call, project);
  const sources = sourcesAt(call.positionals, project);
  const migrated = migrate(project, network, sources);
  const results = sources.map((source) => ({ source, text: migrated.get(source.path)?.text ?? source.text }));
  const rewrites = results.filter(({ source, text }) => text !== source.text);

  const reader = readerWith(new Map(rewrites.map(({ source, text }) => [source.file, text])));
  const diagnostics = await whatRemains(openWorkspace(call, reader), migrated);
  if (!onlyChecks) rewriteSources(rewrites);

  const changed = rewrites.map(({ source }) => source.path);
  const ok = !hasErrors(diagnostics) && !(onlyChecks && changed.length > 0);
  if (asJson) {
    printJson(io, { ok, files: sources.map(({ path }) => path), changed, diagnostics: diagnostics.map(withAdvice) });
  } else {
    io.stdout.write(renderList(diagnostics, styleOf(io, io.stdout)));
    io.stdout.write(renderSummary({ total: sources.length, changed, diagnostics, onlyChecks }));
  }
  return ok ? exitCodes.fine : exitCodes.cadenceFailed;
}

/** By path. A file that could not be decoded is left out. */
function migrate(project: Project, network: string, sources: readonly Source[]): Map<string, MigratedFile> {
  const migration = new Migration();
  const locator = new Locator(project, network, sources, (source) => migration.syntaxOf(source));
  const readable = sources.filter(({ diagnostics }) => !hasErrors(diagnostics));
  const files = migration.run(readable, {
    network: project.baseOf(network),
    addressOf: (path) => locator.addressOf(project.sources.read(path)),
    resolve(query) {
      const found = locator.locate(query);
      return "message" in found ? found : { source: found.source.text, path: found.source.path };
    },
  });
  return new Map(files.map((file) => [file.path, file]));
}

/** The notices, all that `cdc check` says of the result, and what it will say once the imported contracts are mended. */
async function whatRemains(workspace: Workspace, migrated: ReadonlyMap<string, MigratedFile>): Promise<Diagnostic[]> {
  const { diagnostics: checked } = await checkWorkspace(workspace);
  // Tests import by rules of their own, which only `checkWorkspace` knows.
  const programs = workspace.named.filter((source) => !workspace.isTest(source));
  const hidden = programs.flatMap(({ path }) => migrated.get(path)?.errors ?? []);
  const notices = [...migrated.values()].flatMap((file) => file.notices);
  return inListOrder([...withoutRepeats([...checked, ...hidden]), ...notices]);
}
