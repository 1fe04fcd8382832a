import { lint, silencingEdit } from "../../lint/lint.ts";
import type { Analysis } from "../programs/programs.ts";
import { type Problem, toProblem } from "./problems.ts";

/** An open file is asked about after each change to any file. */
const known = new WeakMap<Analysis, Problem[]>();

/** What `cdc lint` adds to the errors. Each can be silenced, and some can be mended. */
export function warningsOf(analysis: Analysis): Problem[] {
  const warnings = known.get(analysis) ?? findWarnings(analysis);
  known.set(analysis, warnings);
  return warnings;
}

function findWarnings({ program, errors, document }: Analysis): Problem[] {
  const checked = { ...program, diagnostics: errors };
  return lint(checked).map((finding) =>
    toProblem(finding.diagnostic, document.file, () => [
      ...(finding.fix ? [finding.fix] : []),
      { title: `Silence \`${finding.diagnostic.code}\` here`, edits: [silencingEdit(checked, finding)] },
    ]),
  );
}
