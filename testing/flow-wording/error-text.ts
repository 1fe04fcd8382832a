// Suites match on the text of errors, so test code sees Flow's phrase as well as our message. Each phrase is built
// from the error's code and details.

import { checkerFindings } from "../../frontend/checker/details.ts";
import { syntaxFindings } from "../../frontend/syntax/errors/details.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { failureFindings } from "../../runtime-js/core/failure.ts";
import type { CadenceError } from "../../runtime-js/errors/error.ts";
import { checkerPhrase } from "./checking.ts";
import { syntaxPhrase } from "./parsing.ts";
import { failurePhrase } from "./running.ts";

/** The text that `Test.Error` holds and `Test.expectFailure` searches, up to the places. */
export function errorTextOf(error: CadenceError, isDeployment = false): string {
  const finding = failureFindings.get(error);
  // What is refused while a program runs can only be a contract that it deploys.
  const isRefusedContract = error.diagnostics.length > 0 && (isDeployment || error.frames.length > 0);
  const lines = [
    isRefusedContract || error.code === "contract-update" ? "cannot deploy invalid contract" : undefined,
    finding && failurePhrase(finding),
    ...error.diagnostics.map(diagnosticPhrase),
    error.message,
  ];
  return `Execution failed:${lines.map((line) => (line ? `\nerror: ${line}` : "")).join("")}`;
}

function diagnosticPhrase(diagnostic: Diagnostic): string | undefined {
  const ofSyntax = syntaxFindings.get(diagnostic);
  const ofChecker = checkerFindings.get(diagnostic);
  return ofSyntax ? syntaxPhrase(ofSyntax) : ofChecker && checkerPhrase(ofChecker);
}
