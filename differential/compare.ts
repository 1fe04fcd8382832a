// Compares generated programs, their mutants and histories with the reference. README.md shows how to call it.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { check } from "cadence-js";
import { type Result, type Step, textsOf } from "./base/steps.ts";
import { type Case, caseOf, type Run } from "./comparison/cases.ts";
import type { Difference } from "./comparison/difference.ts";
import { Judge, runQuickly, type Verdict } from "./comparison/judge.ts";
import { reduce, reduceSteps } from "./comparison/reduce.ts";
import { mutate } from "./generator/mutate.ts";
import { generate } from "./generator/program.ts";
import { generateHistory } from "./histories/history.ts";
import { isReadBack } from "./histories/read-back.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    programs: { type: "string" },
    mutants: { type: "string" },
    histories: { type: "string" },
    seed: { type: "string", default: "1" },
    reduce: { type: "string", default: "1" },
    out: { type: "string" },
  },
});
const namesReference = positionals[0] !== undefined && !/\.(cdc|jsonl)$/.test(positionals[0]);
const [path = "", ...files] = namesReference
  ? positionals
  : ["differential/reference/cadence-reference", ...positionals];
if (!existsSync(path)) {
  console.error(`The reference is missing at ${path}. Build it with "npm run reference".`);
  process.exit(2);
}

const judge = new Judge(path);
const tally = new Map<string, number>();

function count(key: string): number {
  tally.set(key, (tally.get(key) ?? 0) + 1);
  return tally.get(key) ?? 0;
}

function endingOf(results: readonly Result[]): string {
  const error = results.find((result) => result.error)?.error;
  return results[0]?.diagnostics ? "refused" : error ? `failed with ${error.code}` : "ran to the end";
}

const isRefused = ({ diagnostics }: Result) => diagnostics !== undefined;
const ownSteps = ({ steps }: Run) => steps.filter((step) => !isReadBack(step));

function kindOf({ steps }: Run, { kind }: Difference): string {
  return steps.slice(-1).some(isReadBack) ? `read back, ${kind}` : kind;
}

function programOf(source: string): Case {
  return caseOf({ source, isContract: source.startsWith("access(all) contract C") });
}

async function report(name: string, subject: Case, theirs: Run, difference: Difference): Promise<void> {
  process.exitCode = 1;
  const kind = kindOf(theirs, difference);
  const isShown = count(`different, ${kind}`) <= Number(options.reduce);
  let shown = { steps: ownSteps(theirs), difference };
  const refusals = runQuickly({ steps: shown.steps, isHistory: false }).results.filter(isRefused).length;
  const stillShows = async (smaller: Case) => {
    // Most attempts break a step, which we can tell without the reference.
    const breaks = () => runQuickly({ ...smaller, isHistory: false }).results.filter(isRefused).length > refusals;
    if (subject.isHistory && breaks()) return false;
    const verdict = await judge.verdict(smaller);
    if ("skipped" in verdict || !verdict.difference || kindOf(verdict.theirs, verdict.difference) !== kind)
      return false;
    shown = { steps: ownSteps(verdict.theirs), difference: verdict.difference };
    return true;
  };
  const sourceOf = (steps: readonly Step[]) => steps.flatMap(textsOf)[0] ?? "";
  if (isShown && subject.isHistory) await reduceSteps(shown.steps, (steps) => stillShows({ ...subject, steps }));
  else if (isShown) {
    // Most attempts break the program, which is quick to tell.
    const isBroken = (source: string) =>
      !kind.startsWith("verdict") && check(source).some(({ severity }) => severity === "error");
    await reduce(sourceOf(shown.steps), async (source) => !isBroken(source) && stillShows(programOf(source)));
  }
  console.log(`${name}: ${kind}\n  ours:   ${shown.difference.ours}\n  theirs: ${shown.difference.theirs}`);
  if (isShown) console.log(subject.isHistory ? shown.steps.flatMap(textsOf).join("\n\n") : sourceOf(shown.steps));
  if (!options.out) return;
  const id = name.replace(/\W+/g, "-");
  mkdirSync(options.out, { recursive: true });
  if (subject.isHistory)
    writeFileSync(join(options.out, `${id}.jsonl`), `${JSON.stringify({ id, steps: shown.steps })}\n`);
  else writeFileSync(join(options.out, `${id}.cdc`), sourceOf(shown.steps));
}

/** Says whether the case counts. */
async function record(sort: string, id: number | string, subject: Case, verdict: Verdict): Promise<boolean> {
  const plural = sort === "history" ? "histories" : `${sort}s`;
  if ("skipped" in verdict) {
    count(`${plural} not counted: ${verdict.skipped}`);
    return false;
  }
  const { theirs, difference, known } = verdict;
  if (difference) await report(`${sort} ${id}`, subject, theirs, difference);
  if (!subject.isHistory) {
    count(`${plural} ${endingOf(theirs.results)}`);
    return sort !== "program" || endingOf(theirs.results) !== "refused";
  }
  for (const [index, step] of theirs.steps.entries())
    count(`${isReadBack(step) ? "readings back" : "steps"} ${endingOf(theirs.results.slice(index, index + 1))}`);
  const isApart = known !== undefined && !difference;
  count(isApart ? `histories counted apart: ${known}` : "histories compared");
  return !isApart;
}

/** We run each case while the reference runs the one before it. */
async function compareGenerated(sort: string, wanted: number, make: (seed: number) => Case): Promise<void> {
  let pending = Promise.resolve(false);
  for (let seed = Number(options.seed), counted = 0; counted < wanted; seed++) {
    const subject = make(seed);
    const ours = runQuickly(subject);
    if (await pending) counted++;
    if (counted < wanted)
      pending = judge.verdict(subject, ours).then((verdict) => record(sort, seed, subject, verdict));
  }
}

for (const file of files) {
  const text = readFileSync(file, "utf8");
  if (!file.endsWith(".jsonl")) {
    await record("file", file, programOf(text), await judge.verdict(programOf(text)));
    continue;
  }
  for (const line of text.split("\n").filter(Boolean)) {
    const { id, steps }: { id: string; steps: Step[] } = JSON.parse(line);
    const subject = { steps, isHistory: true };
    await record("history", id, subject, await judge.verdict(subject));
  }
}
if (files.length === 0) {
  const usual = options.histories === undefined ? 1000 : 0;
  await compareGenerated("program", Number(options.programs ?? usual), (seed) => caseOf(generate(seed)));
  await compareGenerated("mutant", Number(options.mutants ?? usual), (seed) => caseOf(mutate(generate(seed), seed)));
  await compareGenerated("history", Number(options.histories ?? 0), (seed) => ({
    steps: generateHistory(seed),
    isHistory: true,
  }));
}
judge.close();

for (const [key, number] of [...tally].sort()) console.log(`${String(number).padStart(6)}  ${key}`);
console.log(process.exitCode ? "There are differences." : "No difference.");
