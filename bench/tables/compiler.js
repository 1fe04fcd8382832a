import assert from "node:assert/strict";
import { check, compile } from "cadence-js";
import { runReference } from "../harness/reference.js";
import { timeInTurns } from "../harness/timing.js";
import { corpus, LINES_PER_COPY } from "../workloads/corpus.js";

const LINES = 10_000;

export const needs = ["reference"];

export const columns = ["Step", "ms", "Of the reference's time", "Of `check`"];

export function measure({ reference }) {
  const copies = Math.ceil(LINES / LINES_PER_COPY);
  const source = corpus(copies);
  assert.deepEqual(compile(source).diagnostics, []);
  const { milliseconds: theirs } = runReference(reference, [{ check: source, repeat: 10 }]);
  const [checking, compiling] = timeInTurns([() => check(source), () => compile(source)], { rounds: 21 });
  const row = (name, time) => [name, time, time / theirs, time / checking];
  return [
    row(`the reference parses and checks ${(copies * LINES_PER_COPY).toLocaleString("en")} lines`, theirs),
    row("`check`", checking),
    row("what `compile` adds: code, map and declarations", compiling - checking),
  ];
}
