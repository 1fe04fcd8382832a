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

/** Flow's number for any failure of Cadence's own. */
export const CADENCE_ERROR_CODE = 1101;

/** How many frames and diagnostics the text of an error quotes. */
const QUOTED_PLACES = 20;

/** The error in the result of a transaction or a script: Flow's number, the text, and the lines that it points to. */
export function resultTextOf(
  code: number,
  error: CadenceError,
  textOf: (path: string) => string | undefined,
  isDeployment = false,
): string {
  const places = [...error.diagnostics.map(({ path, start }) => ({ path, ...start })), ...error.frames];
  const excerpts = places.slice(0, QUOTED_PLACES).map(({ path, line, column }) => {
    const source = textOf(path)?.split("\n", line)[line - 1]?.trimEnd();
    return `\n --> ${path}:${line}:${column}${source ? `\n${line} | ${source}` : ""}`;
  });
  return `[Error Code: ${code}] cadence runtime error: ${errorTextOf(error, isDeployment)}${excerpts.join("")}\n`;
}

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
