// Whatever the formatter has printed is parsed again, so that a fault of ours cannot change a program.

import { SourceFile, type Span } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { Token } from "../../frontend/syntax/tokens.ts";
import type { Program } from "../../frontend/syntax/tree.ts";
import { commentsOf } from "../text/comments.ts";

interface Original {
  readonly text: string;
  readonly program: Program;
  readonly tokens: readonly Token[];
}

interface Difference {
  /** In the original. */
  readonly span: Span;
  readonly reason: string;
  readonly hint: string | undefined;
}

const OUR_FAULT = "this is a bug in cadence-js; please report it with the code";
const startOfFile = { start: 0, end: 0 };

export function findDifference(original: Original, formatted: string): Difference | undefined {
  const { program, tokens, diagnostics } = parse(new SourceFile(formatted, ""));
  const [error] = diagnostics;
  if (error) {
    // White space counts towards some of the network's limits.
    const hint = error.code === "syntax-limit" ? error.hint : OUR_FAULT;
    return { span: startOfFile, reason: `the result would not parse: ${error.message}`, hint };
  }
  const start = changedNode(original.program, program, 0);
  if (start !== undefined) return { span: { start, end: start }, reason: "this code would change", hint: OUR_FAULT };
  const before = commentsOf(original.text, original.tokens);
  const after = commentsOf(formatted, tokens);
  const changed = before.find(({ text }, index) => trimLines(text) !== trimLines(after[index]?.text ?? ""));
  if (!changed && before.length === after.length) return undefined;
  return { span: changed ?? startOfFile, reason: "a comment would change", hint: OUR_FAULT };
}

/** The start of the innermost node that differs in more than its place. */
function changedNode(before: unknown, after: unknown, parentStart: number): number | undefined {
  if (!isRecord(before) || !isRecord(after)) return before === after ? undefined : parentStart;
  const start = typeof before.start === "number" ? before.start : parentStart;
  const keys = Object.keys(before);
  if (keys.length !== Object.keys(after).length) return start;
  for (const key of keys) {
    if (key === "start" || key === "end") continue;
    const changed = changedNode(comparable(before, key), comparable(after, key), start);
    if (changed !== undefined) return changed;
  }
  return undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function comparable(node: Record<string, unknown>, key: string): unknown {
  const value = node[key];
  return key === "documentation" && typeof value === "string" ? trimLines(value) : value;
}

/** Comments are indented anew, and lose the white space at the ends of their lines. */
function trimLines(text: string): string {
  const lines = text.split("\n");
  return lines.map((each) => each.trim()).join("\n");
}
