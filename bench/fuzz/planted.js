// Fuzzes the projects with planted faults and their sound twins, and pastes each test that is printed into both.
//
//     node bench/fuzz/planted.js [NAME…] [--faulty] [-- OPTION…]
//
// `--faulty` does not search the twins. The options go to `cdc fuzz`, in place of `--time 20`.

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { names, projectNamed, TEST_FILE } from "./projects.js";

const command = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));
const words = process.argv.slice(2);
const dashes = words.includes("--") ? words.indexOf("--") : words.length;
const options = dashes < words.length ? words.slice(dashes + 1) : ["--time", "20"];
const named = words.slice(0, dashes).filter((word) => word !== "--faulty");
const searchesTwins = !words.includes("--faulty");

/** Gives what `cdc` prints as JSON in a new folder with these files. */
function inFolder(files, tests, ...call) {
  const cwd = mkdtempSync(join(tmpdir(), "planted-"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  appendFileSync(join(cwd, TEST_FILE), tests.join("\n"));
  const { stdout } = spawnSync(process.execPath, [command, ...call, "--json"], { cwd, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  const report = JSON.parse(stdout);
  if (report.error || report.errors) throw new Error(stdout);
  return report;
}

function failuresOf(files, tests) {
  return Object.values(inFolder(files, tests, "test")[TEST_FILE]).filter((verdict) => verdict !== "PASS").length;
}

const totals = { projects: 0, found: 0, "with failing tests": 0, "sound twins without a finding": 0 };
console.log("| Project | Seconds | Runs | Steps | Pasted tests | Sound twin |\n| --- | --- | --- | --- | --- | --- |");
for (const name of named.length > 0 ? named : names) {
  const { sound, faulty } = projectNamed(name);
  if (failuresOf(faulty, []) > 0) throw new Error(`${name}: its own tests notice the fault`);
  const start = performance.now();
  const { findings, runs } = inFolder(faulty, [], "fuzz", ...options);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const tests = findings.map(({ test }) => test);
  const doFail = tests.length > 0 && failuresOf(faulty, tests) === tests.length;
  const verdict = !doFail ? "DO NOT FAIL" : failuresOf(sound, tests) > 0 ? "fail, in the twin too" : "fail";
  const isClean = searchesTwins && inFolder(sound, [], "fuzz", ...options).ok;
  const steps = findings.map(({ steps }) => steps.length).join(", ") || "NOT FOUND";
  const twin = isClean ? "no finding" : searchesTwins ? "FINDING" : "";
  console.log(`| ${[name, seconds, runs, steps, tests.length > 0 ? verdict : "", twin].join(" | ")} |`);
  totals.projects++;
  totals.found += Number(tests.length > 0);
  totals["with failing tests"] += Number(doFail);
  totals["sound twins without a finding"] += Number(isClean);
}
console.log(
  `\n${Object.entries(totals)
    .map(([what, count]) => `${count} ${what}`)
    .join(", ")}`,
);
