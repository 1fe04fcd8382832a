// The file of costs that a project commits. An entry is the dearest run of one program in one test, so that adding
// a test, or running only some, changes no other entry:
//
//     { "version": 1, "costs": { "tests/token_test.cdc > testMint > transactions/mint.cdc": 31 } }

import { relative, sep } from "node:path";
import { isObject } from "../../runtime-js/import/place.ts";
import { isInline, type ProgramCosts } from "../../testing/cost/data.ts";
import { compareText, statisticsOf } from "../../testing/cost/statistics.ts";
import { parseJson } from "../files/json.ts";
import { kindOf, readText } from "../files/read.ts";
import type { Project } from "../project/project.ts";
import { UsageError } from "../shell/usage-error.ts";

const VERSION = 1;

export type Snapshot = ReadonlyMap<string, number>;

export interface Growth {
  readonly name: string;
  readonly before: number;
  readonly after: number;
}

export interface Comparison {
  /** Whether costs were compared, and none has grown too much. */
  readonly ok: boolean;
  readonly tolerance: number;
  readonly compared: number;
  readonly grown: readonly Growth[];
  /** The names that the snapshot lacks. */
  readonly added: readonly string[];
}

/** Paths start at the project's folder, so that it does not matter where the command is called. */
export function snapshotOf(programs: readonly ProgramCosts[], { root, sources }: Project): Snapshot {
  const fromRoot = (path: string) => relative(root, sources.fileOf(path)).replaceAll(sep, "/").normalize();
  const entries = programs.map((program): [string, number] => {
    const { sender, path, calls } = program;
    const names = sender
      ? [fromRoot(sender.path), sender.name, isInline(program) ? path : fromRoot(path)]
      : [fromRoot(path)];
    return [names.join(" > "), statisticsOf(calls).max];
  });
  return new Map(entries.sort(([left], [right]) => compareText(left, right)));
}

export function snapshotText(snapshot: Snapshot): string {
  return `${JSON.stringify({ version: VERSION, costs: Object.fromEntries(snapshot) }, undefined, 2)}\n`;
}

/** `shown` is what messages call the file. */
export function readSnapshot(file: string, shown: string): Snapshot {
  const hint = `write one with \`--gas-snapshot ${shown}\``;
  if (!kindOf(file)) throw new UsageError(`there is no snapshot ${shown}`, hint);
  const document = parseJson(readText(file, shown), shown, hint);
  if (!isObject(document) || typeof document.version !== "number" || !isObject(document.costs)) {
    throw new UsageError(`${shown} is no snapshot of costs: it must have a \`version\` and \`costs\``, hint);
  }
  if (document.version !== VERSION) {
    const message = `${shown} is a snapshot of version ${document.version}, but this cdc reads version ${VERSION}`;
    throw new UsageError(message, "update cadence-js");
  }
  const entries = Object.entries(document.costs).map(([name, cost]): [string, number] => {
    if (typeof cost === "number" && Number.isSafeInteger(cost) && cost >= 0) return [name, cost];
    throw new UsageError(`${shown}: the cost of \`${name}\` must be a whole number, not ${JSON.stringify(cost)}`);
  });
  return new Map(entries);
}

/** `tolerance` is in percent. A check that finds none of its costs in the snapshot has checked nothing, and fails. */
export function compareSnapshots(earlier: Snapshot, present: Snapshot, tolerance: number): Comparison {
  const added = [...present.keys()].filter((name) => !earlier.has(name));
  const grown = [...present].flatMap(([name, after]) => {
    const before = earlier.get(name);
    return before !== undefined && (after - before) * 100 > before * tolerance ? [{ name, before, after }] : [];
  });
  const compared = present.size - added.length;
  return { ok: grown.length === 0 && (compared > 0 || added.length === 0), tolerance, compared, grown, added };
}
