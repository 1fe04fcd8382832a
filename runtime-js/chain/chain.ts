import type { Execution } from "../execution.ts";
import { fail } from "../failure.ts";
import { argumentsFromJson, argumentsFromPlain, parseAddress } from "../interchange/arguments.ts";
import { exportValue } from "../interchange/export-values.ts";
import type { JsonCadence, JsonEvent } from "../interchange/json-cadence.ts";
import { plainFields, toPlain } from "../interchange/to-plain.ts";
import type { Value } from "../values/value.ts";
import { deploy } from "./actions.ts";
import { type ArgumentSource, Entries, type Program, start } from "./entry.ts";
import { withCallerStack } from "./error.ts";
import type { World } from "./world.ts";

export interface ScriptOptions {
  /** Plain JavaScript values. */
  args?: readonly unknown[] | undefined;
  /** JSON-Cadence, in place of `args`. */
  jsonArgs?: readonly unknown[] | undefined;
  /** Names the source in diagnostics and stack traces. */
  path?: string | undefined;
}

export interface TransactionOptions extends ScriptOptions {
  signers?: readonly string[] | undefined;
}

export interface DeployOptions extends ScriptOptions {
  address: string;
}

export interface CadenceEvent {
  /** The identifier, such as `A.0000000000000006.Token.Minted`. */
  type: string;
  fields: Record<string, unknown>;
  json: JsonEvent;
}

export interface Outcome {
  value: unknown;
  json: JsonCadence;
  logs: string[];
  events: CadenceEvent[];
}

/** A failure throws `CadenceError` and leaves the chain as it was. */
export class Chain {
  readonly #world: World;
  readonly #entries: Entries;

  constructor(world: World) {
    this.#world = world;
    this.#entries = new Entries(world);
  }

  deploy(contract: Program, options: DeployOptions): Outcome {
    return this.#perform(this.deploy, "commit", () => {
      const address = parseAddress(options?.address, "`address`");
      deploy(requireProgram(contract), { address, path: options.path, arguments: argumentsIn(options) });
      return undefined;
    });
  }

  transaction(transaction: Program, options: TransactionOptions = {}): Outcome {
    return this.#perform(this.transaction, "commit", (execution) => {
      const entry = this.#entries.get(requireProgram(transaction), "transaction", options.path);
      const signers = requireList(options.signers, "signers").map((signer) => parseAddress(signer, "a signer"));
      return start(entry, execution, argumentsIn(options), signers);
    });
  }

  /** A script's changes and events are discarded. */
  script(script: Program, options: ScriptOptions = {}): Outcome {
    return this.#perform(this.script, "roll-back", (execution) => {
      const entry = this.#entries.get(requireProgram(script), "script", options.path);
      const result = start(entry, execution, argumentsIn(options), []);
      execution.events.length = 0;
      return result;
    });
  }

  #perform(
    entrance: (...values: never[]) => Outcome,
    ending: "commit" | "roll-back",
    action: (execution: Execution) => Value,
  ): Outcome {
    const { ledger, isBare } = this.#world;
    const done = ledger[ending === "commit" ? "transaction" : "script"]((execution) => {
      const json = exportValue(action(execution));
      return { value: toPlain(json), json, logs: execution.logs, events: execution.events.map(presentEvent) };
    });
    if ("error" in done) throw withCallerStack(done.error, entrance);
    if (ending === "commit" && !isBare) ledger.commitBlock();
    return done.result;
  }
}

function presentEvent(json: JsonEvent): CadenceEvent {
  return { type: json.value.id, fields: plainFields(json), json };
}

function argumentsIn({ args, jsonArgs }: ScriptOptions): ArgumentSource {
  if (args && jsonArgs) fail("invalid-option", "give either `args` or `jsonArgs`, not both");
  if (jsonArgs) return (parameters) => argumentsFromJson(requireList(jsonArgs, "jsonArgs"), parameters);
  return (parameters) => argumentsFromPlain(requireList(args, "args"), parameters);
}

function requireList<Item>(list: readonly Item[] | undefined, option: string): readonly Item[] {
  if (list !== undefined && !Array.isArray(list)) fail("invalid-option", `\`${option}\` must be an array`);
  return list ?? [];
}

function requireProgram(program: Program): Program {
  if (typeof program === "string" || typeof program?.link === "function") return program;
  fail("invalid-option", "expected Cadence source, or the default export of a built module");
}
