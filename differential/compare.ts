// Compares generated programs and their mutants with the reference. README.md shows how to call it.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { check } from "cadence-js";
import { type Difference, firstDifference } from "./comparison/difference.ts";
import { reduce } from "./comparison/reduce.ts";
import { Engine } from "./comparison/reference.ts";
import { type Fault, type Result, run } from "./comparison/steps.ts";
import { generate, type Program } from "./generator/program.ts";
import { mutate } from "./mutate.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    programs: { type: "string", default: "1000" },
    mutants: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    reduce: { type: "string", default: "1" },
    out: { type: "string" },
  },
});
const [path, ...files] = positionals;
if (!path || !existsSync(path)) {
  console.error(
    "usage: npm run differential -- REFERENCE [--programs N] [--mutants N] [--seed N] [--reduce N] [--out DIR] [FILE…]",
  );
  process.exit(2);
}

/** A mutant may never end. Only where the reference does end is it given the default limit. */
const QUICK_LIMIT = 2_000_000;

/** How many other hash seeds the reference is asked with before a difference stands. */
const OTHER_ORDERS = 12;

const interpreter = new Engine(path);
const machine = new Engine(path, "-vm");

/** Either why the reference has no answer, or how the program ended, and whether we differ. */
type Verdict = { readonly skipped: string } | { readonly ending: string; readonly difference: Difference | undefined };

async function judge(program: Program): Promise<Verdict> {
  const pending = interpreter.run(program);
  const quickly = run(program, QUICK_LIMIT);
  const theirs = await pending;
  if (!theirs) return { skipped: "the reference fails by itself" };
  if (errorsOf(theirs).some(isLimit)) return { skipped: "the reference reaches a limit" };
  const ours = errorsOf(quickly).some(isLimit) ? run(program) : quickly;
  const [error] = errorsOf(theirs);
  const ending = theirs[0]?.diagnostics ? "refused" : error ? `failed with ${error.code}` : "ran to the end";
  const difference = firstDifference(ours, theirs);
  // What it has logged before its own failure still counts.
  if (errorsOf(theirs).some(isOwnFailure) && difference?.kind !== "logs") {
    return { skipped: "the reference fails by itself" };
  }
  if (!difference) return { ending, difference };
  const verdict = confirmed(difference, ours, theirs, (await machine.run(program)) ?? []);
  if (verdict === "disagree") return { skipped: "the reference's engines disagree" };
  if (verdict && (await agreesInAnotherOrder(program)))
    return { skipped: "the reference's answer depends on an open order" };
  return { ending, difference: verdict };
}

/** What is left of a difference from the interpreter once the VM has been heard. */
function confirmed(
  difference: Difference,
  ours: readonly Result[],
  theirs: readonly Result[],
  others: readonly Result[],
): Difference | "disagree" | undefined {
  // The interpreter often blames the call of a function for a failure inside it. The VM has the right line.
  if (!firstDifference(withoutLines(others), withoutLines(theirs))) return firstDifference(ours, others) && difference;
  const [first, second] = [theirs, others].map((each) => firstDifference(withoutLines(ours), withoutLines(each)));
  return first && isDeepStrictEqual(first, second) ? first : "disagree";
}

/** The reference orders fields and entries by a hash, whose seed depends on how many values it has made before. */
async function agreesInAnotherOrder(program: Program): Promise<boolean> {
  for (let count = 1; count <= OTHER_ORDERS; count++) {
    const source = program.source.replace(/fun main\(\): \[AnyStruct\] \{$/m, `$& ${"[0];".repeat(count)}`);
    const padded = { ...program, source };
    const theirs = await interpreter.run(padded);
    if (theirs && !firstDifference(run(padded), theirs)) return true;
  }
  return false;
}

function errorsOf(results: readonly Result[]): Fault[] {
  return results.flatMap(({ error }) => error ?? []);
}

function isLimit({ code }: Fault): boolean {
  return /limit|metering/.test(code);
}

/** The codes `user` and `fatal` come from its storage library, as when a container is replaced while a loop reads it. */
function isOwnFailure({ code }: Fault): boolean {
  return code === "unexpected" || code === "user" || code === "fatal";
}

function withoutLines(results: readonly Result[]): Result[] {
  return results.map((result) => (result.error ? { ...result, error: { code: result.error.code } } : result));
}

const tally = new Map<string, number>();

function count(key: string): number {
  tally.set(key, (tally.get(key) ?? 0) + 1);
  return tally.get(key) ?? 0;
}

async function report(name: string, program: Program, difference: Difference): Promise<void> {
  process.exitCode = 1;
  const isShown = count(`different, ${difference.kind}`) <= Number(options.reduce);
  let shown = { source: program.source, difference };
  if (isShown) {
    await reduce(program.source, async (source) => {
      // Most attempts break the program, which is quick to tell.
      if (!difference.kind.startsWith("verdict") && check(source).some(({ severity }) => severity === "error"))
        return false;
      const verdict = await judge({ ...program, source });
      if ("skipped" in verdict || verdict.difference?.kind !== difference.kind) return false;
      shown = { source, difference: verdict.difference };
      return true;
    });
  }
  const { ours, theirs } = shown.difference;
  console.log(`${name}: ${difference.kind}\n  ours:   ${ours}\n  theirs: ${theirs}`);
  if (isShown) console.log(shown.source);
  if (options.out) {
    mkdirSync(options.out, { recursive: true });
    writeFileSync(join(options.out, `${name.replace(/\W+/g, "-")}.cdc`), shown.source);
  }
}

/** Says whether the program counts. */
async function compare(sort: string, id: number | string, program: Program): Promise<boolean> {
  const verdict = await judge(program);
  count("skipped" in verdict ? `${sort}s not counted: ${verdict.skipped}` : `${sort}s ${verdict.ending}`);
  if ("skipped" in verdict) return false;
  if (verdict.difference) await report(`${sort} ${id}`, program, verdict.difference);
  return sort !== "program" || verdict.ending !== "refused";
}

for (const file of files) {
  const source = readFileSync(file, "utf8");
  await compare("file", file, { source, isContract: source.startsWith("access(all) contract C") });
}
if (files.length === 0) {
  let [programs, mutants] = [Number(options.programs), Number(options.mutants)];
  for (let seed = Number(options.seed); programs > 0 || mutants > 0; seed++) {
    const program = generate(seed);
    if (programs > 0 && (await compare("program", seed, program))) programs--;
    if (mutants > 0 && (await compare("mutant", seed, mutate(program, seed)))) mutants--;
  }
}
interpreter.close();
machine.close();

for (const [key, number] of [...tally].sort()) console.log(`${String(number).padStart(6)}  ${key}`);
console.log(process.exitCode ? "There are differences." : "No difference.");
