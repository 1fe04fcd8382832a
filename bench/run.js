// Prints the tables of docs/performance.md. Each run of a table is a process of its own, and each cell the median.

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { pathInPackage } from "./harness/command.js";
import { describeMissing, findInputs, inputs } from "./harness/inputs.js";
import { formatTable, writeTable } from "./harness/print.js";
import { median } from "./harness/timing.js";
import { columns as targetColumns, targetRows } from "./targets.js";

const TABLES = [
  ...["fresh", "start-up", "hybrid-custody", "prize-vault", "compiler", "editor"],
  ...["speed", "applications", "held-back", "outside", "hand-written"],
  ...["evm", "fuzz", "mutate", "serve-start-up", "serve-rate"],
  ...["growth", "memory", "limits"],
];

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(Object.keys(inputs).map((name) => [name, { type: "string" }])),
    runs: { type: "string", default: "3" },
    metering: { type: "string", default: "off" },
    write: { type: "boolean" },
    once: { type: "boolean" },
  },
});
const found = findInputs(options);
const settings = { ...found, metering: options.metering };

const unknown = names.find((name) => !TABLES.includes(name));
if (unknown) throw new Error(`unknown table "${unknown}": choose from ${TABLES.join(", ")}`);

const measured = new Map();
for (const name of names.length > 0 ? names : TABLES) {
  const { columns, measure, needs = [] } = await import(`./tables/${name}.js`);
  const missing = needs.filter((input) => !found[input]);
  if (missing.length > 0) {
    console.log(
      `\n${name} is left out, since ${missing.map((input) => describeMissing(input, options)).join("; and ")}`,
    );
  } else if (options.once) {
    console.log(JSON.stringify(await measure(settings)));
  } else {
    const rows = medianOfRuns(name);
    if (!rows) continue;
    measured.set(name, { columns, rows });
    report(name, formatTable(columns, rows), options.write);
  }
}
const targets = options.once ? [] : targetRows(measured, names);
if (targets.length > 0) report("targets", formatTable(targetColumns, targets), options.write && names.length === 0);

function report(name, table, isWritten) {
  process.stdout.write(`\n${name}\n\n${table}`);
  if (isWritten) writeTable(pathInPackage("docs/performance.md"), name, table);
}

/** A table that fails does not keep the others from running. */
function medianOfRuns(name) {
  const flags = Object.entries(settings).flatMap(([option, value]) => [`--${option}`, value]);
  const call = ["--expose-gc", fileURLToPath(import.meta.url), name, "--once", ...flags];
  const runs = [];
  while (runs.length < Number(options.runs)) {
    const { status, stdout } = spawnSync(process.execPath, call, { stdio: ["ignore", "pipe", "inherit"] });
    if (status !== 0) {
      console.log(`\n${name} has failed`);
      process.exitCode = 1;
      return undefined;
    }
    runs.push(JSON.parse(stdout));
  }
  return runs[0].map((row, rowIndex) =>
    row.map((cell, index) => (typeof cell === "number" ? median(runs.map((run) => run[rowIndex][index])) : cell)),
  );
}
