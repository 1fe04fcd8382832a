import { type Finding, lint } from "../../editor/lint/lint.ts";
import type { Rule } from "../../editor/lint/rules/rule.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { checkWorkspace } from "../check/check-workspace.ts";
import type { Source } from "../files/sources.ts";
import { hasErrors } from "../project/diagnostics.ts";
import type { Workspace } from "../project/workspace.ts";

export interface LintedFile {
  readonly source: Source;
  readonly program: CheckedProgram;
  readonly findings: readonly Finding[];
}

export interface LintedFiles {
  /** What `cdc check` reports, without its warnings about other files. */
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly LintedFile[];
}

export async function lintFiles(
  workspace: Workspace,
  sources: readonly Source[],
  rules: readonly Rule[],
): Promise<LintedFiles> {
  const { diagnostics, programs } = await checkWorkspace(workspace, sources);
  const paths = new Set(sources.map(({ path }) => path));
  return {
    diagnostics: diagnostics.filter(({ severity, path }) => severity === "error" || paths.has(path)),
    files: sources.flatMap((source) => {
      const program = programs.get(source);
      return program && !hasErrors(source.diagnostics) ? { source, program, findings: lint(program, rules) } : [];
    }),
  };
}

/** In a program with errors, a fix could rest on a wrong type, and nothing could show that it still checks. */
export function isFixable({ program }: LintedFile): boolean {
  return !hasErrors(program.diagnostics);
}
