// Performs steps on a test file's chain, and judges how each has ended.

import { anyStructType } from "../../../frontend/types/primitives.ts";
import { propertyName } from "../../../frontend/types/representation.ts";
import type { ArgumentSource } from "../../../runtime-js/chain/entry.ts";
import { fail, withoutStacks } from "../../../runtime-js/core/failure.ts";
import type { CadenceError } from "../../../runtime-js/errors/error.ts";
import { exportValue } from "../../../runtime-js/export/export-values.ts";
import { fitTo } from "../../../runtime-js/values/base/forms.ts";
import type { Value } from "../../../runtime-js/values/base/value.ts";
import type { Run } from "../../../runtime-js/world/run.ts";
import { Problems } from "../../failures/problems.ts";
import type { PendingTransaction, TestChainOptions } from "../../framework/test-chain.ts";
import { TestTypes } from "../../framework/test-types.ts";
import type { Source, TestHost } from "../../host.ts";
import type { TestProblem } from "../../results.ts";
import { SEARCH_TIME } from "../../runner/search-conditions.ts";
import { type FileState, TestFile } from "../../runner/test-file.ts";
import { Tracer } from "../feedback/tracer.ts";
import { build, linked } from "../inputs/build.ts";
import { type Input, NIL } from "../inputs/input.ts";
import type { Parameter } from "../inputs/shape.ts";
import {
  type Callable,
  lengthOf,
  type Outcome,
  type PauseCallable,
  type Step,
  signersOf,
  type TransactionCallable,
  type Violation,
} from "./step.ts";

/** More than any transaction that Flow lets through needs. A runaway input uses it up in milliseconds. */
const SEARCH_FUEL = 3_000_000;

export const RUNAWAY = "it does far more work than Flow allows";
export const FALSE_POST_CONDITION = "post-condition failed";

interface Sent {
  readonly transaction: PendingTransaction;
  readonly done: Run<unknown>;
}

export class Performer {
  readonly file: TestFile;
  readonly tracer = new Tracer();
  /** The transactions since the present call began. */
  sent: Sent[] = [];
  /** Running totals. */
  readonly totals = { transactions: 0, runs: 0, fuel: 0 };
  /** Set once test code has read the chain's state without a script. */
  hasReadDirectly = false;
  readonly #fullFuel: number;
  #hasRunOut = false;

  constructor(source: Source, host: TestHost, options: TestChainOptions) {
    const onRun = (done: Run<unknown>, transaction?: PendingTransaction): void => {
      this.totals.runs++;
      if (transaction) this.totals.transactions++;
      if (transaction) this.sent.push({ transaction, done });
      if ("error" in done && done.error.code === "computation-limit") this.#hasRunOut = true;
    };
    const onFuel = (fuel: number): void => {
      this.totals.fuel += fuel;
    };
    const recorders = { recorder: this.tracer, testRecorder: this.tracer, onRun, onFuel };
    this.file = new TestFile(source, host, { ...options, startTime: SEARCH_TIME }, recorders);
    this.#fullFuel = this.file.chain.world.limits.compute;
  }

  /** `from` is the present state. A failure whose key is `known` is not worth a second look. */
  perform(callable: Callable, step: Step, from: FileState, known: ReadonlySet<string>): Outcome {
    switch (callable.kind) {
      case "time":
      case "blocks":
        return this.#pause(callable, lengthOf(step));
      case "transaction":
        return this.#quicklyFirst(from, known, () => this.#transact(callable, step));
      default:
        return this.#quicklyFirst(from, known, () => this.#call(callable.kind, step, callable.parameters));
    }
  }

  /** An invariant cannot be refused, so it gets no first look, unless it is known to fail. */
  check(invariant: string, known: ReadonlySet<string>): Violation | undefined {
    this.#prepare({ isQuick: known.has(invariant) });
    return this.#call("invariant", { name: invariant, inputs: [] }, []).violation;
  }

