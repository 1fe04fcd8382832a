// What was run, as plain data, so that it can pass between threads and be added up in any order.

import type { BranchKind } from "../../codegen/coverage/probes.ts";
import type { Position } from "../../frontend/types/diagnostics/diagnostic.ts";

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Counted extends Range {
  readonly count: number;
}

export interface CountedFunction extends Counted {
  /** As in stack traces. */
  readonly name: string;
  /** Up to the body. */
  readonly heading: Range;
}

export interface Branch extends Range {
  readonly kind: BranchKind;
  readonly arms: readonly Counted[];
}

export interface FileCoverage {
  readonly path: string;
  readonly statements: readonly Counted[];
  readonly functions: readonly CountedFunction[];
  readonly branches: readonly Branch[];
}

/** Gives one entry for each file, by path, with its parts in source order. */
export function mergeCoverage(entries: Iterable<FileCoverage>): FileCoverage[] {
  const byPath = new Map<string, FileCoverage[]>();
  for (const entry of entries) byPath.set(entry.path, [...(byPath.get(entry.path) ?? []), entry]);
  return [...byPath]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([path, runs]) => ({
      path,
      statements: byPlace(runs, (run) => run.statements, add),
      functions: byPlace(runs, (run) => run.functions, add),
      branches: byPlace(runs, (run) => run.branches, addArms),
    }));
}

function add<Part extends Counted>(part: Part, other: Counted | undefined): Part {
  return { ...part, count: part.count + (other?.count ?? 0) };
}

function addArms(branch: Branch, other: Branch): Branch {
  return { ...branch, arms: branch.arms.map((arm, index) => add(arm, other.arms[index])) };
}

function byPlace<Part extends Range & { readonly kind?: string }>(
  runs: readonly FileCoverage[],
  partsOf: (run: FileCoverage) => readonly Part[],
  combine: (earlier: Part, later: Part) => Part,
): Part[] {
  const merged = new Map<string, Part>();
  for (const part of runs.flatMap(partsOf)) {
    // A condition and the `&&` that is its whole test lie in the same place.
    const key = [part.start.line, part.start.column, part.end.line, part.end.column, part.kind].join();
    const earlier = merged.get(key);
    merged.set(key, earlier ? combine(earlier, part) : part);
  }
  return [...merged.values()].sort((left, right) => compare(left.start, right.start) || compare(right.end, left.end));
}

function compare(left: Position, right: Position): number {
  return left.line - right.line || left.column - right.column;
}

/** As in `flow test`: the lines on which a statement starts, in order, each with the sum of those statements' counts. */
export function lineCounts({ statements }: FileCoverage): Map<number, number> {
  const lines = new Map<number, number>();
  for (const { start, count } of statements) lines.set(start.line, (lines.get(start.line) ?? 0) + count);
  return lines;
}
