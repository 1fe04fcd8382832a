import type { Probes } from "../../codegen/probes/probes.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Compilations } from "./compilations.ts";

/** The probes that the generator puts into one program. They call this object's methods. */
export interface ProgramCounters {
  readonly probes: Probes;
}

/** Has a chain compile its programs with counters. */
export interface Instrumentation {
  /** Code with counters stays out of the cache that all other chains share. */
  readonly compilations: Compilations;
  /** Absent for a program that is not to be counted. */
  countersFor(program: CheckedProgram): ProgramCounters | undefined;
  /** Hears of each program that a chain asks for: also of one that was compiled before, or that is refused. */
  noteProgram?(program: CheckedProgram): void;
}
