import { CountingProbes, type Counters as ProbeTarget, type Site } from "../../codegen/coverage/probes.ts";
import { Compilations } from "../../emulator/compiler/compilations.ts";
import type { Instrumentation, ProgramCounters } from "../../emulator/compiler/instrumentation.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { SourceFile, Span } from "../../frontend/source-file.ts";
import { type FileCoverage, mergeCoverage } from "./data.ts";

/** The path under which a program's runs are counted, or nothing to leave it out. */
export type Attribution = (program: CheckedProgram) => string | undefined;

/** Counts what runs on any number of chains. Counts are no state of a chain: what is rolled back has still run. */
export class Recorder implements Instrumentation {
  readonly compilations = new Compilations();
  readonly #attribute: Attribution;
  readonly #active = new Set<Counters>();

  constructor(attribute: Attribution) {
    this.#attribute = attribute;
  }

  countersFor(program: CheckedProgram): Counters | undefined {
    const path = this.#attribute(program);
    return path === undefined ? undefined : new Counters(path, program.file, this.#active);
  }

  /** What has run since the last call. As in `flow test`, a file shows once one of its statements has run. */
  take(): FileCoverage[] {
    const files = mergeCoverage(Array.from(this.#active, (counters) => counters.take()));
    this.#active.clear();
    return files.filter(({ statements }) => statements.some(({ count }) => count > 0));
  }
}

/** The counters of one compiled program. */
class Counters implements ProgramCounters, ProbeTarget {
  readonly probes = new CountingProbes();
  readonly #path: string;
  readonly #file: SourceFile;
  readonly #active: Set<Counters>;
  #counts: Float64Array | undefined;

  constructor(path: string, file: SourceFile, active: Set<Counters>) {
    this.#path = path;
    this.#file = file;
    this.#active = active;
  }

  reach(counter: number): void {
    const counts = this.#counts ?? this.#activate();
    counts[counter] = (counts[counter] ?? 0) + 1;
  }

  test(counter: number, value: boolean): boolean {
    this.reach(value ? counter : counter + 1);
    return value;
  }

  optional<Value>(counter: number, value: Value): Value {
    this.test(counter, value !== null);
    return value;
  }

  take(): FileCoverage {
    const counts = this.#counts;
    this.#counts = undefined;
    const range = ({ start, end }: Span) => ({ start: this.#file.positionAt(start), end: this.#file.positionAt(end) });
    const counted = ({ span, counter }: Site) => ({ ...range(span), count: counts?.[counter] ?? 0 });
    const { statements, functions, branches } = this.probes;
    return {
      path: this.#path,
      statements: Array.from(statements.values(), counted),
      functions: Array.from(functions.values(), (site) => ({
        ...counted(site),
        name: site.name,
        heading: range(site.heading),
      })),
      branches: Array.from(branches.values(), ({ kind, span, arms }) => ({
        ...range(span),
        kind,
        arms: arms.map(counted),
      })),
    };
  }

  #activate(): Float64Array {
    this.#active.add(this);
    this.#counts = new Float64Array(this.probes.size);
    return this.#counts;
  }
}
