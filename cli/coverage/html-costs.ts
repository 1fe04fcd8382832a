// Istanbul's page for a file is one row of cells: line numbers, counts and source. This adds a cell for the costs.

const SOURCE_CELL = '<td class="text">';

export function withCostColumn(page: string, costs: ReadonlyMap<number, number>): string {
  const lines = [...costs].filter(([line]) => line > 0);
  const last = lines.reduce((most, [line]) => Math.max(most, line), 0);
  const dearest = lines.reduce((most, [, cost]) => Math.max(most, cost), 0);
  const entries = Array.from({ length: last }, (_, index) => entryOf(costs.get(index + 1) ?? 0, dearest));
  const title = "Estimated computation of the line in all runs, without what it calls, in Flow's units";
  const cell = `<td class="line-coverage line-cost quiet" title="${title}">${entries.join("\n")}</td>`;
  const at = page.lastIndexOf(SOURCE_CELL);
  return page.slice(0, at) + cell + page.slice(at);
}

/** The dearer the line, the deeper its colour. */
function entryOf(cost: number, dearest: number): string {
  if (cost === 0) return '<span class="cline-any">&nbsp;</span>';
  const figure = cost < 0.01 ? "&lt;0.01" : cost.toFixed(cost < 100 ? 2 : 0);
  const colour = `rgba(255, 140, 0, ${((0.7 * cost) / dearest).toFixed(2)})`;
  return `<span class="cline-any" style="background: ${colour}">${figure} gas</span>`;
}
