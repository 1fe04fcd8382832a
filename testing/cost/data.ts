// What runs have cost, in Flow's units. It is plain data, so that it can pass between threads.

import type { Routine } from "../../network/computation/profile.ts";

/** What was sent to the chain. */
export interface Subject {
  readonly kind: "transaction" | "script" | "deployment";
  readonly path: string;
}

/** The test or the hook that sent it. */
export interface Sender {
  readonly path: string;
  readonly name: string;
}

/** How many calls had each cost. */
export type Tally = Map<number, number>;

export interface ProgramCosts extends Subject {
  readonly sender: Sender | undefined;
  readonly calls: Tally;
}

export interface FunctionCosts extends Routine {
  /** With what the function calls. */
  readonly calls: Tally;
}

/** A function as it was called from one stack. The outermost entry of a stack is the program itself. */
export interface StackCosts extends Routine {
  /** An index into the same list, where callers come before their callees. */
  readonly caller: number | undefined;
  /** Without what the lines call. Line 0 is the network's own work. */
  readonly lines: Map<number, number>;
}

export interface LineCost {
  readonly path: string;
  readonly line: number;
  readonly computation: number;
}

/** The dearest of a program's runs that came near the limit or went past it. */
export interface CostlyRun extends Subject {
  readonly sender: Sender | undefined;
  readonly computation: number;
  readonly limit: number;
  /** Whether the chain ended it at the limit. */
  readonly wasStopped: boolean;
  readonly dearestLines: readonly LineCost[];
  /** How many such runs there were. */
  readonly runs: number;
}

export interface Costs {
  readonly costlyRuns: readonly CostlyRun[];
  readonly programs: readonly ProgramCosts[];
  readonly functions: readonly FunctionCosts[];
  readonly stacks: readonly StackCosts[];
}

export function addTo(totals: Map<number, number>, more: Iterable<readonly [number, number]>): void {
  for (const [key, amount] of more) totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** By path, and then by line. */
export type LineCosts = ReadonlyMap<string, ReadonlyMap<number, number>>;

export function costsByLine(stacks: Iterable<Pick<StackCosts, "path" | "lines">>): LineCosts {
  const files = new Map<string, Map<number, number>>();
  for (const { path, lines } of stacks) {
    const total = files.get(path) ?? new Map();
    addTo(total, lines);
    files.set(path, total);
  }
  return files;
}

/** Code that a test sends as a string has no file, and only its sender tells it from other such code. */
export function isInline({ kind, path }: Subject): boolean {
  return path === `${kind}.cdc`;
}
