import { fail } from "./failure.ts";

export interface Limits {
  /** How much work one transaction or script may do. One unit is about one turn of a small loop. */
  readonly compute: number;
  /** How deep calls may nest. */
  readonly depth: number;
}

/** Of each step of a walk through a type, which a program can build to any size. */
export const TYPE_PART_COST = 4;

export const defaultLimits: Limits = { compute: 100_000_000, depth: 2000 };

/** What the running program may still use. Runs are synchronous, so one meter serves every chain. */
export const meter = { fuel: defaultLimits.compute, calls: defaultLimits.depth, limits: defaultLimits };

/** Pays for work in proportion to its size. */
export function spend(units: number): void {
  meter.fuel -= units;
  if (meter.fuel < 0) exceed();
}

/** Pays, before it is made, for a string, an array or an integer of about this many bytes. */
export function allocate(bytes: number): void {
  spend(Math.ceil(bytes / 4));
}

/** Opens a function that calls others. A failure ends the whole run, so it needs no matching `leave`. */
export function enter(units: number): void {
  meter.fuel -= units;
  if (--meter.calls < 0 || meter.fuel < 0) exceed();
}

export function leave<Result>(result: Result): Result {
  meter.calls++;
  return result;
}

/** For a run that is the host's own, such as one that sets up an account. The limits return when the run ends. */
export function liftLimits(): void {
  meter.limits = defaultLimits;
  meter.fuel = defaultLimits.compute;
  meter.calls = defaultLimits.depth;
}

/** For the host's own work in the course of a user's run. */
export function unmetered<Result>(action: () => Result): Result {
  const { fuel, calls, limits } = meter;
  liftLimits();
  try {
    return action();
  } finally {
    meter.limits = limits;
    meter.fuel = fuel;
    meter.calls = calls;
  }
}

function exceed(): never {
  const { compute, depth } = meter.limits;
  if (meter.calls < 0)
    fail("call-stack-limit-exceeded", `call stack limit exceeded: calls nest over ${depth} deep`, { limit: depth });
  fail("computation-limit", `computation exceeds limit (${compute})`);
}
