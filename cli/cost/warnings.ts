// Tells of the runs that Flow would stop, or nearly so.

import type { CostlyRun, LineCost } from "../../testing/cost/data.ts";
import { MARGIN } from "../../testing/cost/recorder.ts";
import { shownPath } from "../coverage/shown-path.ts";
import type { Style } from "../shell/style.ts";
import { count } from "../shell/text.ts";

const MOST_WARNINGS = 10;

export interface CostWarning extends CostlyRun {
  readonly message: string;
}

/** The furthest past its limit comes first. */
export function costWarnings(runs: readonly CostlyRun[]): CostWarning[] {
  return runs
    .toSorted((left, right) => right.computation / right.limit - left.computation / left.limit)
    .map((run) => ({ message: messageOf(run), ...run }));
}

function messageOf({ kind, path, computation, limit, wasStopped }: CostlyRun): string {
  const subject = `the ${kind} ${kind === "deployment" ? "of " : ""}${shownPath(path)}`;
  if (wasStopped) return `${subject} was stopped at the computation limit of ${limit} (its cost is an estimate)`;
  const cost = `${subject} costs ${computation}`;
  if (computation > limit * (1 + MARGIN)) return `${cost}, so Flow would stop it at the computation limit of ${limit}`;
  const side = computation > limit ? "just over" : "close to";
  return `${cost}, ${side} the computation limit of ${limit}: this is an estimate, and Flow may or may not stop it`;
}

export function renderWarnings(warnings: readonly CostWarning[], style: Style): string {
  const shown = warnings.slice(0, MOST_WARNINGS).map(({ message, sender, runs, dearestLines }) => {
    const details = [
      ...(sender ? [`sent by ${sender.name} in ${shownPath(sender.path)}`] : []),
      ...(runs > 1 ? [`the dearest of ${runs} such runs`] : []),
      ...(dearestLines.length > 0 ? ["dearest lines:", ...renderLines(dearestLines)] : []),
    ];
    return style.heading("warning", message) + details.map((line) => `  ${line}\n`).join("");
  });
  const rest = warnings.length - shown.length;
  if (rest === 0) return shown.join("");
  const message = `${count(rest, "more program")} came near the computation limit or went past it`;
  return shown.join("") + style.problem("warning", message, "`--gas-report` lists them all");
}

function renderLines(lines: readonly LineCost[]): string[] {
  const width = Math.max(...lines.map(({ computation }) => String(computation).length));
  return lines.map(({ path, line, computation }) => {
    const place = line === 0 ? "the network's own work, such as writing storage" : `${shownPath(path)}:${line}`;
    return `  ${String(computation).padStart(width)}  ${place}`;
  });
}
