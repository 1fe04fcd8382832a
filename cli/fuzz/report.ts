// What `cdc fuzz` prints.

import type { Campaign } from "../../testing/fuzz/campaign.ts";
import type { Finding } from "../../testing/fuzz/findings/finding.ts";
import { type Branches, branchesByContract, shortfallsOf } from "../../testing/fuzz/summary.ts";
import { stackLines } from "../reporting/failure.ts";
import { type Io, printJson } from "../shell/io.ts";
import { statusLine } from "../shell/status-line.ts";
import { type Style, styleOf } from "../shell/style.ts";
import { count, printable } from "../shell/text.ts";
import { reportWarning, type Warning } from "../shell/warning.ts";
import { indent, renderProblem } from "../test/reporters/problem.ts";
import type { Obstacle } from "./suite.ts";

/** Of the functions that a finding's last step has run. */
const MOST_LISTED = 12;
const MARGIN = "    ";

export class Report {
  readonly #campaign: Campaign;
  readonly #seed: number;
  readonly #io: Io;
  readonly #asJson: boolean;
  readonly #style: Style;
  readonly #showStatus: (text: string) => void;
  readonly #start = performance.now();
  readonly #obstacles: Obstacle[] = [];
  readonly #warnings: Warning[] = [];

  constructor(campaign: Campaign, seed: number, io: Io, asJson: boolean) {
    this.#campaign = campaign;
    this.#seed = seed;
    this.#io = io;
    this.#asJson = asJson;
    this.#style = styleOf(io, io.stdout);
    this.#showStatus = statusLine(io);
  }

  get ok(): boolean {
    return this.#campaign.findings.length === 0 && this.#obstacles.length === 0;
  }

  obstacle(obstacle: Obstacle): void {
    const { file, name, problem } = obstacle;
    this.#obstacles.push(obstacle);
    this.#print(this.#heading("- ERROR:", name, file) + indent(renderProblem(problem, this.#style), MARGIN));
  }

  warning(warning: Warning): void {
    this.#warnings.push(warning);
    this.#showStatus("");
    reportWarning(warning, this.#io);
  }

  /** The test stands at the margin, so that it can be pasted as it is. */
  finding({ file, name, lines, problem, reached, test }: Finding): void {
    const section = (title: string, rows: readonly string[]) =>
      rows.length > 0 ? `${this.#style.paint("bold", title)}\n${indent(printable(rows.join("\n")), "  ")}\n` : "";
    const steps = lines.map((line, index) => `${`${index + 1}`.padStart(`${lines.length}`.length)}. ${line}`);
    const functions = problem.cause || problem.frames.some(({ contract }) => contract) ? [] : stackLines(reached);
    const body = [
      section("steps:", steps.length > 0 ? steps : ["none: it fails right after `setup`"]),
      renderProblem(problem, this.#style),
      section(
        "the last step ran:",
        functions.length > MOST_LISTED ? [...functions.slice(0, MOST_LISTED), "…"] : functions,
      ),
      `${this.#style.paint("bold", "seed:")} ${this.#seed}\n`,
      `${this.#style.paint("bold", `a test to paste into ${printable(file)}:`)}\n`,
    ];
    this.#print(
      `${this.#heading("- FOUND:", name, file)}${indent(body.join(""), MARGIN)}\n${printable(test.source)}\n`,
    );
  }

  progress(): void {
    const { totals, findings, searcher } = this.#campaign;
    const seconds = this.#seconds();
    const branches = describeBranches(sumOf(branchesByContract(searcher.searches).values()));
    const pace = `${count(totals.runs, "run")} (${Math.round(totals.runs / seconds)}/s)`;
    this.#showStatus(`${Math.round(seconds)} s: ${pace}, ${branches} branches, ${count(findings.length, "finding")}`);
  }

  end(wasInterrupted: boolean): void {
    this.#showStatus("");
    for (const { file, message, details = [] } of shortfallsOf(this.#campaign)) {
      this.warning({ message: [`${file}: ${message}`, ...details].join("\n  ") });
    }
    if (this.#asJson) printJson(this.#io, this.#json());
    else this.#print(this.#summary(wasInterrupted));
  }

  #summary(wasInterrupted: boolean): string {
    const { totals, findings, searcher } = this.#campaign;
    const contracts = branchesByContract(searcher.searches);
    const width = Math.max(...Array.from(contracts.keys(), (name) => name.length));
    const rows = Array.from(contracts, ([name, each]) => `  ${name.padEnd(width)}  ${describeBranches(each)}`);
    const seconds = this.#seconds();
    const transactions = `, ${count(totals.transactions, "transaction")} (${Math.round(totals.transactions / seconds)}/s)`;
    const counts = [
      findings.length > 0 ? count(findings.length, "finding") : "No findings",
      ...(this.#obstacles.length > 0 ? [count(this.#obstacles.length, "error")] : []),
      ...(this.#warnings.length > 0 ? [count(this.#warnings.length, "warning")] : []),
    ];
    const lines = [
      ...(contracts.size > 0 ? [`Branches reached: ${describeBranches(sumOf(contracts.values()))}`] : []),
      ...(contracts.size > 1 ? rows : []),
      `${count(totals.runs, "run")}${totals.transactions > 0 ? transactions : ""} in ${seconds.toFixed(2)} s${wasInterrupted ? ", interrupted" : ""}`,
      `${this.#style.paint(!this.ok ? "red" : this.#warnings.length > 0 ? "yellow" : "green", counts.join(", "))} (seed ${this.#seed})`,
    ];
    return `${lines.join("\n")}\n`;
  }

  #json(): object {
    const { totals, findings } = this.#campaign;
    const errors = this.#obstacles.map(({ file, name, problem }) => ({ file, name, message: problem.message }));
    const warnings = this.#warnings.map(({ message }) => message);
    return {
      ok: this.ok,
      seed: this.#seed,
      runs: totals.runs,
      findings: findings.map(({ file, name, problem, lines, test }) => ({
        file,
        name,
        message: problem.message,
        steps: lines,
        test: test.source,
      })),
      errors: errors.length > 0 ? errors : undefined,
      warnings: warnings.length > 0 ? warnings : undefined,
    };
  }

  #heading(label: string, name: string, file: string): string {
    return `${this.#style.paint("red", label)} ${printable(`${name} in ${file}`)}\n`;
  }

  #print(text: string): void {
    this.#showStatus("");
    if (!this.#asJson) this.#io.stdout.write(text);
  }

  #seconds(): number {
    return (performance.now() - this.#start) / 1000;
  }
}

function sumOf(parts: Iterable<Branches>): Branches {
  return [...parts].reduce(
    (sum, { reached, total }) => ({ reached: sum.reached + reached, total: sum.total + total }),
    { reached: 0, total: 0 },
  );
}

function describeBranches({ reached, total }: Branches): string {
  return `${reached} of ${total}`;
}
