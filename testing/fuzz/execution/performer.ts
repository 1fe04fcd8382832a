// Performs steps on a test file's chain, and judges how each has ended.

import { propertyName } from "../../../frontend/types/representation.ts";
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
import type { Input } from "../inputs/input.ts";
import type { Parameter } from "../inputs/shape.ts";
import {
  type Callable,
  lengthOf,
  type Outcome,
  type PauseCallable,
  type Step,
  type TransactionCallable,
  type Violation,
} from "./step.ts";

/** More than any transaction that Flow lets through needs. A runaway input uses it up in milliseconds. */
const SEARCH_FUEL = 3_000_000;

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
        return this.#withinLimits(from, known, () => this.#transact(callable, step, from));
      default:
        return this.#withinLimits(from, known, () => this.#call(callable.kind, step, callable.parameters));
    }
  }

  check(invariant: string, known: ReadonlySet<string>): Violation | undefined {
    const call = () => this.#call("invariant", { name: invariant, inputs: [] }, []);
    // An invariant cannot be refused, so it has all the fuel of a test, unless it is known to fail.
    this.file.limitFuel(known.has(invariant) ? Math.min(SEARCH_FUEL, this.#fullFuel) : this.#fullFuel);
    return call().violation;
  }

  /** A step that runs out of the search's fuel is refused, unless it has failed: then it gets the fuel of a test. */
  #withinLimits(from: FileState, known: ReadonlySet<string>, perform: () => Outcome): Outcome {
    this.#hasRunOut = false;
    this.file.limitFuel(Math.min(SEARCH_FUEL, this.#fullFuel));
    const outcome = perform();
    if (!this.#hasRunOut || this.#fullFuel <= SEARCH_FUEL) return outcome;
    if (!outcome.violation || known.has(outcome.violation.key))
      return refused("it does far more work than Flow allows");
    this.file.restore(from);
    this.file.limitFuel(this.#fullFuel);
    return perform();
  }

  #pause({ kind, longest }: PauseCallable, length: bigint): Outcome {
    const { chain } = this.file;
    this.sent = [];
    if (length < 1n || length > longest) return refused("its length is out of range");
    const done = this.file.sandbox.keep(() => {
      if (kind === "time") chain.moveTime(Number(length));
      else for (let block = 0n; block < length; block++) chain.commitBlock();
    });
    return "error" in done ? refused(unlessOurs(done.error).message) : { status: "taken" };
  }

  /** Most transactions of a search fail, and only a false post-condition needs its stack. */
  #transact(callable: TransactionCallable, { inputs }: Step, from: FileState): Outcome {
    const { chain } = this.file;
    const { program, parameters } = callable;
    const signers = inputs.slice(0, callable.signers).map((input) => (input.kind === "account" ? input.value : ""));
    const exportArguments = () =>
      this.#build(parameters.slice(signers.length), inputs.slice(signers.length)).map(exportValue);
    const send = (): CadenceError | undefined => {
      this.sent = [];
      const built = chain.world.ledger.script(exportArguments);
      if ("error" in built) return built.error;
      chain.addTransaction({ program, arguments: built.result, authorizers: signers, signers });
      const done = chain.executeNext()?.done;
      if (done && "error" in done) return done.error;
      chain.commitBlock();
      return undefined;
    };
    const error = withoutStacks(send);
    if (!error) return { status: this.#hasChangedChain() ? "taken" : "idle" };
    if (!isFalsePostCondition(unlessOurs(error))) return refused(error.message);
    this.file.restore(from);
    send();
    return { ...refused(error.message), violation: this.#falsePostCondition() };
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
      const fitted = type.parameters.map((parameter, index) => {
        return parameters[index]?.shape.kind === "account" ? values[index] : fitTo(values[index], linked(parameter));
      });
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
    return parameters.flatMap(({ shape }, index) =>
      inputs[index] ? [build(shape, inputs[index], this.#account)] : [],
    );
  }

  readonly #account = (address: string): Value => {
    const { chain, libraries } = this.file;
    const framework = libraries.find(({ unit }) => unit.location.name === "Test");
    if (!framework || !chain.accounts.has(address))
      fail("unknown-account", `there is no account ${address}`, { address });
    return new TestTypes(framework.unit).make("TestAccount", address, chain.key);
  };

  #hasChangedChain(): boolean {
    return this.sent.some(({ done }) => "changes" in done && done.changes.length > 0);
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
