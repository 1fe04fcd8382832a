import type { FailureCode } from "./failure-codes.ts";
import type { FailureDetails, FailureFinding } from "./failure-details.ts";

/** Ends the running program. The chain turns it into a `CadenceError`, reading the Cadence frames from its stack. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string, finding?: FailureFinding) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = STACK_FRAMES;
    super(message);
    Error.stackTraceLimit = limit;
    this.code = code;
    if (finding) failureFindings.set(this, finding);
  }
}

const STACK_FRAMES = 200;

/** Of each `Failure`, and of the `CadenceError` that it becomes, whose properties are public. */
export const failureFindings = new WeakMap<object, FailureFinding>();

export function fail(code: FailureCode, message: string): never;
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
