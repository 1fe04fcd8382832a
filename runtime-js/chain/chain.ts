import { numberTypes } from "../../frontend/types/primitives.ts";
import { fail } from "../core/failure.ts";
import { liftLimits } from "../core/meter.ts";
import { type Entrance, withCallerStack, withHint } from "../errors/error.ts";
import { exportValue } from "../export/export-values.ts";
import type { JsonCadence, JsonEvent } from "../export/json-cadence.ts";
import { plainFields, toPlain } from "../export/to-plain.ts";
import { argumentsFromPlain, parseAddress } from "../import/arguments.ts";
import { describeInput } from "../import/place.ts";
import { formatNumber } from "../numbers/numerals.ts";
import type { Value } from "../values/base/value.ts";
import { current, type Execution } from "../world/execution.ts";
import type { Checkpoint, Ledger } from "../world/ledger.ts";
import type { RunKind } from "../world/metering.ts";
import type { World } from "../world/world.ts";
import { createAccount, deploy } from "./actions.ts";
import type { Advisor } from "./advisor.ts";
import { findContract, type Perform, viewOf } from "./contract-view.ts";
import { Entries, start } from "./entry.ts";
import { argumentsIn, forCaller, requireList, requireOptions, requireProgram, requireWhole, termsIn } from "./input.ts";
import type {
  Declared,
  DeployOptions,
  DeployParameters,
  Module,
  ProgramOf,
  ScriptOptions,
  ScriptParameters,
  TransactionOptions,
  TransactionParameters,
} from "./typed-modules.ts";

export interface CadenceEvent<Fields = Record<string, unknown>> {
  /** The identifier, such as `A.0000000000000006.Token.Minted`. */
  type: string;
  fields: Fields;
  json: JsonEvent;
}

export interface Outcome<Result = unknown> {
  value: Result;
  json: JsonCadence;
  logs: string[];
  events: CadenceEvent[];
  /** What it costs in Flow's units, on a chain that meters. */
  computation?: number;
}

export interface Block {
  readonly height: number;
  /** Whole seconds since 1970. */
  readonly timestamp: number;
}

/** A state of one chain, for its `restore`. */
export interface Snapshot {
  /** The last committed block at the time. */
  readonly block: Block;
}

/** A call of the API that runs Cadence. */
interface Call {
  readonly entrance: Entrance;
  readonly kind: RunKind;
  /** Those of a user's program. The chain's own work has none, and is not metered. */
  readonly options?: ScriptOptions | undefined;
  /** What looks wrong with the call, should it fail. */
  readonly hint?: string | undefined;
}

/** A failure throws `CadenceError` and leaves the chain as it was, but for a fee. */
export class Chain {
  readonly #world: World;
  readonly #advisor: Advisor | undefined;
  readonly #entries: Entries;
  readonly #checkpoints = new WeakMap<Snapshot, Checkpoint>();

  /** @internal */
  constructor(world: World, advisor?: Advisor) {
    this.#advisor = advisor;
    this.#world = world;
    this.#entries = new Entries(world);
  }

