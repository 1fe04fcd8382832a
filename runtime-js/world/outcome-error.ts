import { Failure, failureFindings, Refusal } from "../core/failure.ts";
import { CadenceError } from "../errors/error.ts";
import { framesOf } from "../errors/frames.ts";
import type { Execution } from "./execution.ts";

/** What the caller sees of whatever has ended a run. */
export function toCadenceError(thrown: unknown, execution: Execution): CadenceError {
  const { world, units, logs, whyLastNil, whyEvmFailed } = execution;
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const frames = framesOf(error, [...units, ...world.linker.units]);
  if (error instanceof Failure) {
    const diagnostics = error instanceof Refusal ? [...error.diagnostics] : [];
    const mayFollowMiss = error.code === "force-nil" || error.code === "panic";
    const miss = mayFollowMiss && whyLastNil ? `the last look into an account gave nil: ${whyLastNil()}` : undefined;
    const hint = diagnostics[0]?.hint ?? miss ?? whyEvmFailed?.();
    const outcome = new CadenceError(error.code, error.message, { hint, frames, logs, diagnostics });
    const finding = failureFindings.get(error);
    if (finding) failureFindings.set(outcome, finding);
    return outcome;
  }
  if (/call stack|too much recursion/i.test(error.message)) {
    const message = "call stack limit exceeded: calls or values nest deeper than the JavaScript stack allows";
    const code = "call-stack-limit-exceeded";
    const outcome = new CadenceError(code, message, { frames, logs });
    failureFindings.set(outcome, { code, details: { limit: world.limits.depth } });
    return outcome;
  }
  if (error instanceof RangeError && /length|size|too big/i.test(error.message)) {
    return new CadenceError("memory-limit", "memory limit exceeded: a value has grown too large", { frames, logs });
  }
  return new CadenceError("internal", `internal error in cadence-js: ${error.message}`, { frames, logs, cause: error });
}
