import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { FailureCode } from "./failure-codes.ts";
import type { DetailsByCode, FailureDetails, FailureFinding, PlainCode } from "./failure-details.ts";

/** Ends the running program. The chain turns it into a `CadenceError`, reading the Cadence frames from its stack. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string, finding?: FailureFinding) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = stackFrames;
    super(message);
    Error.stackTraceLimit = limit;
    this.code = code;
    if (finding) failureFindings.set(this, finding);
  }
}

let stackFrames = 200;

export function hasStacks(): boolean {
  return stackFrames > 0;
}

/** Failures in the course of `action` have no frames. Finding those takes longer than a small transaction does. */
export function withoutStacks<Result>(action: () => Result): Result {
  const [frames, limit] = [stackFrames, Error.stackTraceLimit];
  stackFrames = 0;
  Error.stackTraceLimit = 0;
  try {
    return action();
  } finally {
    stackFrames = frames;
    Error.stackTraceLimit = limit;
  }
}

/** The failure to compile a program. */
export class Refusal extends Failure {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const lines = diagnostics.map(({ path, start, message }) => `${path}:${start.line}:${start.column}: ${message}`);
    super(diagnostics[0]?.code ?? "internal", lines.join("\n"));
    this.diagnostics = diagnostics;
  }
}

/** Of each `Failure`, and of the `CadenceError` that it becomes, whose properties are public. */
export const failureFindings = new WeakMap<object, FailureFinding>();

export function detailsOf<Code extends FailureCode>(error: object, code: Code): DetailsByCode[Code] | undefined {
  const finding = failureFindings.get(error);
  return finding && hasCode(finding, code) ? finding.details : undefined;
}

function hasCode<Code extends FailureCode>(finding: FailureFinding, code: Code): finding is FailureFinding<Code> {
  return finding.code === code;
}

export function fail(code: PlainCode, message: string): never;
export function fail<Code extends keyof FailureDetails>(
  code: Code,
  message: string,
  details: FailureDetails[Code],
): never;
export function fail(code: FailureCode, message: string, details?: FailureFinding["details"]): never {
  throw new Failure(code, message, { code, details });
}

/** Ends the running program for the reason that has ended an inner one. */
export function failAs(inner: { readonly code: string }, message: string): never {
  throw new Failure(inner.code, message, failureFindings.get(inner));
}

/** Ends the running program as an earlier one has ended, but with the stack of this one. */
export function failAgain(failure: Failure): never {
  if (failure instanceof Refusal) throw new Refusal(failure.diagnostics);
  failAs(failure, failure.message);
}
