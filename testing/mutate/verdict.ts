/** A test with the hooks around it, or one of `load`, `setup` and `tearDown`. */
export interface StepName {
  readonly file: string;
  readonly name: string;
}

/** As in Stryker's reports. `Timeout` is a mutant that ran out of fuel, and `RuntimeError` one that met a bug of ours. */
export type Status = "Killed" | "Timeout" | "Survived" | "NoCoverage" | "CompileError" | "RuntimeError";

/** The first step that failed. */
export interface Detection {
  readonly status: Extract<Status, "Killed" | "Timeout" | "RuntimeError">;
  readonly killedBy: StepName;
  readonly reason: string;
}

/** Plain data, so that it can pass between threads. */
export interface Verdict {
  readonly status: Status;
  /** The steps that reach the change when they run unmutated. */
  readonly coveredBy: readonly StepName[];
  readonly killedBy?: StepName;
  readonly reason?: string;
}
