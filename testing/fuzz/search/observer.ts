// Plays steps, and notes for a lesson whatever is new about them.

import { RUNAWAY } from "../execution/performer.ts";
import { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import type { Outcome, Step, Target, Violation } from "../execution/step.ts";
import type { Comparison } from "../feedback/comparison.ts";
import { featureKinds, featureOf, kindOf } from "../feedback/features.ts";
import { visitStateFeatures } from "../feedback/survey.ts";
import { hashOf, mix } from "../inputs/random.ts";
import {
  costOf,
  type Discovery,
  distanceOf,
  type Entry,
  emptyTally,
  furthestFeature,
  type Knowledge,
  type Lesson,
  type Tally,
} from "./knowledge.ts";

/** How many ways through the code are told apart for one callable. */
const PATHS = 64;
/** The cost of a feature without an input: above every other, and still a small integer. */
const NEVER_SHOWN = 2 ** 30 - 1;
const WIDEST_EXTENT = 10_000;

/** How a sequence has ended. */
export interface Trial {
  /** Those that were not refused, and the last in any case. */
  readonly steps: readonly Step[];
  readonly position: Position;
  /** These four are of the last step. */
  readonly status: Outcome["status"];
  readonly reason: string | undefined;
  readonly comparisons: readonly Comparison[];
  readonly extent: number;
  /** Whether it has shown a new feature, or has come nearer to one. */
  readonly isProgress: boolean;
  readonly showsWanted: boolean;
}

export class Observer {
  readonly start: Position;
  /** With those of the knowledge. */
  readonly failed: Set<string>;
  /** The sequences that have made progress, and have not been taken out again. */
  readonly leads: Entry[] = [];
  readonly #session: Session;
  readonly #knowledge: Knowledge;
  /** Of the features that this batch has met, with the best cost that it knows. */
  readonly #met = new Map<number, { cost: number; sightings: number }>();
  readonly #earlierTransactions: number;
  readonly #discoveries: Discovery[] = [];
  readonly #tallies = new Map<string, Tally>();
  readonly #failures: Lesson["failures"][number][] = [];

  constructor(session: Session, target: Target, knowledge: Knowledge) {
    this.#session = session;
    this.#knowledge = knowledge;
    this.#earlierTransactions = session.performer.totals.transactions;
    this.failed = new Set(knowledge.failed);
    const { position, violations } = Position.start(session, target, this.failed);
    this.start = position;
    this.#noteFailures(violations, []);
  }

  lesson(visited: readonly number[]): Lesson {
    const sightings = new Map(Array.from(this.#met, ([feature, met]) => [feature, met.sightings]));
    return {
      discoveries: this.#discoveries,
      sightings,
      visited,
      tallies: this.#tallies,
      transactions: this.#session.performer.totals.transactions - this.#earlierTransactions,
      failures: this.#failures,
    };
  }

  hasSeen(feature: number): boolean {
    return this.#met.has(feature) || this.#knowledge.entries.has(feature);
  }

  /** For steps of which nothing new is expected. */
  replay(near: Position, steps: readonly Step[]): Position {
    const from = near.sharedWith(steps);
    return steps.slice(from.steps.length).reduce((position, step) => position.take(step, this.failed).position, from);
  }

  /** Starts as late as it can on the way to `near`. Absent for no steps. */
  play(near: Position, steps: readonly Step[]): Trial | undefined {
    const from = near.sharedWith(steps);
    let trial: Trial | undefined;
    for (const step of steps.slice(from.steps.length)) trial = this.take(trial?.position ?? from, step);
    return trial;
  }

  take(from: Position, step: Step, wanted?: Entry): Trial {
    const { tracer, file } = this.#session.performer;
    const { outcome, position, violations } = from.take(step, this.failed);
    const steps = position === from ? [...from.steps, step] : position.steps;
    const costs: [number, number][] = [];
    let lead: Entry | undefined;
    let [showsWanted, path] = [false, 0];
    const visit = (feature: number, distance: number): void => {
      const cost = costOf(distance, steps.length);
      const met = this.#met.get(feature) ?? this.#meet(feature);
      const best = met.cost;
      if (kindOf(feature) === featureKinds.branch) path ^= feature;
      if (feature === wanted?.feature && distance <= distanceOf(wanted.cost)) showsWanted = true;
      if (distance > distanceOf(best)) return;
      met.sightings++;
      if (distance < distanceOf(best)) lead ??= { feature, steps, cost, sightings: 0, visits: 0 };
      if (cost >= best) return;
      met.cost = cost;
      costs.push([feature, cost]);
    };
    tracer.visitFeatures(visit);
    visit(featureOf(featureKinds.combination, hashOf(step.name), (mix(path, 0) >>> 0) % PATHS), 0);
    const { extent } = tracer;
    visit(furthestFeature(step.name), outcome.reason === undefined ? 0 : Math.max(1, WIDEST_EXTENT - extent));
    if (position !== from && outcome.status === "taken") visitStateFeatures(file.chain.world, position.accounts, visit);
    if (costs.length > 0) this.#discoveries.push({ steps, costs });
    if (lead) this.leads.push(lead);
    this.#count(step.name, outcome, extent);
    this.#noteFailures(violations, steps);
    const { status } = outcome;
    return {
      steps,
      position,
      status,
      comparisons: tracer.comparisons(),
      extent,
      reason: outcome.reason,
      isProgress: lead !== undefined,
      showsWanted,
    };
  }

  #meet(feature: number): { cost: number; sightings: number } {
    const met = { cost: this.#knowledge.entries.get(feature)?.cost ?? NEVER_SHOWN, sightings: 0 };
    this.#met.set(feature, met);
    return met;
  }

  #count(name: string, { reason, violation }: Outcome, extent: number): void {
    const tally = this.#tallies.get(name) ?? emptyTally();
    this.#tallies.set(name, tally);
    tally.tries++;
    if (reason === RUNAWAY) tally.runaways++;
    if (violation || reason === undefined) tally.successes++;
    else if (extent > (tally.furthest?.extent ?? -1)) tally.furthest = { reason, extent };
  }

  #noteFailures(violations: readonly Violation[], steps: readonly Step[]): void {
    for (const { key } of violations) {
      if (!this.failed.has(key)) this.#failures.push({ key, steps });
      this.failed.add(key);
    }
  }
}
