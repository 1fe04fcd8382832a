import { DiagnosticList } from "../../../frontend/diagnostics/diagnostic-list.ts";
import { type Fix, fixesOf } from "../../../frontend/diagnostics/hints.ts";
import type { SourceFile, Span } from "../../../frontend/source-file.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { usesCrLf } from "../../text/line-ends.ts";
import type { Host } from "../programs/host.ts";
import { type Analysis, type Programs, reachedFrom } from "../programs/programs.ts";

/** A diagnostic, by offsets and with the edits that its hint describes. */
export interface Problem extends Span {
  readonly severity: Diagnostic["severity"];
  readonly code: string;
  readonly message: string;
  readonly hint: string | undefined;
  readonly notes: readonly (Span & { readonly message: string })[];
  readonly fixes: readonly Fix[];
}

/** What a file is blamed for when a declaration that it needs is one that the parser had to leave out. */
const CODES_OF_MISSING_PARTS = ["not-declared", "not-declared-member", "not-exported", "excessive-arguments"];

/** What `cdc check` reports for the file. Unlike it, this goes on checking against an import that has errors. */
export function problemsOf(analysis: Analysis, programs: Programs, host: Host): Problem[] {
  const { document, program, errors } = analysis;
  const lacksParts = [...reachedFrom(analysis)].some((each) => each.document.syntaxErrors.length > 0);
  const certain = errors.filter(({ code }) => !lacksParts || !CODES_OF_MISSING_PARTS.includes(code));
  const found = [...hiddenErrors(analysis, programs, host), ...certain, ...program.warnings];
  const reviewed = programs.rulesFor(document.path).review?.(program, found) ?? found;
  return reviewed.map((diagnostic) => toProblem(diagnostic, document.file));
}

/**
 * An error is shown once, in its own file. But a dependency's errors are shown nowhere, nor those that a contract has
 * only at its address in tests. Those are reported at the import that leads to them.
 */
function hiddenErrors({ document, imports }: Analysis, programs: Programs, host: Host): Diagnostic[] {
  const isHidden = ({ document: { path }, errors }: Analysis): boolean =>
    errors.length > 0 && !(host.files().includes(path) && programs.analysisOf(path)?.errors.length);
  const list = new DiagnosticList(document.file);
  for (const { request, outcome } of imports) {
    const error = "program" in outcome ? [...reachedFrom(outcome)].findLast(isHidden)?.errors[0] : undefined;
    if (!error) continue;
    const { path, start, message, hint } = error;
    list.report("imported-program", request.origin, `${path}:${start.line}:${start.column}: ${message}`, { hint });
  }
  return list.items;
}

export function toProblem(diagnostic: Diagnostic, file: SourceFile, findFixes = () => fixesOf(diagnostic)): Problem {
  const { severity, code, message, hint, notes = [] } = diagnostic;
  const spanOf = ({ start, end }: Pick<Diagnostic, "start" | "end">) => ({
    start: file.offsetAt(start),
    end: file.offsetAt(end),
  });
  const related = notes.map((note) => ({ message: note.message, ...spanOf(note) }));
  return {
    severity,
    code,
    message,
    hint,
    ...spanOf(diagnostic),
    notes: related,
    // Few are ever asked for.
    get fixes() {
      return findFixes().map((fix) => (usesCrLf(file.text) ? withCrLf(fix) : fix));
    },
  };
}

function withCrLf({ title, edits }: Fix): Fix {
  return { title, edits: edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, "\r\n") })) };
}
