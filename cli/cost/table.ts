import type { CostRow } from "../../testing/cost/statistics.ts";
import { shownPath } from "../coverage/shown-path.ts";
import type { Style } from "../shell/style.ts";

const headings: Readonly<Record<CostRow["kind"], string>> = {
  deployment: "Deployment",
  transaction: "Transaction",
  script: "Script",
  function: "Function",
};

/** The figures come first, so that they line up whatever the length and the letters of a name. */
export function renderTable(rows: readonly CostRow[], style: Style): string {
  if (rows.length === 0) return "\nNo transaction or script ran, so there are no costs to report.\n";
  const width = rows.reduce((most, row) => Math.max(most, ...figuresOf(row).map(({ length }) => length)), 6);
  const lineOf = (figures: string[], name: string) => [...figures.map((each) => each.padStart(width)), name].join("  ");
  const sections = Object.entries(headings).map(([kind, heading]) => {
    const lines = rows.filter((row) => row.kind === kind).map((row) => `${lineOf(figuresOf(row), nameOf(row))}\n`);
    const top = style.paint("bold", lineOf(["Calls", "Min", "Median", "Max"], heading));
    return lines.length > 0 ? `\n${top}\n${lines.join("")}` : "";
  });
  return `\nEstimated computation, in Flow's units\n${sections.join("")}`;
}

/** Flow rounds a whole run down to a unit, but many a function costs less than one. */
function figuresOf({ kind, calls, min, median, max }: CostRow): string[] {
  return [String(calls), ...[min, median, max].map((cost) => (kind === "function" ? cost.toFixed(2) : String(cost)))];
}

function nameOf({ name, path, line }: CostRow): string {
  return shownPath(line === undefined ? name : `${name} (${path}:${line})`);
}
