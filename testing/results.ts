// What a run of a test file gives. All of it is plain data, so that it can pass between threads.

import type { Diagnostic } from "../frontend/types/diagnostics/diagnostic.ts";
import type { Frame } from "../runtime-js/errors/frames.ts";
import type { Source } from "./host.ts";

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
  /** Innermost first, without those of the test framework. */
  readonly frames: readonly Frame[];
  readonly diagnostics: readonly Diagnostic[];
  /** The programs that the innermost frame and the diagnostics point into. */
  readonly sources: readonly Source[];
}

/** A transaction, a script or a deployment that failed on the chain. */
export interface ChainProblem extends Problem {
  readonly kind: "transaction" | "script" | "deployment";
  readonly logs: readonly string[];
}

/** Two values that should have been equal, spread over lines. */
export interface Comparison {
  readonly expected: string;
  readonly actual: string;
}

export interface TestProblem extends Problem {
  /** For people: `message`, which is worded as `flow test` words it, without what the fields below show better. */
  readonly summary: string;
  readonly comparison?: Comparison | undefined;
  /** The failure that the message quotes, or else that of the test's last call on the chain. */
  readonly cause?: (ChainProblem & { readonly isQuoted: boolean }) | undefined;
}

export type Hook = "setup" | "beforeEach" | "afterEach" | "tearDown";

export interface TestResult {
  readonly name: string;
  readonly milliseconds: number;
  /** What the test code and the chain have logged since the result before. */
  readonly logs: readonly string[];
  readonly problem?: TestProblem | undefined;
}

export interface FileResult {
  readonly tests: readonly TestResult[];
  /** What was logged after the last result. */
  readonly logs: readonly string[];
  /** What ended the file early. */
  readonly abort?: { readonly stage: Hook | "load"; readonly problem: TestProblem } | undefined;
}
