// Runs the code that clients send, and words its failures as Flow does.

import { type ArgumentSource, Entries, start } from "../../runtime-js/chain/entry.ts";
import { detailsOf, Failure, fail } from "../../runtime-js/core/failure.ts";
import type { CadenceError } from "../../runtime-js/errors/error.ts";
import { exportValue } from "../../runtime-js/export/export-values.ts";
import { importValue } from "../../runtime-js/import/import-values.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import type { RunKind } from "../../runtime-js/world/metering.ts";
import type { Run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { argumentReader } from "../../testing/flow-wording/arguments.ts";
import { CADENCE_ERROR_CODE, resultTextOf } from "../../testing/flow-wording/error-text.ts";
import type { Address, TransactionError } from "../model/records.ts";

export interface Program {
  readonly kind: RunKind;
  readonly source: string;
  /** Texts of JSON-Cadence. */
  readonly arguments: readonly string[];
}

/** A failure of Cadence, for a terminal to show. */
export interface Fault {
  readonly error: CadenceError;
  /** The code under a path that the error names. */
  textOf(path: string): string | undefined;
}

const entriesByWorld = new WeakMap<World, Entries>();

/** Call it within a run. Gives a script's result. */
export function startProgram(program: Program, execution: Execution, signers: readonly Address[]): Value {
  const { world } = execution;
  const entries = entriesByWorld.get(world) ?? new Entries(world);
  entriesByWorld.set(world, entries);
  const entry = entries.get(program.source, program.kind, pathOf(program));
  return start(entry, execution, readerOf(program.arguments), signers);
}

/** The result is the text of a value in JSON-Cadence. */
export function runScript(world: World, program: Program, gasLimit: number): Run<string> {
  const action = (execution: Execution) => JSON.stringify(exportValue(startProgram(program, execution, [])));
  return world.ledger.script(action, { gasLimit });
}

/** Contracts at two addresses may have one name, and so one path. A line is then quoted from neither. */
export function faultOf(error: CadenceError, { world, units }: Execution, program?: Program): Fault {
  const modules = [...units, ...world.linker.units].map(({ module }) => module);
  const textOf = (path: string) => {
    if (program && path === pathOf(program)) return program.source;
    const [text, other] = new Set(modules.filter((module) => module.path === path).map(({ source }) => source));
    return other === undefined ? text : undefined;
  };
  return { error, textOf };
}

/** The failures that are the network's, and not the language's. Each has Flow's code in its message. */
const networkFailures: ReadonlySet<string> = new Set([
  "account-not-found",
  "computation-limit",
  "contract-removal",
  "fee-deduction",
  "insufficient-payer-balance",
  "invalid-entry-point-argument",
  "storage-capacity-exceeded",
]);

export function flowErrorOf({ error, textOf }: Fault): TransactionError {
  const ownCode = networkFailures.has(error.code) ? /^\[Error Code: (\d+)\]/.exec(error.message)?.[1] : undefined;
  const code = Number(ownCode ?? CADENCE_ERROR_CODE);
  const isOutsideCadence = ownCode !== undefined && error.frames.length === 0;
  return { code, message: isOutsideCadence ? error.message : resultTextOf(code, error, textOf) };
}

function pathOf({ kind }: Program): string {
  return `${kind}.cdc`;
}

/** Flow has a code of its own for an argument that is no JSON-Cadence. One of the wrong type is a failure of Cadence. */
function readerOf(texts: readonly string[]): ArgumentSource {
  return (parameters) => {
    const json = texts.map(parseArgument);
    try {
      return argumentReader(json)(parameters);
    } catch (error) {
      if (isMalformed(error)) json.forEach(requireDecodable);
      throw error;
    }
  };
}

function parseArgument(text: string, index: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    refuseArgument(index, error);
  }
}

function requireDecodable(json: unknown, index: number): void {
  try {
    importValue(json, undefined);
  } catch (error) {
    if (isMalformed(error)) refuseArgument(index, error);
  }
}

function isMalformed(error: unknown): boolean {
  const code = "invalid-entry-point-argument";
  return error instanceof Failure && error.code === code && !detailsOf(error, code);
}

function refuseArgument(index: number, cause: unknown): never {
  const reason = `argument is not json decodable: ${cause instanceof Error ? cause.message : cause}`;
  const message = `[Error Code: 1052] transaction arguments are invalid: invalid argument at index ${index}: ${reason}`;
  fail("invalid-entry-point-argument", message, undefined);
}
