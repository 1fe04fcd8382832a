import type { Routine } from "../../network/computation/profile.ts";
import {
  addTo,
  type CostlyRun,
  type Costs,
  type FunctionCosts,
  isInline,
  type ProgramCosts,
  type StackCosts,
} from "./data.ts";

/** Adds costs up. It keeps nothing that it is given, and so changes none of it. */
export class CostTotals {
  readonly #costlyRuns = new Map<string, CostlyRun>();
  readonly #programs = new Map<string, ProgramCosts>();
  readonly #functions = new Map<string, FunctionCosts>();
  readonly #stacks: StackCosts[] = [];
  readonly #stackIndices = new Map<string, number>();

  get costs(): Costs {
    return {
      costlyRuns: [...this.#costlyRuns.values()],
      programs: [...this.#programs.values()],
      functions: [...this.#functions.values()],
      stacks: this.#stacks,
    };
  }

  addCostlyRun(run: CostlyRun): void {
    const key = keyOf(run.kind, run.path, ...(isInline(run) ? [run.sender?.path, run.sender?.name] : []));
    const earlier = this.#costlyRuns.get(key);
    const dearest = earlier && earlier.computation >= run.computation ? earlier : run;
    this.#costlyRuns.set(key, { ...dearest, runs: run.runs + (earlier?.runs ?? 0) });
  }

  addProgram({ kind, path, sender, calls }: ProgramCosts): void {
    const key = keyOf(kind, path, sender?.path, sender?.name);
    const total = this.#programs.get(key) ?? { kind, path, sender, calls: new Map() };
    addTo(total.calls, calls);
    this.#programs.set(key, total);
  }

  addFunction({ name, path, line, calls }: FunctionCosts): void {
    const key = keyOf(name, path, line);
    const total = this.#functions.get(key) ?? { name, path, line, calls: new Map() };
    addTo(total.calls, calls);
    this.#functions.set(key, total);
  }

  /** Gives the index by which callees name it. */
  addStack({ name, path, line }: Routine, caller: number | undefined, lines: StackCosts["lines"]): number {
    const key = keyOf(caller, name, path, line);
    const index = this.#stackIndices.get(key) ?? this.#stacks.length;
    this.#stackIndices.set(key, index);
    this.#stacks[index] ??= { name, path, line, caller, lines: new Map() };
    addTo(this.#stacks[index].lines, lines);
    return index;
  }
}

export function mergeCosts(parts: Iterable<Costs>): Costs {
  const totals = new CostTotals();
  for (const { costlyRuns, programs, functions, stacks } of parts) {
    for (const run of costlyRuns) totals.addCostlyRun(run);
    for (const program of programs) totals.addProgram(program);
    for (const routine of functions) totals.addFunction(routine);
    const indices: number[] = [];
    for (const stack of stacks) {
      indices.push(totals.addStack(stack, stack.caller === undefined ? undefined : indices[stack.caller], stack.lines));
    }
  }
  return totals.costs;
}

function keyOf(...parts: (string | number | undefined)[]): string {
  return parts.join("\0");
}
