import type { JsonEvent } from "../../../runtime-js/export/json-cadence.ts";
import type { FileState } from "../../runner/test-file.ts";
import { storedValues } from "../feedback/survey.ts";
import { Pool } from "../inputs/pool.ts";
import { addScalars, inputOf } from "../inputs/read.ts";
import type { Session } from "./session.ts";
import type { Outcome, Step, Target, Violation } from "./step.ts";

export interface Move {
  readonly outcome: Outcome;
  /** The same position where the step was refused. */
  readonly position: Position;
  /** Of the step itself, or of the invariants after it. */
  readonly violations: readonly Violation[];
}

/** The state that some steps have led to. The chain can come back to it for as long as it is kept. */
export class Position {
  readonly steps: readonly Step[];
  readonly before: Position | undefined;
  readonly #session: Session;
  readonly #target: Target;
  readonly #state: FileState;
  readonly #events: readonly JsonEvent[];
  #accounts: readonly string[] | undefined;
  #stored: Map<string | undefined, Pool> | undefined;
  #passed: Pool | undefined;

  /** Where each run starts: after `setup`, and for a sequence after the first check of its invariants. */
  static start(session: Session, target: Target, known: ReadonlySet<string>): Omit<Move, "outcome"> {
    session.performer.file.restore(session.afterSetup);
    const violations = target.isSequence ? session.checkInvariants(known) : [];
    return { position: new Position(session, target, [], undefined, []), violations };
  }

  private constructor(
    session: Session,
    target: Target,
    steps: readonly Step[],
    before: Position | undefined,
    events: readonly JsonEvent[],
  ) {
    this.#session = session;
    this.#target = target;
    this.steps = steps;
    this.before = before;
    this.#state = session.performer.file.snapshot();
    this.#events = events;
  }

  /** `afterStep` comes before the invariants run. */
  take(step: Step, known: ReadonlySet<string>, afterStep?: () => void): Move {
    const session = this.#session;
    const { performer } = session;
    const callable = session.callables.get(step.name);
    if (!callable) throw new TypeError(`there is no step ${step.name}`);
    this.#enter();
    performer.tracer.clear();
    const outcome = performer.perform(callable, step, this.#state, known);
    afterStep?.();
    if (outcome.status === "refused" || !this.#target.isSequence) {
      return { outcome, position: this, violations: outcome.violation ? [outcome.violation] : [] };
    }
    const events = performer.sent.flatMap(({ done }) => ("error" in done ? [] : done.execution.events));
    const violations = session.checkInvariants(known);
    return { outcome, violations, position: new Position(session, this.#target, [...this.steps, step], this, events) };
  }

  /** The last position on the way here that lies on the way of `steps` too, short of their end. */
  sharedWith(steps: readonly Step[]): Position {
    let shared = 0;
    while (shared < steps.length - 1 && steps[shared] === this.steps[shared]) shared++;
    return this.after(shared);
  }

  /** The position on the way here after that many steps. */
  after(count: number): Position {
    let position: Position = this;
    while (position.before && position.steps.length > count) position = position.before;
    return position;
  }

  get accounts(): readonly string[] {
    this.#accounts ??= this.#session.accounts.among(this.#state.chain.accounts);
    return this.#accounts;
  }

  /** In seconds. */
  get time(): number {
    return this.#state.chain.checkpoint.blocks.openedAt;
  }

  get height(): number {
    return this.#state.chain.checkpoint.blocks.height;
  }

  /** What one account stores, or all of them. */
  storedValues(address?: string): Pool {
    this.#stored ??= new Map();
    const known = this.#stored.get(address);
    if (known) return known;
    this.#enter();
    const pool = storedValues(this.#session.performer.file.chain.world, address ? [address] : this.accounts);
    this.#stored.set(address, pool);
    return pool;
  }

  /** The arguments of the step that has led here, and the fields of its events. */
  get passedValues(): Pool {
    if (this.#passed) return this.#passed;
    const pool = new Pool();
    const step = this.steps.at(-1);
    const parameters = step && this.#session.parametersOf(step);
    for (const [index, { name }] of parameters?.entries() ?? []) addScalars(pool, step?.inputs[index], name);
    for (const event of this.#events)
      for (const { name, value } of event.value.fields) addScalars(pool, inputOf(value), name);
    this.#passed = pool;
    return pool;
  }

  #enter(): void {
    this.#session.performer.file.restore(this.#state);
  }
}
