// What the project aims for. Each target names one cell of a table.

const atMost = (limit) => ({ text: `at most ${limit}`, isMet: (figure) => figure <= limit });
const atLeast = (limit) => ({ text: `at least ${limit}`, isMet: (figure) => figure >= limit });

const targets = [
  ["fresh", "worst", "Ratio, other names", atMost(0.33)],
  ["fresh", "worst", "Ratio, other literals", atMost(0.33)],
  ["start-up", "`cdc run` of hello world", "Ratio", atMost(1.8)],
  ["start-up", "`cdc test` of one transfer of FLOW", "Ratio", atMost(3)],
  ["start-up", "`cdc run`, read-only", "Ratio", atMost(1.8)],
  ["start-up", "`cdc test`, read-only", "Ratio", atMost(3)],
  ["start-up", "`cdc run`, with no cache at all", "Ratio", atMost(1.8)],
  ["start-up", "`cdc test`, with no cache at all", "Ratio", atMost(3)],
  ["hybrid-custody", "first run", "Ratio", atMost(0.5)],
  ["prize-vault", "first run", "Ratio", atMost(0.5)],
  ["compiler", "what `compile` adds: code, map and declarations", "Of `check`", atMost(1)],
  ["editor", "ms from a keystroke in the largest contract to its diagnostics", "Of `check`", atMost(0.2)],
  ["applications", "geometric mean", "Warm ratio", atLeast(120)],
  ["applications", "worst", "Warm ratio", atLeast(40)],
  ["held-back", "geometric mean", "Warm ratio", atLeast(120)],
  ["held-back", "worst", "Warm ratio", atLeast(40)],
  ["outside", "warm", "Ratio", atLeast(200)],
  ["outside", "first", "Ratio", atLeast(40)],
  ["outside", "worst", "Ratio", atLeast(30)],
  ["hand-written", "geometric mean", "Ratio", atMost(1.4)],
  ["hand-written", "worst", "Ratio", atMost(2.5)],
];

export const columns = ["Table and row", "Column", "Figure", "Target", "Met"];

/** Those of the tables that were asked for, or all if none was named. */
export function targetRows(measured, asked) {
  const wanted = targets.filter(([table]) => asked.length === 0 || asked.includes(table));
  return wanted.map(([table, row, column, { text, isMet }]) => {
    if (!measured.has(table)) return [`${table}: ${row}`, column, "not measured", text, ""];
    const { columns, rows } = measured.get(table);
    const figure = rows.find(([name]) => name === row)[columns.indexOf(column)];
    return [`${table}: ${row}`, column, figure, text, isMet(figure) ? "yes" : "no"];
  });
}
