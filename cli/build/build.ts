import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Workspace } from "../project/workspace.ts";
import type { OutputFile } from "./outputs.ts";

export interface Build {
  readonly errors: readonly Diagnostic[];
  /** Empty where there are errors. */
  readonly outputs: readonly OutputFile[];
}

/** Gives the files that some programs become. */
export type Emitter = (programs: readonly CheckedProgram[], workspace: Workspace) => OutputFile[];

/** Compiles the named files and those that they import. It writes nothing. */
export function build(workspace: Workspace, emit: Emitter): Build {
  const { project, named } = workspace;
  for (const source of named) if (!workspace.isTest(source)) workspace.load(source);
  const errors = workspace.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return { errors, outputs: [] };
  const programs = workspace.programs.filter(({ file }) => project.sources.find(file.path));
  return { errors, outputs: emit(programs, workspace) };
}
