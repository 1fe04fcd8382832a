// For people: the progress, each survivor as a diff, and the score.

import { SourceFile } from "../../../frontend/source-file.ts";
import { mutantKinds } from "../../../testing/mutate/mutants/mutant.ts";
import type { FailedStep } from "../../../testing/mutate/recording.ts";
import type { Verdict } from "../../../testing/mutate/verdict.ts";
import { shownPath } from "../../coverage/shown-path.ts";
import { type Io, printJson } from "../../shell/io.ts";
import { statusLine } from "../../shell/status-line.ts";
import { type Style, styleOf } from "../../shell/style.ts";
import { count, printable } from "../../shell/text.ts";
import { indent, renderProblem } from "../../test/reporters/problem.ts";
import { renderDiff } from "./diff.ts";
import { isSurvivor, meetsThreshold, type Outcome, type Result, scoreOf, type Tally, tallyOf } from "./score.ts";

const COLUMNS = ["Killed", "Out of fuel", "Survived", "Not reached", " Score"];

/** One line on a terminal, which is gone at the end. */
export class Progress {
  readonly #write: (text: string) => void;
  readonly #total: number;
  #done = 0;
  #survivors = 0;

  constructor(io: Io, total: number) {
    this.#write = statusLine(io);
    this.#total = total;
  }

  readonly note = (verdict: Verdict): void => {
    if (isSurvivor(verdict)) this.#survivors++;
    this.#write(`${++this.#done} of ${count(this.#total, "change")}: ${count(this.#survivors, "survivor")}`);
  };

  end(): void {
    this.#write("");
  }
}

export function printFailures(failures: readonly FailedStep[], io: Io, asJson: boolean): void {
  const message = "the tests fail without any mutant, so they cannot judge one";
  const hint = "mend them, or name only the test files that pass";
  if (asJson) {
    const details = failures.map(({ file, name, problem }) => ({ file, name, message: problem.message }));
    printJson(io, { ok: false, error: { code: "unmutated-failure", message, hint, failures: details } });
    return;
  }
  const style = styleOf(io, io.stderr);
  const descriptions = failures.map(({ file, name, problem }) => {
    const heading = `${style.paint("red", "- FAIL:")} ${name} in ${shownPath(file)}`;
    return `${heading}\n${indent(renderProblem(problem, style), "    ")}`;
  });
  io.stderr.write(`${descriptions.join("")}\n${style.problem("error", message, hint)}`);
}

export function printResults({ judge, subjects, results, threshold }: Outcome, milliseconds: number, io: Io): void {
  const style = styleOf(io, io.stdout);
  const rows: string[] = [];
  for (const subject of subjects) {
    const own = results.filter(({ mutant }) => mutant.path === subject.path);
    const isUsed = judge.isUsed(subject);
    const file = new SourceFile(subject.text, subject.path);
    if (isUsed) io.stdout.write(own.map((result) => describe(result, file, style)).join(""));
    rows.push(rowOf(figuresOf(tallyOf(own)), shownPath(subject.path) + (isUsed ? "" : " (no test uses it)")));
  }
  const tally = tallyOf(results);
  const { detected, counted, CompileError, RuntimeError } = tally;
  const lines = [
    style.paint("bold", rowOf(COLUMNS, "File")),
    ...rows,
    "",
    `Score: ${scoreOf(tally)}, ${detected} of ${count(counted, "mutant")} detected (${(milliseconds / 1000).toFixed(2)} s)`,
    CompileError > 0 && `Not counted: ${count(CompileError, "change")} that the type checker refuses`,
    RuntimeError > 0 && `Not counted: ${count(RuntimeError, "mutant")} that met a bug in cadence-js: please report it`,
    !meetsThreshold(tally, threshold) && style.paint("red", `The score does not reach the threshold of ${threshold}%`),
  ];
  io.stdout.write(`${lines.filter((line) => line !== false).join("\n")}\n`);
}

/** Gives nothing for a mutant that needs no look. */
function describe({ mutant, verdict }: Result, file: SourceFile, style: Style): string {
  const { status, reason } = verdict;
  if (!isSurvivor(verdict) && status !== "RuntimeError") return "";
  const { line, column } = file.positionAt(mutant.start);
  const fate = status === "Survived" ? "survived" : status === "NoCoverage" ? "not reached" : printable(reason ?? "");
  const place = style.paint("bold", `${shownPath(file.path)}:${line}:${column}`);
  return `${place}: ${style.paint("yellow", fate)}: ${mutantKinds[mutant.kind]}\n${renderDiff(file, mutant, style)}\n`;
}

function figuresOf(tally: Tally): string[] {
  return [...[tally.Killed, tally.Timeout, tally.Survived, tally.NoCoverage].map(String), scoreOf(tally)];
}

/** The figures come first, so that they line up whatever the length and the letters of a name. */
function rowOf(figures: readonly string[], name: string): string {
  return [...figures.map((each, index) => each.padStart(COLUMNS[index]?.length ?? 0)), name].join("  ");
}
