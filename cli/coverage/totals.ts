import { type FileCoverage, lineCounts } from "../../testing/coverage/data.ts";

export interface Share {
  readonly covered: number;
  readonly total: number;
}

export type Totals = Record<"lines" | "functions" | "branches", Share>;

export function totalsOf(files: readonly FileCoverage[]): Totals {
  const share = (countsIn: (file: FileCoverage) => number[]): Share => {
    const counts = files.flatMap(countsIn);
    return { covered: counts.filter((count) => count > 0).length, total: counts.length };
  };
  return {
    lines: share((file) => [...lineCounts(file).values()]),
    functions: share(({ functions }) => functions.map(({ count }) => count)),
    branches: share(({ branches }) => branches.flatMap(({ arms }) => arms.map(({ count }) => count))),
  };
}

/** To one decimal. An exact half goes to the even digit, as it does in Go, so that 1 of 16 is `flow test`'s 6.2%. */
export function percentage({ covered, total }: Share): string {
  const value = total === 0 ? 100 : (100 * covered) / total;
  return `${(value % 1 === 0.25 ? value - 0.05 : value).toFixed(1)}%`;
}

/** The first line is that of `flow test`, which calls a line a statement. */
export function summaryOf({ lines, functions, branches }: Totals): string {
  if (lines.total === 0) return "There are no statements to cover\n";
  const others = `${percentage(functions)} of functions, ${percentage(branches)} of branches`;
  return `Coverage: ${percentage(lines)} of statements\n          ${others}\n`;
}
