import type { CheckerCode } from "../../../frontend/checker/codes.ts";
import { type CheckerFinding, checkerFindings } from "../../../frontend/checker/details.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";

export type DetailsOf<Code extends CheckerCode> = CheckerFinding<Code>["details"];

/** What an error is about, if it has this code. */
export function detailsOf<Code extends CheckerCode>(diagnostic: Diagnostic, code: Code): DetailsOf<Code> {
  const isOfCode = (finding: CheckerFinding | undefined): finding is CheckerFinding<Code> => finding?.code === code;
  const finding = checkerFindings.get(diagnostic);
  return isOfCode(finding) ? finding.details : undefined;
}
