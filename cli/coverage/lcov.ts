// The LCOV profile. Istanbul's writer would not do: it gives a line its busiest statement's count, where `flow test`
// gives the sum, and loading it would slow every run with `--cover`.
//
// LCOV 2 refuses a profile whose records seem to contradict each other, which `linesOf` and `blocksOf` prevent.

import { type Branch, type FileCoverage, lineCounts } from "../../testing/coverage/data.ts";
import { shownPath } from "./shown-path.ts";

/** The arms of one branch. */
interface Block {
  readonly line: number;
  readonly id: number;
  readonly counts: readonly number[];
}

export function lcovProfile(files: readonly FileCoverage[]): string {
  return files.map((file) => `${lcovRecord(file).join("\n")}\n`).join("");
}

function lcovRecord(file: FileCoverage): string[] {
  const functions = withDistinctNames(file.functions);
  const lines = linesOf(file);
  const blocks = blocksOf(file.branches, lines);
  const totals = (kind: string, counts: readonly number[]) => [
    `${kind}F:${counts.length}`,
    `${kind}H:${counts.filter(isHit).length}`,
  ];
  const functionCounts = functions.map(({ count }) => count);
  const armCounts = blocks.flatMap(({ counts }) => counts);
  return [
    "TN:",
    `SF:${shownPath(file.path)}`,
    ...functions.map(({ start, name }) => `FN:${start.line},${name}`),
    ...functions.map(({ count, name }) => `FNDA:${count},${name}`),
    ...totals("FN", functionCounts),
    ...blocks.flatMap(({ line, id, counts }) => {
      const wasReached = counts.some(isHit);
      return counts.map((count, arm) => `BRDA:${line},${id},${arm},${wasReached ? count : "-"}`);
    }),
    ...totals("BR", armCounts),
    ...Array.from(lines, ([line, count]) => `DA:${line},${count}`),
    ...totals("L", [...lines.values()]),
    "end_of_record",
  ];
}

/** A line with a function or a branch must have a count. Where no statement on it has run, it takes theirs. */
function linesOf(file: FileCoverage): Map<number, number> {
  const lines = lineCounts(file);
  const decisions = file.branches.map(({ start, arms }) => ({
    start,
    count: arms.reduce((sum, { count }) => sum + count, 0),
  }));
  for (const { start, count } of [...file.functions, ...decisions]) {
    if (!lines.get(start.line)) lines.set(start.line, count);
  }
  return new Map([...lines].sort(([left], [right]) => left - right));
}

/**
 * A line that has run must have taken one of its arms. It may have failed first, or be a `switch` of which no case
 * matched. It then gets one more block, whose only arm stands for that way out.
 */
function blocksOf(branches: readonly Branch[], lines: ReadonlyMap<number, number>): Block[] {
  const blocks = branches.map(({ start, arms }, id) => ({
    line: start.line,
    id,
    counts: arms.map(({ count }) => count),
  }));
  const decided = new Set(blocks.filter(({ counts }) => counts.some(isHit)).map(({ line }) => line));
  return blocks.flatMap((block, index) => {
    const { line, id } = block;
    const runs = lines.get(line) ?? 0;
    const needsExit = runs > 0 && !decided.has(line) && blocks[index + 1]?.line !== line;
    return needsExit ? [block, { line, id: blocks.length + id, counts: [runs] }] : [block];
  });
}

function isHit(count: number): boolean {
  return count > 0;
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
