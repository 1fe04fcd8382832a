// Has programs compiled with counters, and says what they have done during one step.

import { type ComparisonCounters, comparisonProbes } from "../../../codegen/coverage/comparisons.ts";
import { type Counters, CountingProbes } from "../../../codegen/coverage/probes.ts";
import { combined, type Probes } from "../../../codegen/probes/probes.ts";
import { Compilations } from "../../../emulator/compiler/compilations.ts";
import type { Instrumentation, ProgramCounters } from "../../../emulator/compiler/instrumentation.ts";
import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Frame } from "../../../runtime-js/errors/frames.ts";
import { hashOf, mix } from "../inputs/random.ts";
import { ComparedPlace, type Comparison } from "./comparison.ts";
import { type FeatureVisitor, featureKinds, featureOf, sizeClassOf } from "./features.ts";

/** How often a statement has run is told exactly up to this. */
const EXACT_COUNT = 4;
/** Longer loops are nothing new, or the search would be drawn to its slowest inputs. */
const HIGHEST_COUNT = 256;

/** What has been reached during the present step, in the order of first arrival. */
interface Reached {
  readonly programs: TracedProgram[];
  readonly places: ComparedPlace[];
  last: ComparedPlace | undefined;
}

export class Tracer implements Instrumentation {
  readonly compilations = new Compilations();
  readonly #reached: Reached = { programs: [], places: [], last: undefined };
  #compiled: TracedProgram[] | undefined = [];

  countersFor(program: CheckedProgram): TracedProgram {
    const traced = new TracedProgram(program, this.#reached);
    this.#compiled?.push(traced);
    return traced;
  }

  /** The programs so far. Later ones are not listed, since steps may make up any number. */
  takeCompiled(): TracedProgram[] {
    const compiled = this.#compiled ?? [];
    this.#compiled = undefined;
    return compiled;
  }

  /** Comes before each step. */
  clear(): void {
    const reached = this.#reached;
    for (const program of reached.programs) program.clear();
    for (const place of reached.places) place.clear();
    reached.programs.length = 0;
    reached.places.length = 0;
    reached.last = undefined;
  }

  visitFeatures(visit: FeatureVisitor): void {
    for (const program of this.#reached.programs) program.visitFeatures(visit);
    for (const place of this.#reached.places) place.visitFeatures(visit);
  }

  /** How many statements and branches the step has reached. */
  get extent(): number {
    return this.#reached.programs.reduce((sum, { reached }) => sum + reached.length, 0);
  }

  /** The one that ran last comes last. */
  comparisons(): Comparison[] {
    const { places, last } = this.#reached;
    const ordered = last ? [...places.filter((place) => place !== last), last] : [];
    return ordered.map((place) => ({ place, left: place.left, right: place.right, collections: place.collections }));
  }

  /** The functions that have run, program by program. */
  functions(): Frame[] {
    return this.#reached.programs.flatMap((program) => program.functions());
  }
}

export class TracedProgram implements ProgramCounters, Counters, ComparisonCounters {
  readonly program: CheckedProgram;
  readonly probes: Probes;
  /** The counters that are not zero. */
  readonly reached: number[] = [];
  readonly #counting = new CountingProbes();
  readonly #id: number;
  readonly #places: readonly ComparedPlace[];
  readonly #lefts: unknown[] = [];
  readonly #step: Reached;
  #counts: Uint32Array | undefined;

  constructor(program: CheckedProgram, step: Reached) {
    const { probes, sites } = comparisonProbes(program);
    const { file, facts } = program;
    this.program = program;
    this.probes = combined(this.#counting, probes) ?? probes;
    this.#step = step;
    // Not by its text: a test that writes its arguments into a transaction would have new features without end.
    this.#id = mix(hashOf(file.path), facts.expressionTypes.size);
    this.#places = sites.map((site, index) => new ComparedPlace(mix(this.#id, index), site, file));
  }

  /** One for each arm of each branch, as coverage counts them. */
  get branchFeatures(): number[] {
    return [...this.#counting.branches.values()].flatMap(({ arms }) =>
      arms.map(({ counter }) => this.#featureOf(counter)),
    );
  }

  reach(counter: number): void {
    this.#counts ??= new Uint32Array(this.#counting.size);
    const count = this.#counts[counter] ?? 0;
    this.#counts[counter] = count + 1;
    if (count === 0 && this.reached.push(counter) === 1) this.#step.programs.push(this);
  }

  test(counter: number, value: boolean): boolean {
    this.reach(value ? counter : counter + 1);
    return value;
  }

  optional<Value>(counter: number, value: Value): Value {
    this.test(counter, value !== null);
    return value;
  }

  left<Value>(slot: number, value: Value): Value {
    this.#lefts[slot] = value;
    return value;
  }

  right<Value>(site: number, value: Value): Value {
    const place = this.#places[site];
    if (!place?.record(this.#lefts[place.site.slot], value)) return value;
    if (!place.isReached) this.#step.places.push(place);
    place.isReached = true;
    this.#step.last = place;
    return value;
  }

  visitFeatures(visit: FeatureVisitor): void {
    for (const counter of this.reached) {
      const feature = this.#featureOf(counter);
      const count = this.#counts?.[counter] ?? 0;
      visit(feature, 0);
      if (count > 1)
        visit(
          featureOf(featureKinds.combination, feature, sizeClassOf(Math.min(count, HIGHEST_COUNT), EXACT_COUNT)),
          0,
        );
    }
  }

  functions(): Frame[] {
    const { file } = this.program;
    const sites = [...this.#counting.functions.values()];
    return this.reached.flatMap((counter) => {
      const site = sites.find((each) => each.counter === counter);
      return site ? { name: site.name, path: file.path, ...file.positionAt(site.span.start) } : [];
    });
  }

  clear(): void {
    if (this.#counts) for (const counter of this.reached) this.#counts[counter] = 0;
    this.reached.length = 0;
  }

  #featureOf(counter: number): number {
    return featureOf(featureKinds.branch, this.#id, counter);
  }
}
