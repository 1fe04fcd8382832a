import { TestFile } from "../../emulator/testing/test-file.ts";
import type { Diagnostic } from "../../frontend/types/diagnostic.ts";
import type { Source } from "../files/sources.ts";
import type { Project } from "../project/project.ts";
import { hasErrors } from "../project/workspace.ts";
import { ProjectHost } from "./project-host.ts";

/** Checks a test file or a helper by the rules of `cdc test`, and runs none of it. */
export function diagnoseTest(source: Source, project: Project): Diagnostic[] {
  if (hasErrors(source.diagnostics)) return [...source.diagnostics];
  const found = new TestFile(source, new ProjectHost(project), {}, undefined).check()?.diagnostics ?? [];
  // A test that forks a network is no mistake; only what it imports is out of reach.
  const graded = found.map(
    (each): Diagnostic => (each.code === "not-supported" ? { ...each, severity: "warning" } : each),
  );
  return [...source.diagnostics, ...graded];
}