  deploy<Program extends ProgramOf<"contract">>(contract: Program, ...options: DeployParameters<Program>): Outcome;
  deploy(contract: string | Module, options: DeployOptions): Outcome {
    const hint = this.#advisor?.warnOfUnknownOptions("deploy", options, this.#world);
    return this.#submit({ entrance: this.deploy, kind: "transaction", hint, options }, (execution) => {
      const address = parseAddress(options?.address, "`address`");
      deploy(requireProgram(contract), {
        address,
        path: requireOptions(options).path,
        arguments: argumentsIn(options),
      });
      return outcomeOf(undefined, execution);
    });
  }

  transaction<Program extends ProgramOf<"transaction">>(
    transaction: Program,
    ...options: TransactionParameters<Program>
  ): Outcome;
  transaction(transaction: string | Module, options: TransactionOptions = {}): Outcome {
    const hint = this.#advisor?.warnOfUnknownOptions("transaction", options, this.#world);
    return this.#submit({ entrance: this.transaction, kind: "transaction", hint, options }, (execution) => {
      const entry = this.#entries.get(requireProgram(transaction), "transaction", requireOptions(options).path);
      const signers = requireList(options.signers, "signers").map((signer) => parseAddress(signer, "a signer"));
      return outcomeOf(start(entry, execution, argumentsIn(options), signers), execution);
    });
  }

  /** A script's changes and events are discarded. */
  script<Program extends ProgramOf<"script">>(
    script: Program,
    ...options: ScriptParameters<Program>
  ): Outcome<Declared<Program, "result", unknown>>;
  script(script: string | Module, options: ScriptOptions = {}): Outcome {
    const hint = this.#advisor?.warnOfUnknownOptions("script", options, this.#world);
    return this.#submit({ entrance: this.script, kind: "script", hint, options }, (execution) => {
      const entry = this.#entries.get(requireProgram(script), "script", requireOptions(options).path);
      const result = start(entry, execution, argumentsIn(options), []);
      if (execution.events.length > 0) execution.events.length = 0;
      return outcomeOf(result, execution);
    });
  }

  /**
   * The public fields and functions of a deployed contract, as far as their types can cross. A read or a call of a
   * `view` function runs as a script, and any other call as a transaction.
   */
  contract<Program extends ProgramOf<"contract">>(
    contract: Program,
    options?: { address?: string | undefined },
  ): Declared<Program, "members", Record<string, unknown>>;
  contract(contract: string | Module, options: { address?: string | undefined } = {}): Record<string, unknown> {
    this.#advisor?.warnOfUnknownOptions("contract", options);
    const perform: Perform = (entrance, kind, action) =>
      this.#perform({ entrance, kind, options: {} }, () => toPlain(exportValue(action())));
    return this.#perform({ entrance: this.contract, kind: "script" }, () => {
      const { address } = requireOptions(options);
      const home = address === undefined ? undefined : parseAddress(address, "`address`");
      return viewOf(findContract(this.#world, requireProgram(contract), home), perform);
    });
  }

  /** Gives the address of a new account, which has a FLOW vault. */
  createAccount(): string {
    return this.#perform({ entrance: this.createAccount, kind: "transaction" }, () => {
      liftLimits();
      return createAccount();
    });
  }

  /** As a `UFix64`, such as `"1.50000000"`. */
  flowBalance(address: string): string {
    return this.#perform({ entrance: this.flowBalance, kind: "script" }, () => {
      liftLimits();
      return formatNumber(numberTypes.UFix64, this.#world.network.balanceOf(parseAddress(address, "`address`")));
    });
  }

  /** Adds new FLOW to the account's vault, and to the total supply. */
  mintFlow(address: string, amount: string | number | bigint): Outcome {
    return this.#perform({ entrance: this.mintFlow, kind: "transaction" }, (execution) => {
      liftLimits();
      const [units] = argumentsFromPlain([amount], [{ name: "amount", type: numberTypes.UFix64, label: undefined }]);
      this.#world.network.mint(parseAddress(address, "`address`"), typeof units === "bigint" ? units : Number(units));
      return outcomeOf(undefined, execution);
    });
  }

  /** Of past transactions, oldest first. `type` is an identifier, or its last parts such as `Token.Minted`. */
  events<Fields = Record<string, unknown>>(
    type?: string,
    options?: { fromHeight?: number | undefined },
  ): CadenceEvent<Fields>[];
  events(type?: string, options: { fromHeight?: number | undefined } = {}): CadenceEvent[] {
    return forCaller(this.events, () => {
      if (type !== undefined && typeof type !== "string") {
        fail("invalid-option", `an event type must be a string such as "Token.Minted", got ${describeInput(type)}`);
      }
      const fromHeight = requireWhole("fromHeight", requireOptions(options).fromHeight ?? 0, 0);
      const isWanted = (id: string) => type === undefined || id === type || id.endsWith(`.${type}`);
      this.#advisor?.warnOfUnknownOptions("events", options);
      const found = this.#world.ledger.events(fromHeight, isWanted);
      if (type !== undefined && found.length === 0) this.#advisor?.warnOfUnknownEvent(this.#world, type);
      return found.map(presentEvent);
    });
  }

  /** The last committed block, which is the one that scripts see. */
  get block(): Block {
    const { blocks } = this.#world;
    return { height: blocks.height, timestamp: blocks.secondsAt(blocks.height) };
  }

  /** Commits a block that is empty but for the scheduled transactions that are due. */
  commitBlock(): Block {
    return forCaller(this.commitBlock, () => {
      this.#idleLedger().commitBlock();
      return this.block;
    });
  }

  /** Moves the chain's clock, and commits a block at the new time. */
  moveTime(seconds: number): Block {
    return forCaller(this.moveTime, () => {
      this.#idleLedger().moveTime(requireWhole("seconds", seconds));
      return this.block;
    });
  }

  /** Copies nothing: the chain keeps its later changes for as long as the snapshot is kept. */
  snapshot(): Snapshot {
    return forCaller(this.snapshot, () => {
      const snapshot = { block: this.block };
      this.#checkpoints.set(snapshot, this.#idleLedger().snapshot());
      return snapshot;
    });
  }

  /** Goes to a snapshot, earlier or later, with its blocks, events and clock. Every snapshot stays usable. */
  restore(snapshot: Snapshot): void {
    forCaller(this.restore, () => {
      const checkpoint = this.#checkpoints.get(snapshot);
      if (!checkpoint) fail("invalid-option", "`restore` takes what `snapshot()` of the same chain has given");
      this.#idleLedger().restore(checkpoint);
    });
  }

  #submit(call: Call, action: (execution: Execution) => Outcome): Outcome {
    const { result, execution } = this.#run(call, action);
    // The events of the fee come after the program has ended.
    const shown = result.events.length;
    if (execution.events.length > shown) result.events.push(...execution.events.slice(shown).map(presentEvent));
    return withComputation(result, execution);
  }

  #perform<Result>(call: Call, action: (execution: Execution) => Result): Result {
    return this.#run(call, action).result;
  }

  #run<Result>(
    { entrance, kind, hint, options }: Call,
    action: (execution: Execution) => Result,
  ): { result: Result; execution: Execution } {
    const ledger = this.#idleLedger();
    const { metering, billing, blocks } = this.#world;
    const terms = options && (metering || billing) && forCaller(entrance, () => termsIn(options));
    const done = kind === "script" ? ledger.script(action, terms) : ledger.transaction(action, terms);
    // A transaction that fails gets a block only if it has paid a fee.
    if (kind === "transaction" && blocks.state.transactionCount > 0) ledger.commitBlock();
    if ("error" in done) {
      const advice = hint ?? this.#advisor?.hintFor(done.error);
      const error = advice ? withHint(done.error, advice) : done.error;
      throw withCallerStack(withComputation(error, done.execution), entrance);
    }
    return done;
  }

  /** A getter among the arguments could call the chain while it runs. */
  #idleLedger(): Ledger {
    if (current.execution?.world === this.#world)
      fail("invalid-option", "a chain cannot be used while it runs a program");
    return this.#world.ledger;
  }
}

function outcomeOf(result: Value, { logs, events }: Execution): Outcome {
  const json = exportValue(result);
  return { value: toPlain(json), json, logs, events: events.map(presentEvent) };
}

function withComputation<Result extends { computation?: number }>(result: Result, { computation }: Execution): Result {
  if (computation !== undefined) result.computation = computation;
  return result;
}

function presentEvent(json: JsonEvent): CadenceEvent {
  return { type: json.value.id, fields: plainFields(json), json };
}
