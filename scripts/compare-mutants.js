// Checks `cdc mutate` against `cdc test`: for mutants picked by a seed, it makes the change in a copy of the project,
// and runs the tests there.
//
//     node scripts/compare-mutants.js [--seed 1] [--count 50] PROJECT [TEST FILE…]

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const CDC = fileURLToPath(new URL("../dist/cdc.cjs", import.meta.url));
const NOT_COPIED = /(^|[/\\])(\.git|node_modules|[^/\\]*\.(pkey|key|pem))$/;

const options = { seed: { type: "string", default: "1" }, count: { type: "string", default: "50" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [project, ...tests] = positionals;
if (!project) throw new Error("name the project's folder");

const copy = mkdtempSync(join(tmpdir(), "cdc-mutants-"));
try {
  cpSync(project, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => !NOT_COPIED.test(path) });
  const picked = pick(mutantsOf(cdc("mutate", "--json")));
  const differing = picked.filter((mutant) => !agrees(mutant));
  process.stdout.write(`${picked.length - differing.length} of ${picked.length} verdicts are those of cdc test\n`);
  process.exitCode = differing.length === 0 && picked.length > 0 ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true });
}

function cdc(...words) {
  return spawnSync(process.execPath, [CDC, ...words, ...tests], { cwd: copy, encoding: "utf8", maxBuffer: 2 ** 30 });
}

function mutantsOf({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(`cdc mutate failed:\n${stdout}${stderr}`);
  const files = Object.entries(JSON.parse(stdout).files);
  return files.flatMap(([path, { source, mutants }]) => mutants.map((mutant) => ({ ...mutant, path, source })));
}

function pick(mutants) {
  const rankOf = ({ id }) => createHash("sha256").update(`${values.seed} ${id}`).digest().readUInt32BE();
  return mutants.toSorted((left, right) => rankOf(left) - rankOf(right)).slice(0, Number(values.count));
}

function agrees({ path, source, location: { start, end }, replacement, status, mutatorName }) {
  const offsetOf = ({ line, column }) =>
    source.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  const file = join(copy, path);
  const original = readFileSync(file);
  writeFileSync(file, source.slice(0, offsetOf(start)) + replacement + source.slice(offsetOf(end)));
  const exitCode = cdc("test").status;
  writeFileSync(file, original);
  const isSame = exitCode === { Killed: 1, Timeout: 1, Survived: 0, NoCoverage: 0 }[status];
  const place = `${path}:${start.line}:${start.column}`;
  process.stdout.write(
    `${isSame ? "same" : "DIFFERENT"}  ${status}, exit code ${exitCode}  ${mutatorName} at ${place}\n`,
  );
  return isSame;
}
