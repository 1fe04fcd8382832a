import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Frame } from "./frames.ts";

/** Why a transaction, a script or a deployment failed. The chain is as it was before. */
export class CadenceError extends Error {
  override readonly name = "CadenceError";
  /** Listed in `docs/errors.md`. `internal` is always a bug in cadence-js. */
  readonly code: string;
  /** What may have led to the failure. For people: its words may change. */
  readonly hint: string | undefined;
  /** Innermost first. */
  readonly frames: Frame[];
  /** What was logged before the failure. */
  readonly logs: string[];
  /** Not empty where a program, or a contract that it deploys, was refused. */
  readonly diagnostics: Diagnostic[];
  /** What the run had cost by then, in Flow's units, on a chain that meters. */
  declare computation?: number;

  constructor(
    code: string,
    message: string,
    details: {
      hint?: string | undefined;
      frames?: Frame[];
      logs?: string[];
      diagnostics?: Diagnostic[];
      cause?: unknown;
    } = {},
  ) {
    const cause = details.cause ?? (details.hint && asCause(details.hint));
    super(message, cause ? { cause } : undefined);
    this.code = code;
    this.hint = details.hint;
    this.frames = details.frames ?? [];
    this.logs = details.logs ?? [];
    this.diagnostics = details.diagnostics ?? [];
  }
}

/** Test runners print an error's message, stack and cause, and none of its other properties. */
function asCause(hint: string): Error {
  return Object.assign(new Error(hint), { name: "Hint", stack: `Hint: ${hint}` });
}

/** An error's own hint comes first. */
export function withHint(error: CadenceError, hint: string): CadenceError {
  if (error.code === "internal") return error;
  const { code, message, frames, logs, diagnostics } = error;
  return new CadenceError(code, message, {
    hint: error.hint ? `${error.hint}; ${hint}` : hint,
    frames,
    logs,
    diagnostics,
  });
}

export type Entrance = (...values: never[]) => unknown;

/** Gives the error a stack of its Cadence frames and then those of whoever called `entrance`, with none of ours. */
export function withCallerStack(error: CadenceError, entrance: Entrance): CadenceError {
  const caller: { stack?: string } = {};
  Error.captureStackTrace?.(caller, entrance);
  const cadence = error.frames.map(({ name, path, line, column }) => `    at ${name} (${path}:${line}:${column})`);
  error.stack = [`${error.name}: ${error.message}`, ...cadence, ...(caller.stack?.split("\n").slice(1) ?? [])].join(
    "\n",
  );
  return error;
}
