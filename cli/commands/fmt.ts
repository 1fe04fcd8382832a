import { format } from "../../editor/format/format.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { type Rewrite, rewriteSources } from "../files/rewrite.ts";
import type { Source } from "../files/sources.ts";
import { formatStandardInput, STANDARD_INPUT } from "../format/standard-input.ts";
import { outputOption, wantsJson } from "../options/flow.ts";
import { configOption, networkOption, openProject, sourcesAt } from "../options/project.ts";
import { hasErrors } from "../project/diagnostics.ts";
import { renderDiagnostics } from "../reporting/diagnostics.ts";
import { type Command, exitCodes, jsonOption, type Option } from "../shell/command.ts";
import { printJson } from "../shell/io.ts";
import { styleOf } from "../shell/style.ts";
import { count, printable } from "../shell/text.ts";
import { UsageError } from "../shell/usage-error.ts";

const checkOption: Option = { name: "check", help: "Write nothing; list the files that would change, and fail if any" };

const migrateOption: Option = {
  name: "migrate",
  help: "Also rewrite code from before Cadence 1.0, and list what needs a person",
};

export const command: Command = {
  usage: "[FILE or FOLDER…] [OPTION…]",
  description: "Rewrites the files in one style. Without a file, formats the whole project; `-` is standard input.",
  options: [checkOption, migrateOption, networkOption, configOption, jsonOption, outputOption],
  async run(call) {
    const { io } = call;
    const asJson = wantsJson(call);
    const onlyChecks = call.flag(checkOption.name);
    const migrates = call.flag(migrateOption.name);
    if (call.positionals.includes(STANDARD_INPUT)) {
      if (call.positionals.length === 1 && !asJson && !migrates) return formatStandardInput(io, onlyChecks);
      throw new UsageError("`-` for standard input does not go with files, `--json` or `--migrate`");
    }
    if (migrates) return (await import("../migrate/run.ts")).runMigration(call, onlyChecks);
    const sources = sourcesAt(call.positionals, openProject(call));
    const rewrites: Rewrite[] = [];
    const diagnostics: Diagnostic[] = [];
    for (const source of sources) {
      const result = formatSource(source);
      if ("diagnostics" in result) diagnostics.push(...result.diagnostics);
      else if (result.text !== source.text) rewrites.push({ source, text: result.text });
    }
    if (!onlyChecks) rewriteSources(rewrites);

    const changed = rewrites.map(({ source }) => source.path);
    const ok = diagnostics.length === 0 && !(onlyChecks && changed.length > 0);
    if (asJson) {
      printJson(io, { ok, files: sources.map(({ path }) => path), changed, diagnostics });
    } else {
      const textOf = (path: string) => sources.find((source) => source.path === path)?.text;
      const refused = new Set(diagnostics.map(({ path }) => path)).size;
      io.stdout.write(renderDiagnostics(diagnostics, textOf, styleOf(io, io.stdout)));
      io.stdout.write(changed.map((path) => `${printable(path)}\n`).join(""));
      io.stdout.write(summary(sources.length, changed.length, refused, onlyChecks));
    }
    return ok ? exitCodes.fine : exitCodes.cadenceFailed;
  },
};

function formatSource({ text, path, diagnostics }: Source): ReturnType<typeof format> {
  return hasErrors(diagnostics) ? { diagnostics: [...diagnostics] } : format(new SourceFile(text, path));
}

function summary(total: number, changed: number, refused: number, onlyChecks: boolean): string {
  const changes = `${changed || "none"} ${onlyChecks ? "would change" : "changed"}`;
  const refusals = refused > 0 ? `, ${refused} could not be formatted` : "";
  return `${onlyChecks ? "Checked" : "Formatted"} ${count(total, "file")}: ${changes}${refusals}\n`;
}
