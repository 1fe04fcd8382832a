// The result lines of `flow test`, as they come, with a fuller description of each failure.

import { summaryOf } from "../../coverage/totals.ts";
import { shuffleNote } from "../../options/chain.ts";
import { describeUnfetched, type Unfetched } from "../../project/unfetched.ts";
import { readable } from "../../reporting/readable.ts";
import type { Io } from "../../shell/io.ts";
import { type Style, styleOf } from "../../shell/style.ts";
import { count, printable } from "../../shell/text.ts";
import type { ExplainedProblem, ExplainedResult } from "../file/explain.ts";
import type { FileReport } from "../file/run-file.ts";
import { indent, renderProblem } from "./problem.ts";
import { type Outcome, type Reporter, WHY_SKIPPED } from "./reporter.ts";

const ERASE_LINE = "\r\x1b[K";

export class TextReporter implements Reporter {
  readonly #io: Io;
  readonly #style: Style;
  readonly #totalFiles: number;
  readonly #listsEmptyFiles: boolean;
  readonly #showsProgress: boolean;
  readonly #tally = { files: 0, passed: 0, failed: 0, aborted: 0, notRun: 0, skipped: 0 };
  /** By their causes. */
  readonly #unfetched = new Map<string, Unfetched>();
  #currentPath: string | undefined;

  constructor(io: Io, totalFiles: number, listsEmptyFiles: boolean) {
    this.#io = io;
    this.#style = styleOf(io, io.stdout);
    this.#totalFiles = totalFiles;
    this.#listsEmptyFiles = listsEmptyFiles;
    this.#showsProgress = io.stdout.isTTY === true && io.env.TERM !== "dumb";
    this.#print("");
  }

  test(path: string, { name, problem, logs }: ExplainedResult): void {
    this.#tally[problem ? "failed" : "passed"]++;
    this.#printHeading(path);
    this.#log(logs);
    const style = this.#style;
    if (!problem) this.#print(`${style.paint("green", "- PASS:")} ${name}\n`);
    else this.#print(`${style.paint("red", "- FAIL:")} ${name}\n${this.#describe(problem)}`);
  }

  file({ path, abort, logs, notRun, isSkipped }: FileReport): void {
    this.#tally.files++;
    if (isSkipped && (notRun.length > 0 || this.#listsEmptyFiles)) return void this.#skip(path, notRun);
    if (abort || this.#listsEmptyFiles) this.#printHeading(path);
    this.#log(logs);
    if (!abort) return void this.#print("");
    this.#tally.aborted++;
    this.#tally.notRun += notRun.length;
    const style = this.#style;
    const what = abort.stage === "load" ? "the file could not be loaded" : `${abort.stage} failed, which ends the file`;
    this.#print(`${style.paint("red", "- ERROR:")} ${what}\n${this.#describe(abort.problem)}`);
  }

  end({ seed, keySeed, coverage, milliseconds }: Outcome): void {
    const { passed, failed, aborted, skipped } = this.#tally;
    const seconds = `${(milliseconds / 1000).toFixed(2)} s`;
    const summary = passed + failed + aborted + skipped === 0 ? "No tests found" : `\n${this.#counts()} (${seconds})`;
    const notes =
      (coverage ? summaryOf(coverage) : "") +
      (seed ? `Seed: ${seed}\n` : "") +
      (keySeed ? `${shuffleNote(keySeed)}\n` : "");
    this.#io.stdout.write(`${this.#showsProgress ? ERASE_LINE : ""}${this.#listUnfetched()}${summary}\n${notes}`);
  }

  #skip(path: string, names: readonly string[]): void {
    this.#tally.skipped += names.length;
    this.#printHeading(path);
    const lines = names.map((name) => `${this.#style.paint("yellow", "- SKIP:")} ${name}\n`);
    this.#print(`${lines.join("")}    ${WHY_SKIPPED}\n`);
  }

  /** A missing submodule may be behind hundreds of errors, so what was not fetched is listed once, at the end. */
  #describe(problem: ExplainedProblem): string {
    for (const each of problem.unfetched) this.#unfetched.set(each.cause, each);
    const text = problem.unfetched.length > 0 ? "files are missing: see below\n" : renderProblem(problem, this.#style);
    return indent(text, "    ");
  }

  #listUnfetched(): string {
    const unfetched = [...this.#unfetched.values()];
    const errors = [...new Set(unfetched.map(({ remedy }) => remedy))].map((remedy) => {
      const causes = unfetched.filter((each) => each.remedy === remedy).map(({ cause }) => cause);
      return `\n${this.#style.heading("error", describeUnfetched({ cause: causes.join(",\n  and "), remedy }))}`;
    });
    return errors.join("");
  }

  #counts(): string {
    const { passed, failed, aborted, notRun, skipped } = this.#tally;
    const problems = [
      failed && `${failed} failed`,
      aborted && `${count(aborted, "file")} with an error`,
      notRun && `${count(notRun, "test")} did not run`,
    ];
    return [
      `${passed} passed`,
      ...problems.flatMap((text) => (text ? this.#style.paint("red", text) : [])),
      ...(skipped ? [this.#style.paint("yellow", `${skipped} skipped`)] : []),
    ].join(", ");
  }

  #printHeading(path: string): void {
    if (this.#currentPath !== path) this.#print(`Test results: ${JSON.stringify(path)}\n`);
    this.#currentPath = path;
  }

  #log(logs: readonly string[]): void {
    if (logs.length > 0 && this.#showsProgress) this.#io.stdout.write(ERASE_LINE);
    printLogs(this.#io, logs.map(readable));
  }

  /** On a terminal, the last line shows the progress and gives way to whatever comes next. */
  #print(text: string): void {
    const progress = () => `${this.#tally.files} of ${count(this.#totalFiles, "file")}: ${this.#counts()}`;
    const whole = this.#showsProgress ? ERASE_LINE + text + progress() : text;
    if (whole) this.#io.stdout.write(whole);
  }
}

/** Logs stay off the standard output, where they would break a report that a program reads. */
export function printLogs(io: Io, logs: readonly string[]): void {
  if (logs.length > 0) io.stderr.write(logs.map((line) => `LOG: ${printable(line)}\n`).join(""));
}
