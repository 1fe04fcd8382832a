// Plays steps, and notes for a lesson whatever is new about them.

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
  type Knowledge,
  type Lesson,
  type Tally,
} from "./knowledge.ts";

/** How many ways through the code are told apart for one callable. */
const PATHS = 64;

/** How a sequence has ended. */
export interface Trial {
  /** Those that were not refused, and the last in any case. */
  readonly steps: readonly Step[];
  readonly position: Position;
  /** These three are of the last step. */
  readonly status: Outcome["status"];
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
  readonly #costs = new Map<number, number>();
  readonly #sightings = new Map<number, number>();
  readonly #discoveries: Discovery[] = [];
  readonly #tallies = new Map<string, Tally>();
  readonly #failures: Lesson["failures"][number][] = [];

  constructor(session: Session, target: Target, knowledge: Knowledge) {
    this.#session = session;
    this.#knowledge = knowledge;
    this.failed = new Set(knowledge.failed);
    const { position, violations } = Position.start(session, target, this.failed);
    this.start = position;
    this.#noteFailures(violations, []);
  }

  lesson(visited: readonly number[]): Lesson {
    return {
      discoveries: this.#discoveries,
      sightings: this.#sightings,
      visited,
      tallies: this.#tallies,
      failures: this.#failures,
    };
  }

  hasSeen(feature: number): boolean {
    return this.#bestCostOf(feature) !== Infinity;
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
      const [cost, best] = [costOf(distance, steps.length), this.#bestCostOf(feature)];
      if (kindOf(feature) === featureKinds.branch) path ^= feature;
      if (feature === wanted?.feature && distance <= distanceOf(wanted.cost)) showsWanted = true;
      if (distance > distanceOf(best)) return;
      this.#sightings.set(feature, (this.#sightings.get(feature) ?? 0) + 1);
      if (distance < distanceOf(best)) lead ??= { feature, steps, cost, sightings: 0, visits: 0 };
      if (cost >= best) return;
      this.#costs.set(feature, cost);
      costs.push([feature, cost]);
    };
    tracer.visitFeatures(visit);
    visit(featureOf(featureKinds.combination, hashOf(step.name), (mix(path, 0) >>> 0) % PATHS), 0);
    if (position !== from && outcome.status === "taken") visitStateFeatures(file.chain.world, position.accounts, visit);
    if (costs.length > 0) this.#discoveries.push({ steps, costs });
    if (lead) this.leads.push(lead);
    this.#count(step.name, outcome);
    this.#noteFailures(violations, steps);
    const { status } = outcome;
    return {
      steps,
      position,
      status,
      comparisons: tracer.comparisons(),
      extent: tracer.extent,
      isProgress: lead !== undefined,
      showsWanted,
    };
  }

  #bestCostOf(feature: number): number {
    return this.#costs.get(feature) ?? this.#knowledge.entries.get(feature)?.cost ?? Infinity;
  }

  #count(name: string, { status, reason, violation }: Outcome): void {
    const tally = this.#tallies.get(name) ?? { tries: 0, successes: 0 };
    this.#tallies.set(name, tally);
    tally.tries++;
    if (violation || (status !== "refused" && reason === undefined)) tally.successes++;
    else tally.reason = reason;
  }

  #noteFailures(violations: readonly Violation[], steps: readonly Step[]): void {
    for (const { key } of violations) {
      if (!this.failed.has(key)) this.#failures.push({ key, steps });
      this.failed.add(key);
    }
  }
}
