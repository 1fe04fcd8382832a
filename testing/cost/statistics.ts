import { addTo, type Costs, isInline, type Subject, type Tally } from "./data.ts";

export interface Statistics {
  readonly calls: number;
  readonly min: number;
  readonly median: number;
  readonly max: number;
}

export interface CostRow extends Statistics {
  readonly kind: Subject["kind"] | "function";
  readonly name: string;
  readonly path: string;
  /** Where a function is declared. */
  readonly line?: number;
}

const KINDS: readonly CostRow["kind"][] = ["deployment", "transaction", "script", "function"];

/** A row for each program and each function of a contract, by kind and then by name. */
export function costRows({ programs, functions }: Costs): CostRow[] {
  const byName = new Map<string, Subject & { name: string; calls: Tally }>();
  for (const program of programs) {
    const { kind, path, sender } = program;
    const name = sender && isInline(program) ? `${sender.path} > ${sender.name} > ${path}` : path;
    const total = byName.get(`${kind} ${name}`) ?? { kind, name, path, calls: new Map() };
    addTo(total.calls, program.calls);
    byName.set(`${kind} ${name}`, total);
  }
  const all = [...byName.values(), ...functions.map((each) => ({ kind: "function" as const, ...each }))];
  return all
    .map(({ calls, ...row }) => ({ ...row, ...statisticsOf(calls) }))
    .sort(
      (left, right) =>
        KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) ||
        compareText(left.name, right.name) ||
        compareText(left.path, right.path),
    );
}

/** Of an even number of calls, the median is the mean of the middle two. */
export function statisticsOf(tally: Tally): Statistics {
  const sorted = [...tally].sort(([left], [right]) => left - right);
  const calls = sorted.reduce((sum, [, times]) => sum + times, 0);
  const costAt = (rank: number): number => {
    let passed = 0;
    for (const [cost, times] of sorted) {
      passed += times;
      if (passed > rank) return cost;
    }
    return 0;
  };
  const middle = (costAt(Math.floor((calls - 1) / 2)) + costAt(Math.floor(calls / 2))) / 2;
  return { calls, min: costAt(0), median: Math.round(middle * 100) / 100, max: costAt(calls - 1) };
}

/** The same on every machine, as the order of a locale is not. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}
