// The HTML report, which Istanbul draws. This module is loaded only when one is asked for.

import coverage, { type FileCoverageData } from "istanbul-lib-coverage";
import report from "istanbul-lib-report";
import reports from "istanbul-reports";
import type { FileCoverage, Range } from "../../emulator/coverage/data.ts";
import type { Sources } from "../files/sources.ts";

export function writeHtml(files: readonly FileCoverage[], sources: Sources, folder: string): void {
  const sourceFinder = (file: string) => sources.read(file).text;
  const coverageMap = coverage.createCoverageMap();
  for (const file of files) coverageMap.addFileCoverage(toIstanbul(file, sources.fileOf(file.path)));
  reports.create("html").execute(report.createContext({ dir: folder, coverageMap, sourceFinder }));
}

function toIstanbul({ statements, functions, branches }: FileCoverage, path: string): FileCoverageData {
  return {
    path,
    statementMap: table(statements, locationOf),
    s: table(statements, ({ count }) => count),
    fnMap: table(functions, (each) => ({
      name: each.name,
      decl: locationOf(each.heading),
      loc: locationOf(each),
      line: each.start.line,
    })),
    f: table(functions, ({ count }) => count),
    // Istanbul puts a badge beside an `if`, and for any other type marks the text of the arm.
    branchMap: table(branches, (each) => ({
      type: each.kind,
      loc: locationOf(each),
      locations: each.arms.map(locationOf),
      line: each.start.line,
    })),
    b: table(branches, ({ arms }) => arms.map(({ count }) => count)),
  };
}

function table<Part, Entry>(parts: readonly Part[], entryOf: (part: Part) => Entry): Record<string, Entry> {
  return Object.fromEntries(parts.map((part, index) => [index, entryOf(part)]));
}

/** Istanbul counts columns from 0, and marks the one at which a range ends too. */
function locationOf({ start, end }: Range): coverage.Range {
  return { start: { line: start.line, column: start.column - 1 }, end: { line: end.line, column: end.column - 2 } };
}
