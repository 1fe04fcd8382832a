// A batch of runs on one target. What it does follows from its seed and from the knowledge that it is given, and from
// nothing else, so any thread may run it.

import type { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import type { Step, Target } from "../execution/step.ts";
import { featureKinds, kindOf } from "../feedback/features.ts";
import { Random } from "../inputs/random.ts";
import { Chooser, examplesIn } from "./chooser.ts";
import { type Allowance, Explorer } from "./explorer.ts";
import type { Entry, Knowledge, Lesson } from "./knowledge.ts";
import { Observer, type Trial } from "./observer.ts";

export interface BatchPlan {
  readonly seed: string;
  readonly runs: number;
  /** The most steps in a sequence. */
  readonly depth: number;
  /** From the corpus. They are played first, and are no runs. */
  readonly replays: readonly (readonly Step[])[];
}

/** Getting to an entry's state costs a replay, so several runs go on from it. */
const RUNS_PER_VISIT = 4;

/** A random walk finds much by a long way. An entry that is longer than this is cut down when it is first visited. */
const LONGEST_UNTRIMMED = 5;
const CUTS_TRIED = 12;

export class Batch implements Allowance {
  /** So far. A run is one sequence with its variations, or one call of a property. */
  runs = 0;
  readonly #session: Session;
  readonly #target: Target;
  readonly #knowledge: Knowledge;
  readonly #plan: BatchPlan;
  readonly #random: Random;
  readonly #observer: Observer;
  readonly #entries: readonly Entry[];
  readonly #inputs: readonly (readonly Step[])[];
  readonly #examples: ReadonlyMap<string, readonly Step[]>;
  readonly #visited: number[] = [];

  constructor(session: Session, target: Target, knowledge: Knowledge, plan: BatchPlan) {
    this.#session = session;
    this.#target = target;
    this.#knowledge = knowledge;
    this.#plan = plan;
    this.#random = new Random(plan.seed);
    this.#observer = new Observer(session, target, knowledge);
    this.#entries = [...knowledge.entries.values()];
    this.#inputs = knowledge.inputs;
    this.#examples = examplesIn(knowledge, target);
  }

  get lesson(): Lesson {
    return this.#observer.lesson(this.#visited);
  }

  /** It pauses after each run, so that its caller may do other things, or end it early. */
  *work(): Iterable<void> {
    const observer = this.#observer;
    for (const steps of this.#plan.replays) yield void observer.play(observer.start, steps);
    while (!this.isOver()) {
      const entry = this.#chooseEntry();
      let steps = entry?.steps ?? [];
      let end = this.#target.isSequence ? observer.replay(observer.start, steps) : observer.start;
      if (entry?.visits === 0 && steps.length > LONGEST_UNTRIMMED) ({ steps, position: end } = this.#trim(entry, end));
      for (let run = 0; run < RUNS_PER_VISIT && !this.isOver(); run++) {
        const reached = this.#run(steps, end);
        if (this.#target.isSequence) this.runs++;
        // Going on from where a run has ended leads to long histories, which no feature may ask for.
        if (reached.steps.length > 0 && this.#random.chance(0.2)) [steps, end] = [reached.steps, reached];
        yield;
      }
    }
  }

  isOver(): boolean {
    return this.runs >= this.#plan.runs || this.#target.goals.every((goal) => this.#observer.failed.has(goal));
  }

  play(near: Position, steps: readonly Step[]): Trial | undefined {
    if (!this.#target.isSequence) this.runs++;
    return this.#observer.play(near, steps.slice(0, this.#plan.depth));
  }

  /** The latest progress of this batch, or the input for a feature that is rare, or none. */
  #chooseEntry(): Entry | undefined {
    const random = this.#random;
    const lead = random.chance(0.3) ? this.#observer.leads.pop() : undefined;
    if (lead || random.chance(this.#target.isSequence ? 0.08 : 0.3)) return lead;
    const entry = random.weighted(this.#entries, weightOf);
    if (entry) this.#visited.push(entry.feature);
    return entry;
  }

  /** Takes out stretches of steps, and all steps of one name, for as long as the last step keeps its feature. */
  #trim(entry: Entry, end: Position): Pick<Trial, "steps" | "position"> {
    const random = this.#random;
    let best = { steps: entry.steps, position: end };
    for (let cut = 0; cut < CUTS_TRIED; cut++) {
      const [way, last] = [best.steps.slice(0, -1), best.steps.at(-1)];
      const name = random.pick(way)?.name;
      const length = Math.ceil(way.length / (2 + cut));
      const shorter =
        cut % 2
          ? way.filter((step) => step.name !== name)
          : way.toSpliced(random.below(way.length - length + 1), length);
      if (!last || shorter.length === way.length) break;
      const trial = this.#observer.take(this.#observer.replay(best.position, shorter), last, entry);
      if (trial.showsWanted) best = trial;
    }
    return best;
  }

  /** `end` is where `steps` lead. */
  #run(steps: readonly Step[], end: Position): Position {
    const random = this.#random;
    const chooser = new Chooser(this.#session, this.#target, this.#knowledge, this.#examples, random);
    const explorer = new Explorer(this.#session, this.#observer, chooser, random, this);
    const [last, choice] = [steps.at(-1), random.fraction()];
    if (!this.#target.isSequence) {
      explorer.explore(end, [last && choice < 0.7 ? chooser.vary(end, last) : chooser.next(end)], 2);
      return end;
    }
    const length = random.pick([2, 4, 8, 8, 16, 32]);
    const walk = (from: Position, count: number) => this.#extend(chooser, explorer, from, count, () => true);
    if (!last) return walk(end, 2 * length);
    const hasRoom = end.steps.length < this.#plan.depth;
    // A rare state is soon spoilt by a walk. So many steps are tried right from it, and only progress moves on.
    if (hasRoom && choice < 0.3) return this.#extend(chooser, explorer, end, 8 + length, (trial) => trial.isProgress);
    if (hasRoom && choice < 0.65) return walk(end, length);
    const trial =
      choice < 0.75 ? explorer.explore(end, steps, 6) : explorer.explore(end, this.#mutated(chooser, steps, end));
    return walk(trial?.position ?? end, length / 2);
  }

  #extend(
    chooser: Chooser,
    explorer: Explorer,
    from: Position,
    count: number,
    movesOn: (trial: Trial) => boolean,
  ): Position {
    const random = this.#random;
    let position = from;
    for (let left = count; left > 0 && position.steps.length < this.#plan.depth && !this.isOver(); left--) {
      const trial = explorer.explore(position, [...position.steps, chooser.next(position)], Number(random.chance(0.1)));
      // A step without effect would only make the sequence longer, though an action may count its own failures.
      if (trial && movesOn(trial) && (trial.status !== "idle" || random.chance(0.1))) position = trial.position;
    }
    return position;
  }

  #mutated(chooser: Chooser, steps: readonly Step[], end: Position): readonly Step[] {
    const random = this.#random;
    const index = steps.length - 1 - random.mostlyLow(steps.length);
    const [at, step] = [end.after(index), steps[index]];
    const endOf = (others: readonly Step[]) => others.slice(-1 - random.mostlyLow(others.length));
    const vary = () => (step ? steps.with(index, chooser.vary(at, step)) : steps);
    const insert = () => steps.toSpliced(index, 0, chooser.next(at));
    const remove = () => steps.toSpliced(index, 1 + random.mostlyLow(4));
    const repeat = () => [
      ...steps,
      ...Array.from({ length: 1 + random.mostlyLow(16) }, () => steps.slice(index)).flat(),
    ];
    const join = () => [...steps, ...endOf(random.pick(this.#inputs) ?? [])];
    return random.pick([vary, vary, insert, insert, insert, remove, repeat, join])();
  }
}

/** A branch or a comparison says more than a state does, of which there are many more. */
function weightOf({ feature, sightings, visits }: Entry): number {
  const kind = kindOf(feature);
  const worth = kind === featureKinds.branch || kind === featureKinds.comparison ? 4 : 1;
  return worth / ((1 + sightings) ** 0.75 * (1 + visits));
}
