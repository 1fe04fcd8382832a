import type { Counters, CountingProbes } from "../../codegen/coverage/probes.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Compilations } from "./compilations.ts";

/** The probes that the generator puts into one program, and the counters that they call. */
export interface ProgramCounters extends Counters {
  readonly probes: CountingProbes;
}

/** Has a chain compile its programs with counters. */
export interface Instrumentation {
  /** Code with counters stays out of the cache that all other chains share. */
  readonly compilations: Compilations;
  /** Absent for a program that is not to be counted. */
  countersFor(program: CheckedProgram): ProgramCounters | undefined;
}
