import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { DiagnosticList } from "../../frontend/diagnostics/diagnostic-list.ts";
import type { Fix } from "../../frontend/diagnostics/hints.ts";
import { syntaxCodes } from "../../frontend/syntax/errors/codes.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { IndexedProgram } from "../indexing/indexed-program.ts";
import type { TextEdit } from "../text/edits.ts";
import { allRules } from "./all-rules.ts";
import { isTestCode } from "./analysis/purpose.ts";
import type { Rule } from "./rules/rule.ts";
import { Silencing } from "./silencing.ts";

export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly fix: Fix | undefined;
  readonly node: Node;
}

/**
 * The warnings that no comment silences, in the order of the text. A program with a syntax error has none, and one with
 * other errors has those for which the checker found out enough.
 */
export function lint(checked: CheckedProgram, rules: readonly Rule[] = allRules): Finding[] {
  if (checked.diagnostics.some(({ code }) => code in syntaxCodes)) return [];
  const program = IndexedProgram.of(checked);
  const silencing = new Silencing(program);
  const diagnostics = new DiagnosticList(checked.file, "warning");
  const isTest = isTestCode(program);
  return rules
    .filter(({ skipsTests }) => !(skipsTests && isTest))
    .flatMap((rule) =>
      Array.from(rule.check(program), (report) => ({ rule, report, span: report.span ?? report.node })),
    )
    .filter(({ rule, report, span }) => !silencing.covers(rule, report.node, span))
    .sort((left, right) => left.span.start - right.span.start)
    .map(({ rule, report, span }) => {
      const { node, message, fix } = report;
      const losesComment = fix?.edits.some(
        (edit) => /\/[/*]/.test(program.textOf(edit)) && program.tokens.commentsIn(edit).length > 0,
      );
      return {
        diagnostic: diagnostics.report(rule.code, span, message, report),
        fix: losesComment ? undefined : fix,
        node,
      };
    });
}

/** Adds the comment that silences a finding of this program. */
export function silencingEdit(checked: CheckedProgram, { diagnostic, node }: Finding): TextEdit {
  return new Silencing(IndexedProgram.of(checked)).editFor(diagnostic.code, node);
}
