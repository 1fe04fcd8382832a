import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { TestFile } from "../../../testing/runner/test-file.ts";
import type { Source } from "../../files/sources.ts";
import { hasErrors } from "../../project/diagnostics.ts";
import { withLibraryHints } from "../../project/library-hints.ts";
import type { Project } from "../../project/project.ts";
import { describeUnfetched } from "../../project/unfetched.ts";
import { ProjectHost } from "./project-host.ts";

export interface DiagnosedTest {
  readonly diagnostics: readonly Diagnostic[];
  /** Present where the file compiles. */
  readonly program?: CheckedProgram | undefined;
}

/** Checks a test file or a helper by the rules of `cdc test`, and runs none of it. */
export function diagnoseTest(source: Source, project: Project): DiagnosedTest {
  if (hasErrors(source.diagnostics)) return { diagnostics: source.diagnostics };
  const host = new ProjectHost(project);
  const file = new TestFile(source, host);
  const found = file.check()?.diagnostics ?? [];
  const explained = found.map((each): Diagnostic => {
    // A test that forks a network is no mistake; only what it imports is out of reach.
    if (each.code === "not-supported") return { ...each, severity: "warning" };
    const unfetched = host.unfetched.find((missing) => each.message.includes(describeUnfetched(missing)));
    return unfetched ? { ...each, message: unfetched.cause, hint: unfetched.remedy } : each;
  });
  const hinted = withLibraryHints(explained, (path) => project.sources.find(path)?.text, true);
  return { diagnostics: [...source.diagnostics, ...hinted], program: file.programs[0] };
}
