import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Source } from "../files/sources.ts";
import { withoutRepeats } from "../project/diagnostics.ts";
import type { Workspace } from "../project/workspace.ts";

export interface CheckedWorkspace {
  /** Of the files and of what they import. */
  readonly diagnostics: Diagnostic[];
  /** A test file has one only if it compiles. */
  readonly programs: ReadonlyMap<Source, CheckedProgram>;
}

/** Checks test files by the rules of `cdc test`, and the others by those of the network. */
export async function checkWorkspace(workspace: Workspace, sources = workspace.named): Promise<CheckedWorkspace> {
  const tests = new Set(sources.filter((source) => workspace.isTest(source)));
  const programs = new Map<Source, CheckedProgram>();
  for (const source of sources) if (!tests.has(source)) programs.set(source, workspace.load(source));
  const { diagnostics } = workspace;
  if (tests.size === 0) return { diagnostics, programs };
  // The test framework takes time to load.
  const { diagnoseTest } = await import("../test/file/diagnose.ts");
  for (const test of tests) {
    const checked = diagnoseTest(test, workspace.project);
    diagnostics.push(...checked.diagnostics);
    if (checked.program) programs.set(test, checked.program);
  }
  return { diagnostics: withoutRepeats(diagnostics), programs };
}
