// Chooses the steps of one run. Each run has habits of its own, such as few callables or few accounts: even chances
// would seldom give twelve deposits in a row, or two calls by the same account.

import type { Position } from "../execution/position.ts";
import type { Session } from "../execution/session.ts";
import { type Callable, commitBlocks, moveTime, pause, type Step, type Target } from "../execution/step.ts";
import { Generator } from "../inputs/generator.ts";
import { type Input, inPlaceOf, isAccount, isScalar, replacedAt } from "../inputs/input.ts";
import type { Pool } from "../inputs/pool.ts";
import type { Random } from "../inputs/random.ts";
import { type Parameter, type Slot, shapeFor, slotsOf } from "../inputs/shape.ts";
import { furthestFeature, type Knowledge } from "./knowledge.ts";

/** In ordinary steps. A callable that often runs out of fuel sits out many runs, or it would take all the time. */
const RUNAWAY_COST = 50;

/** Calls to imitate, by name. The first of each has succeeded, or has got further than any other. */
export function examplesIn({ entries, inputs }: Knowledge, { callables }: Target): Map<string, Step[]> {
  const examples = new Map(
    callables.map(({ name }) => [name, entries.get(furthestFeature(name))?.steps.slice(-1) ?? []]),
  );
  for (const steps of inputs) for (const step of steps.slice(-2)) examples.get(step.name)?.push(step);
  return examples;
}

/** Whether the message of a refusal quotes the argument, or names its parameter. */
function isBlamed({ input, name }: Slot, reason: string): boolean {
  const text = isScalar(input) && input.kind !== "number" ? input.value : "";
  return (text.length > 2 && reason.includes(text)) || (name.length > 2 && reason.includes(name));
}

export class Chooser {
  readonly #session: Session;
  readonly #random: Random;
  readonly #examples: ReadonlyMap<string, readonly Step[]>;
  readonly #callables: readonly Callable[];
  readonly #extremeShare: number;
  readonly #repeatShare: number;
  readonly #pauseShare: number;
  /** Places in the list of accounts, as fractions. Empty where all are used. */
  readonly #favourites: readonly number[];

  constructor(
    session: Session,
    target: Target,
    knowledge: Knowledge,
    examples: ReadonlyMap<string, readonly Step[]>,
    random: Random,
  ) {
    this.#session = session;
    this.#random = random;
    this.#examples = examples;
    const affordable = target.callables.filter(({ name }) => {
      const { tries, runaways } = knowledge.tallyOf(name);
      return runaways === 0 || random.chance(tries / (tries + RUNAWAY_COST * runaways));
    });
    const all = affordable.length > 0 ? affordable : target.callables;
    const few = Array.from(
      { length: 1 + random.below(Math.min(all.length + 1, 8)) },
      () => random.pick(all) ?? [],
    ).flat();
    this.#callables = random.chance(0.45) ? all : few;
    this.#extremeShare = random.pick(target.isSequence ? [0, 0.02, 0.05, 0.1, 0.3] : [0.05, 0.2, 0.4, 0.7]);
    this.#repeatShare = random.pick([0.05, 0.1, 0.3, 0.7]);
    const pauseShare = session.readsTime || session.readsHeight ? random.pick([0.05, 0.15, 0.3]) : 0.01;
    this.#pauseShare = target.isSequence ? pauseShare : 0;
    this.#favourites = Array.from({ length: random.pick([0, 0, 1, 2, 2, 3]) }, () => random.fraction());
  }

  next(at: Position): Step {
    const random = this.#random;
    const callable = random.pick(this.#callables);
    if (!callable || random.chance(this.#pauseShare)) return this.#pause(at);
    const earlier =
      random.chance(this.#repeatShare) && at.steps.at(-1 - random.mostlyLow(random.pick([1, 3, at.steps.length])));
    const examples = this.#examples.get(callable.name) ?? [];
    const model = earlier || (random.chance(0.4) && (random.chance(0.4) ? examples[0] : random.pick(examples)));
    if (model) return random.chance(0.4) ? { ...model } : this.vary(at, model);
    return { name: callable.name, inputs: this.#arguments(at, callable.parameters) };
  }

  /** Changes an argument or two, most likely one that `reason` blames. It may become equal to another one. */
  vary(at: Position, step: Step, reason = ""): Step {
    const random = this.#random;
    if (step.name === moveTime.name || step.name === commitBlocks.name) return this.#pause(at);
    let { inputs } = step;
    do {
      const slots = slotsOf(this.#session.parametersOf(step), inputs);
      const slot = random.weighted(
        slots,
        (each) => ((isBlamed(each, reason) ? 6 : 1) * (each.input.kind === "account" ? 2 : 1)) / each.path.length,
      );
      const other = random.pick(slots);
      if (!slot || !other) break;
      const copy = other !== slot && random.chance(0.2) ? inPlaceOf(slot.input, other.input) : undefined;
      inputs = replacedAt(
        inputs,
        slot.path,
        copy && shapeFor(slot.shape, copy) && isScalar(copy) ? copy : this.generatorAt(at, inputs).vary(slot),
      );
    } while (random.chance(0.25));
    return { name: step.name, inputs };
  }

  /** `others` are the call's other arguments. */
  generatorAt(at: Position, others: readonly Input[] = []): Generator {
    return new Generator(this.#random, {
      anyPool: () => this.#anyPool(at, others),
      anyAccount: () => this.#anyAccount(at),
      now: this.#session.readsTime ? at.time : undefined,
      extremeShare: this.#extremeShare,
    });
  }

  /** The accounts are chosen first, so that an ID can be one that they have. */
  #arguments(at: Position, parameters: readonly Parameter[]): Input[] {
    const accounts = parameters.map(({ shape: { kind } }) =>
      kind === "account" || kind === "address" ? { kind, value: this.#anyAccount(at) } : undefined,
    );
    const generator = this.generatorAt(
      at,
      accounts.flatMap((account) => account ?? []),
    );
    return parameters.map(({ shape, name }, index) => accounts[index] ?? generator.make(shape, name));
  }

  #pause(at: Position): Step {
    const random = this.#random;
    const { readsTime, readsHeight } = this.#session;
    if (random.chance(readsTime === readsHeight ? 0.6 : readsTime ? 0.95 : 0.1))
      return pause(moveTime, this.generatorAt(at).seconds());
    return pause(commitBlocks, BigInt(1 + random.mostlyLow(readsHeight ? random.pick([2, 20, 200]) : 2)));
  }

  #anyPool(at: Position, others: readonly Input[]): Pool {
    const random = this.#random;
    const choice = random.fraction();
    if (choice < 0.25) return this.#session.constants;
    if (choice < 0.65 || at.steps.length === 0)
      return at.storedValues(random.chance(0.5) ? random.pick(others.filter(isAccount))?.value : undefined);
    return at.after(at.steps.length - random.mostlyLow(at.steps.length)).passedValues;
  }

  /** Often one that has just taken part. */
  #anyAccount({ accounts, steps }: Position): string {
    const random = this.#random;
    const recent =
      random.chance(0.25) && random.pick(steps.at(-1 - random.mostlyLow(4))?.inputs.filter(isAccount) ?? []);
    if (recent) return recent.value;
    const place = (random.chance(0.9) ? random.pick(this.#favourites) : undefined) ?? random.fraction();
    return (
      accounts[Math.floor(place * accounts.length)] ?? this.#session.performer.file.chain.world.network.serviceAddress
    );
  }
}
