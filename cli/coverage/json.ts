// The JSON profile of `flow test`.

import { type FileCoverage, lineCounts } from "../../testing/coverage/data.ts";
import { percentage, totalsOf } from "./totals.ts";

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
