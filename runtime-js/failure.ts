import type { FailureCode } from "./failure-codes.ts";

/** Ends the running program. The chain turns it into a `CadenceError`, reading the Cadence frames from its stack. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = STACK_FRAMES;
    super(message);
    Error.stackTraceLimit = limit;
    this.code = code;
  }
}

const STACK_FRAMES = 200;

export function fail(code: FailureCode, message: string): never {
  throw new Failure(code, message);
}

/** Ends the running program for the reason that has ended an inner one. */
export function failAs({ code }: { readonly code: string }, message: string): never {
  throw new Failure(code, message);
}
