/** As Markdown, with numbers to three digits. */
export function printTable(name, columns, cellsByRow) {
  const rows = cellsByRow.map((row) => row.map((cell) => (typeof cell === "number" ? rounded(cell) : cell)));
  const widths = columns.map((column, index) => Math.max(column.length, ...rows.map((row) => row[index].length)));
  const line = (cells) => cells.map((cell, index) => cell[index === 0 ? "padEnd" : "padStart"](widths[index]));
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (index === 0 ? "-" : ":"));
  console.log(`\n${name}\n`);
  for (const cells of [columns, rule, ...rows]) console.log(`| ${line(cells).join(" | ")} |`);
}

function rounded(number) {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}
