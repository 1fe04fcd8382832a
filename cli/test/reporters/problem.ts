// A failed test for people: the line, the difference, and the failure on the chain that led to it.

import { diffArrays } from "diff";
import type { ChainProblem, Comparison, Problem, TestProblem } from "../../../testing/results.ts";
import { renderFailure } from "../../reporting/failure.ts";
import { readable } from "../../reporting/readable.ts";
import type { Style } from "../../shell/style.ts";
import { printable } from "../../shell/text.ts";

/** Unchanged lines that are shown on each side of a change. */
const CONTEXT = 3;
/** Finding the least difference of long, unlike values would take minutes. */
const MOST_EDITS = 2000;

export function renderProblem(problem: TestProblem, style: Style): string {
  const { summary, comparison, cause } = problem;
  const own = render(
    { ...problem, message: summary, logs: [] },
    style,
    comparison && renderComparison(comparison, style),
  );
  if (!cause) return own;
  const title = style.paint("bold", `the ${cause.isQuoted ? "" : "last "}${cause.kind} failed:`);
  return `${own}${title}\n${indent(render(cause, style), "  ")}`;
}

function render(problem: Problem & Pick<ChainProblem, "logs">, style: Style, detail?: string): string {
  const textOf = (path: string) => problem.sources.find((source) => source.path === path)?.text;
  return renderFailure(problem, textOf, style, detail);
}

function renderComparison({ expected, actual }: Comparison, style: Style): string {
  const [before, after] = [linesOf(expected), linesOf(actual)];
  if (before.length === 1 && after.length === 1) {
    return `expected: ${style.paint("green", before.join())}\n  actual: ${style.paint("red", after.join())}\n`;
  }
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (removed) return value.map((line) => style.paint("green", `- ${line}`));
    if (added) return value.map((line) => style.paint("red", `+ ${line}`));
    const hidden = value.length - 2 * CONTEXT;
    const shown = hidden > 1 ? value.toSpliced(CONTEXT, hidden, `… ${hidden} equal lines`) : value;
    return shown.map((line) => `  ${line}`);
  });
  return `${style.paint("green", "- expected")} ${style.paint("red", "+ actual")}\n${lines.join("\n")}\n`;
}

function linesOf(printed: string): string[] {
  return printable(readable(printed)).split("\n");
}

export function indent(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}