  /**
   * Most steps are refused, so the first look at one has little fuel, and the chain's errors have no stacks. Only a
   * step that may be a finding runs again, as it would in a test.
   */
  #quicklyFirst(from: FileState, known: ReadonlySet<string>, perform: () => Outcome): Outcome {
    this.#prepare({ isQuick: true });
    const outcome = perform();
    const isNew = outcome.violation !== undefined && !known.has(outcome.violation.key);
    if (isNew || this.sent.some(({ done }) => "error" in done && isFalsePostCondition(done.error))) {
      this.file.restore(from);
      this.tracer.clear();
      this.#prepare({ isQuick: false });
      return perform();
    }
    return this.#hasRunOut && this.#fullFuel > SEARCH_FUEL ? refused(RUNAWAY) : outcome;
  }

  #prepare({ isQuick }: { isQuick: boolean }): void {
    const { chain } = this.file;
    const fuel = isQuick ? Math.min(SEARCH_FUEL, this.#fullFuel) : this.#fullFuel;
    if (fuel !== chain.world.limits.compute) this.file.limitFuel(fuel);
    chain.keepsStacks = !isQuick;
    this.#hasRunOut = false;
  }

  #pause({ kind, longest }: PauseCallable, length: bigint): Outcome {
    const { chain } = this.file;
    this.sent = [];
    this.#prepare({ isQuick: false });
    if (length < 1n || length > longest) return refused("its length is out of range");
    const done = this.file.sandbox.keep(() => {
      if (kind === "time") chain.moveTime(Number(length));
      else for (let block = 0n; block < length; block++) chain.commitBlock();
    });
    return "error" in done ? refused(unlessOurs(done.error).message) : { status: "taken" };
  }

  #transact(callable: TransactionCallable, step: Step): Outcome {
    const { chain } = this.file;
    const { program, parameters, signers: count } = callable;
    const [signers, { inputs }] = [signersOf(callable, step), step];
    const make = () => this.#build(parameters.slice(count), inputs.slice(count));
    this.sent = [];
    // A struct's `init` runs in a script of its own, as it would not run in the transaction either.
    const made = inputs.some(holdsStruct)
      ? withoutStacks(() => chain.world.ledger.script(() => make().map(exportValue)))
      : undefined;
    if (made && "error" in made) return refused(unlessOurs(made.error).message);
    const makeArguments: ArgumentSource = (expected) =>
      make().map((value, index) => fitTo(value, expected[index]?.type ?? anyStructType));
    chain.addTransaction({
      program,
      arguments: made?.result ?? [],
      makeArguments: made ? undefined : makeArguments,
      authorizers: signers,
      signers,
    });
    const done = chain.executeNext()?.done;
    if (done && "error" in done)
      return { ...refused(unlessOurs(done.error).message), violation: this.#falsePostCondition() };
    if (!this.#hasChangedChain()) return { status: "refused" };
    chain.commitBlock();
    return { status: "taken" };
  }

  #call(role: "property" | "action" | "invariant", { name, inputs }: Step, parameters: readonly Parameter[]): Outcome {
    const [library] = this.file.libraries;
    const callee = library?.unit.exports[propertyName(name)];
    const type = library?.program.values.get(name)?.type;
    if (typeof callee !== "function" || type?.kind !== "function") throw new TypeError(`${name} is no function`);
    let [isCalled, result] = [false, true];
    this.sent = [];
    const problem = this.file.attempt(name, () => {
      const values = this.#build(parameters, inputs);
      const fitted = type.parameters.map((parameter, index) => fitTo(values[index], linked(parameter)));
      isCalled = true;
      result = callee(...fitted) !== false;
    });
    this.hasReadDirectly ||= this.file.sandbox.copies.hasReadState;
    if (problem?.code === "internal") throw new Error(problem.message);
    if (problem?.code === "computation-limit") this.#hasRunOut = true;
    const violation = { name, key: name, problem };
    if (problem) {
      const isDiscarded = !isCalled || (role !== "invariant" && isOwnPrecondition(problem, name));
      return { ...refused(problem.message), violation: isDiscarded ? undefined : violation };
    }
    if (role !== "action") return result ? { status: "taken" } : { status: "refused", violation };
    return this.#judgeAction(result);
  }

  #judgeAction(result: boolean): Outcome {
    const violation = this.#falsePostCondition();
    const [failure] = this.sent.flatMap(({ done }) => ("error" in done ? done.error.message : []));
    if (violation || !result) return { ...refused(failure ?? "it returned `false`"), violation };
    return failure !== undefined && !this.#hasChangedChain()
      ? { status: "idle", reason: failure }
      : { status: "taken" };
  }

  #build(parameters: readonly Parameter[], inputs: readonly Input[]): Value[] {
    return parameters.map(({ shape }, index) => build(shape, inputs[index] ?? NIL, this.#account));
  }

  readonly #account = (address: string): Value => {
    const { chain, libraries } = this.file;
    const framework = libraries.find(({ unit }) => unit.location.name === "Test");
    if (!framework || !chain.accounts.has(address))
      fail("unknown-account", `there is no account ${address}`, { address });
    return new TestTypes(framework.unit).make("TestAccount", address, chain.key);
  };

  #hasChangedChain(): boolean {
    return this.sent.some(({ done }) => "changes" in done && done.changes.length + done.execution.events.length > 0);
  }

  /** That of a transaction itself only refuses it. */
  #falsePostCondition(): Violation | undefined {
    for (const [index, { done }] of this.sent.entries()) {
      const frame = "error" in done && isFalsePostCondition(done.error) ? done.error.frames[0] : undefined;
      if (!("error" in done) || !frame?.contract) continue;
      const problem = new Problems().inTest(done.error, done.execution, undefined);
      const transactions = this.sent.slice(0, index + 1).map(({ transaction }) => transaction);
      return { name: frame.name, key: `${frame.name}:${frame.line}`, problem, transactions };
    }
    return undefined;
  }
}

function holdsStruct(input: Input): boolean {
  return input.kind === "struct" || ("items" in input && input.items.some(holdsStruct));
}

function refused(reason: string): Outcome {
  return { status: "refused", reason };
}

function unlessOurs(error: CadenceError): CadenceError {
  if (error.code === "internal") throw error.cause;
  return error;
}

function isFalsePostCondition({ code, message }: CadenceError): boolean {
  return code === "condition" && message.startsWith(FALSE_POST_CONDITION);
}

function isOwnPrecondition({ code, message, frames }: TestProblem, name: string): boolean {
  return code === "condition" && message.startsWith("pre-") && frames.length === 1 && frames[0]?.name === name;
}
