import { readFileSync, writeFileSync } from "node:fs";

/** As Markdown, with numbers to three digits. */
export function formatTable(columns, cellsByRow) {
  const rows = cellsByRow.map((row) => row.map((cell) => (typeof cell === "number" ? rounded(cell) : cell)));
  const widths = columns.map((column, index) => Math.max(column.length, ...rows.map((row) => row[index].length)));
  const line = (cells) => cells.map((cell, index) => cell[index === 0 ? "padEnd" : "padStart"](widths[index]));
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (index === 0 ? "-" : ":"));
  return [columns, rule, ...rows].map((cells) => `| ${line(cells).join(" | ")} |\n`).join("");
}

/** Puts the table under the comment `<!-- table: NAME -->`, in place of the one that is there. */
export function writeTable(page, name, table) {
  const mark = `<!-- table: ${name} -->\n`;
  const [before, after] = readFileSync(page, "utf8").split(mark);
  if (after !== undefined) writeFileSync(page, `${before}${mark}\n${table}${after.replace(/^\n(\|.*\n)+/, "")}`);
}

function rounded(number) {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}
