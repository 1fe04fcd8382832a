// The two formats of `flow test`. Istanbul's LCOV writer would not do: it gives a line its busiest statement's count,
// where `flow test` gives the sum, and loading it would slow every run with `--cover`.

import { type FileCoverage, lineCounts } from "../../emulator/coverage/data.ts";
import { percentage, totalsOf } from "./totals.ts";

export function lcovProfile(files: readonly FileCoverage[]): string {
  return files.map((file) => `${lcovRecord(file).join("\n")}\n`).join("");
}

function lcovRecord(file: FileCoverage): string[] {
  const { lines, functions, branches } = totalsOf([file]);
  const named = withDistinctNames(file.functions);
  return [
    "TN:",
    `SF:${file.path.replace(/[\r\n]/g, "\uFFFD")}`,
    ...named.map(({ start, name }) => `FN:${start.line},${name}`),
    ...named.map(({ count, name }) => `FNDA:${count},${name}`),
    `FNF:${functions.total}`,
    `FNH:${functions.covered}`,
    ...file.branches.flatMap(({ start, arms }, block) => {
      const wasReached = arms.some(({ count }) => count > 0);
      return arms.map(({ count }, arm) => `BRDA:${start.line},${block},${arm},${wasReached ? count : "-"}`);
    }),
    `BRF:${branches.total}`,
    `BRH:${branches.covered}`,
    ...Array.from(lineCounts(file), ([line, count]) => `DA:${line},${count}`),
    `LF:${lines.total}`,
    `LH:${lines.covered}`,
    "end_of_record",
  ];
}

/** LCOV knows a function by its name alone, which the closures of one function share. */
function withDistinctNames(functions: FileCoverage["functions"]): FileCoverage["functions"] {
  const uses = new Map<string, number>();
  return functions.map((each) => {
    const use = (uses.get(each.name) ?? 0) + 1;
    uses.set(each.name, use);
    return use === 1 ? each : { ...each, name: `${each.name}#${use}` };
  });
}

export function jsonProfile(files: readonly FileCoverage[]): string {
  const coverage = Object.fromEntries(files.map((file) => [file.path, jsonRecord(file)]));
  return `${JSON.stringify({ coverage, excluded_locations: [] }, undefined, 2)}\n`;
}

function jsonRecord(file: FileCoverage): object {
  const lines = [...lineCounts(file)];
  return {
    line_hits: Object.fromEntries(lines),
    missed_lines: lines.filter(([, count]) => count === 0).map(([line]) => line),
    statements: lines.length,
    percentage: percentage(totalsOf([file]).lines),
  };
}
