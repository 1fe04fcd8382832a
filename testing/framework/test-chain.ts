// The chain of one test file, with the rules that `flow test` adds: blocks that commit on request, test accounts,
// and signatures. It knows nothing of the values of test code: they come and go as JSON-Cadence.

import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import { type Predeployer, predeploy } from "../../emulator/predeployed/predeployer.ts";
import type { Supplies } from "../../emulator/predeployed/supplies.ts";
import { createCompilingWorld } from "../../emulator/world.ts";
import { signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { optionalOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { ECDSA_P256, SHARED_KEY } from "../../network/rules/accounts.ts";
import { addFullKey, createAccount, deploy } from "../../runtime-js/chain/actions.ts";
import { type ArgumentSource, Entries, start } from "../../runtime-js/chain/entry.ts";
import type { ChainOptions, LimitOptions } from "../../runtime-js/chain/options.ts";
import { fail, withoutStacks } from "../../runtime-js/core/failure.ts";
import { defaultLimits, liftLimits, meter } from "../../runtime-js/core/meter.ts";
import { exportValue } from "../../runtime-js/export/export-values.ts";
import type { JsonCadence, JsonEvent } from "../../runtime-js/export/json-cadence.ts";
import { PublicKey } from "../../runtime-js/library/cryptography.ts";
import { decodeHex } from "../../runtime-js/numbers/hex.ts";
import { Blocks } from "../../runtime-js/state/blocks.ts";
import { addressFromNumber } from "../../runtime-js/text/addresses.ts";
import { Some, typeOf, type Value } from "../../runtime-js/values/base/value.ts";
import { enumCase } from "../../runtime-js/values/composites/enum.ts";
import { Reference } from "../../runtime-js/values/ownership/reference.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import type { Checkpoint } from "../../runtime-js/world/ledger.ts";
import type { Terms } from "../../runtime-js/world/metering.ts";
import { type Run, run } from "../../runtime-js/world/run.ts";
import { LAST_GIVEN_ACCOUNT, type World } from "../../runtime-js/world/world.ts";
import type { Subject } from "../cost/data.ts";
import type { CostRecorder } from "../cost/recorder.ts";
import { argumentReader } from "../flow-wording/arguments.ts";
import type { Source } from "../host.ts";
import { resultOf } from "../sandbox/sandbox.ts";
import { openAccounts } from "./open-accounts.ts";

export interface TestChainOptions
  extends LimitOptions,
    Terms,
    Pick<ChainOptions, "metering" | "evmFork" | "shuffleKeys" | "seed"> {
  /** Addresses that are to be accounts, though the tests cannot sign for them. */
  readonly otherAccounts?: readonly string[];
  /** In seconds since 1970. By default, the last full hour. */
  readonly startTime?: number | undefined;
}

/** What watches the chain. */
export interface Recorders {
  /** Puts counters into the code, as for coverage. */
  readonly recorder?: Instrumentation | undefined;
  /** The same for test files and their helpers. */
  readonly testRecorder?: Instrumentation | undefined;
  readonly costs?: CostRecorder | undefined;
  /** Hears of each script, transaction and deployment that was sent. */
  readonly onRun?: ((done: Run<unknown>, transaction?: PendingTransaction) => void) | undefined;
  /** Hears how much fuel each run has used, on the chain or in test code. It may end the test by throwing. */
  readonly onFuel?: ((fuel: number) => void) | undefined;
  /** Gives a program's text as errors are to quote it. */
  readonly quoted?: ((text: string) => string) | undefined;
}

/** All that a test could tell of its chain. */
export interface TestChainState {
  readonly checkpoint: Checkpoint;
  readonly accounts: ReadonlySet<string>;
  readonly snapshots: ReadonlyMap<string, Checkpoint>;
  readonly pending: readonly PendingTransaction[];
  readonly isExecuting: boolean;
  readonly runs: number;
}

export interface Submission {
  readonly program: Source;
  readonly arguments: readonly JsonCadence[];
}

export interface PendingTransaction extends Submission {
  /** Makes the arguments on the chain, in place of reading them from JSON. */
  readonly makeArguments?: ArgumentSource | undefined;
  readonly authorizers: readonly string[];
  readonly signers: readonly string[];
}

export interface Executed {
  readonly program: Source;
  readonly done: Run<unknown>;
  readonly fuel: number;
}

const FIRST_GIVEN_ACCOUNT = 6;

/**
 * Suites rely on the real time that `flow test` spends on their transactions and scripts, to end a short auction or
 * to accrue interest. So here each run advances the clock. It starts on the hour, so that verdicts depend neither on
 * the machine nor on the minute in which a test of recurring schedules begins.
 */
const RUNS_PER_SECOND = 10;
const HOUR = 3600;

export class TestChain {
  readonly world: World;
  readonly key = new PublicKey(Uint8Array.from(decodeHex(SHARED_KEY)), enumCase(signatureAlgorithmType, ECDSA_P256));
  /** The addresses for which tests can sign. It is replaced and never changed, so that snapshots can share it. */
  accounts: ReadonlySet<string>;
  /** Without them the errors of scripts and transactions name no places, and come much sooner. */
  keepsStacks = true;
  readonly #entries: Entries;
  readonly #predeployer: Predeployer | undefined;
  readonly #terms: Terms;
  readonly #costs: CostRecorder | undefined;
  readonly #onFuel: Recorders["onFuel"];
  readonly #onRun: Recorders["onRun"];
  #snapshots: ReadonlyMap<string, Checkpoint> = new Map();
  #pending: PendingTransaction[] = [];
  #isExecuting = false;
  #runs = 0;
  #lastFuel = 0;

  constructor(
    aliases: ReadonlyMap<string, string>,
    { gasLimit, otherAccounts = [], startTime, ...options }: TestChainOptions,
    { recorder, costs, onFuel, onRun }: Recorders,
    supplies?: Supplies,
  ) {
    this.world = createCompilingWorld(options, recorder, costs?.observe);
    this.#predeployer = supplies && predeploy(this.world, "testing", supplies);
    this.#terms = { gasLimit };
    this.#costs = costs;
    this.#onFuel = onFuel;
    this.#onRun = onRun;
    this.#entries = new Entries(this.world);
    this.world.aliases = aliases;
    const startedAt = startTime ?? Math.floor(Date.now() / 1000 / HOUR) * HOUR;
    this.world.blocks = new Blocks(
      this.world.blocks.height,
      () => startedAt + Math.floor(this.#runs / RUNS_PER_SECOND),
    );
    const accounts = new Set([this.world.network.serviceAddress]);
    for (let n = FIRST_GIVEN_ACCOUNT; n <= LAST_GIVEN_ACCOUNT; n++) accounts.add(addressFromNumber(n));
    this.accounts = accounts;
    const addKeys = (): void => {
      for (const address of this.accounts) {
        // Under `enforce` the accounts start with this key.
        if (this.world.accountAt(address).keys.length === 0) addFullKey(address, this.key);
      }
    };
    resultOf(run(this.world, "genesis", addKeys, defaultLimits));
    openAccounts(this.world, otherAccounts);
    this.world.ledger.keepEverything();
  }

  /** The result's type is the chain's. */
  runScript({ program, arguments: json }: Submission): Run<{ json: JsonCadence; type: Type }> {
    const { ledger, blocks } = this.world;
    // What the open block has done so far is hidden from a script.
    const openBlock = this.#isExecuting && ledger.snapshot();
    if (openBlock) ledger.reset(blocks.height);
    const done = this.#send({ kind: "script", path: program.path }, (execution) => {
      const entry = this.#entries.get(program.text, "script", program.path);
      const value = start(entry, execution, argumentReader(json), []);
      return { json: exportValue(value), type: exportedTypeOf(value) };
    });
    if (openBlock) ledger.restore(openBlock);
    return done;
  }

  /** Oldest first, which are those of the bridge's set-up. */
  eventsOfType(id: string): JsonEvent[] {
    const atStart = this.#predeployer?.eventsOfType(id) ?? [];
    return [...atStart, ...this.world.ledger.events(0, (each) => each === id)];
  }

  addTransaction(transaction: PendingTransaction): void {
    this.#requireIdle();
    this.#pending.push(transaction);
  }

  executeNext(): Executed | undefined {
    const transaction = this.#pending.shift();
    if (!transaction) return undefined;
    this.#isExecuting = true;
    const { program } = transaction;
    const execute = (execution: Execution) => this.#execute(transaction, execution);
    const done = this.#send({ kind: "transaction", path: program.path }, execute, transaction);
    return { program, done, fuel: this.#lastFuel };
  }

  commitBlock(): void {
    if (this.#pending.length > 0) {
      const state = this.#isExecuting ? "is currently being executed" : "cannot be committed before execution";
      fail("pending-block", `the pending block ${state}: call \`Test.executeNextTransaction\` for each transaction`);
    }
    this.#isExecuting = false;
    this.world.ledger.commitBlock();
  }

  /** Takes two blocks, the first of which also runs the transactions that are pending. */
  createAccount(): string {
    this.#requireIdle();
    while (this.executeNext());
    this.#runs++;
    const address = resultOf(
      this.world.ledger.transaction(
        this.#measured(() => {
          liftLimits();
          return createAccount(this.key);
        }),
      ),
    );
    this.#onFuel?.(this.#lastFuel);
    this.accounts = new Set(this.accounts).add(address);
    this.commitBlock();
    this.commitBlock();
    return address;
  }

  /** A failure leaves the block open. */
  deploy(name: string, address: string, { program, arguments: json }: Submission): Run<void> {
    const done = this.#send({ kind: "deployment", path: program.path }, () =>
      deploy(program.text, {
        address,
        name,
        path: program.path,
        arguments: argumentReader(json),
        mayUpdate: true,
      }),
    );
    if (!("error" in done)) this.commitBlock();
    return done;
  }

  moveTime(seconds: number): void {
    if (this.#pending.length > 0) this.commitBlock();
    this.#isExecuting = false;
    this.world.ledger.moveTime(seconds);
  }

  /** Unless the height is the present one, the clock goes back to that block's time. */
  reset(height: number): void {
    const { ledger, blocks } = this.world;
    const { offset, frozenAt } = blocks.state;
    const isPresent = height === blocks.height;
    ledger.reset(height);
    Object.assign(blocks.state, { offset, frozenAt });
    if (!isPresent) blocks.moveTime(blocks.secondsAt(blocks.height) - blocks.now);
    this.#dropPending();
  }

  createSnapshot(name: string): void {
    this.#snapshots = new Map(this.#snapshots).set(name, this.world.ledger.snapshot());
  }

  loadSnapshot(name: string): void {
    const snapshot = this.#snapshots.get(name) ?? fail("panic", `panic: snapshot ${name} does not exist`);
    this.world.ledger.restore(snapshot);
    this.#dropPending();
  }

  snapshot(): TestChainState {
    return {
      checkpoint: this.world.ledger.snapshot(),
      accounts: this.accounts,
      snapshots: this.#snapshots,
      pending: [...this.#pending],
      isExecuting: this.#isExecuting,
      runs: this.#runs,
    };
  }

  restore({ checkpoint, accounts, snapshots, pending, isExecuting, runs }: TestChainState): void {
    this.world.ledger.restore(checkpoint);
    this.accounts = accounts;
    this.#snapshots = snapshots;
    this.#pending = [...pending];
    this.#isExecuting = isExecuting;
    this.#runs = runs;
  }

  #send<Result>(
    subject: Subject,
    action: (execution: Execution) => Result,
    transaction?: PendingTransaction,
  ): Run<Result> {
    const { ledger } = this.world;
    this.#runs++;
    const send = () =>
      ledger[subject.kind === "script" ? "script" : "transaction"](this.#measured(action), this.#terms);
    const done = this.#costs ? this.#costs.record(subject, send) : this.keepsStacks ? send() : withoutStacks(send);
    this.#onFuel?.(this.#lastFuel);
    this.#onRun?.(done, transaction);
    return done;
  }

  #measured<Result>(action: (execution: Execution) => Result): typeof action {
    return (execution) => {
      try {
        return action(execution);
      } finally {
        this.#lastFuel = usedFuel();
      }
    };
  }

  #execute(
    { program, arguments: json, makeArguments, authorizers, signers }: PendingTransaction,
    execution: Execution,
  ): void {
    for (const address of authorizers) {
      const canSign = this.accounts.has(address) && this.world.accountAt(address).keys[0]?.isRevoked === false;
      if (address === this.world.network.serviceAddress || (canSign && signers.includes(address))) continue;
      const reason = "authorizer account does not have sufficient signatures (0 < 1000)";
      const advice = canSign ? "list it among the `signers`" : "the tests hold no key of it";
      fail("unauthorized", `authorization failed for account ${address.slice(2)}: ${reason}: ${advice}`);
    }
    const entry = this.#entries.get(program.text, "transaction", program.path);
    start(entry, execution, makeArguments ?? argumentReader(json), authorizers);
  }

  #requireIdle(): void {
    if (!this.#isExecuting) return;
    fail("pending-block", "the pending block is currently being executed: call `Test.commitBlock` first");
  }

  #dropPending(): void {
    this.#pending = [];
    this.#isExecuting = false;
  }
}

/** By the present run so far. */
export function usedFuel(): number {
  return meter.limits.compute - meter.fuel;
}

/** A reference leaves the chain as the value that it points to. */
function exportedTypeOf(value: Value): Type {
  if (value instanceof Some) return optionalOf(exportedTypeOf(value.value));
  return value instanceof Reference ? exportedTypeOf(value.target) : typeOf(value);
}
