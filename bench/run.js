// Prints the tables of docs/performance.md. Each run of a table is a process of its own, and each cell the median.

import { execFileSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { defaultReference } from "./harness/reference.js";
import { median } from "./harness/timing.js";

const TABLES = [
  "speed",
  "applications",
  "held-back",
  "hand-written",
  "compiler",
  "start-up",
  "growth",
  "memory",
  "limits",
  "evm",
  "serve-start-up",
  "serve-rate",
];

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    reference: { type: "string", default: defaultReference() },
    network: { type: "string", default: join(homedir(), "flow-network") },
    runs: { type: "string", default: "3" },
    metering: { type: "string", default: "off" },
    once: { type: "boolean" },
  },
});

for (const name of names.length > 0 ? names : TABLES) {
  if (!TABLES.includes(name)) throw new Error(`unknown table "${name}": choose from ${TABLES.join(", ")}`);
  const table = await import(`./tables/${name}.js`);
  if (options.once) console.log(JSON.stringify(await table.measure(options)));
  else
    print(
      name,
      table.columns,
      Array.from({ length: Number(options.runs) }, () => runOnce(name)),
    );
}

function runOnce(name) {
  const flags = ["--reference", options.reference, "--network", options.network, "--metering", options.metering];
  const call = ["--expose-gc", fileURLToPath(import.meta.url), name, "--once", ...flags];
  return JSON.parse(execFileSync(process.execPath, call, { stdio: ["ignore", "pipe", "inherit"] }));
}

function print(name, columns, runs) {
  const rows = runs[0].map((row, rowIndex) =>
    row.map((cell, index) =>
      typeof cell === "number" ? rounded(median(runs.map((run) => run[rowIndex][index]))) : cell,
    ),
  );
  const widths = columns.map((column, index) => Math.max(column.length, ...rows.map((row) => row[index].length)));
  const line = (cells) => cells.map((cell, index) => cell[index === 0 ? "padEnd" : "padStart"](widths[index]));
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (index === 0 ? "-" : ":"));
  console.log(`\n${name}\n`);
  for (const cells of [columns, rule, ...rows]) console.log(`| ${line(cells).join(" | ")} |`);
}

function rounded(number) {
  return number.toLocaleString("en", { maximumSignificantDigits: 3 });
}
