import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../frontend/checker/program/testing.ts";
import { applyEdits } from "../text/edits.ts";
import { applyFixes } from "./apply-fixes.ts";
import { lint, silencingEdit } from "./lint.ts";

const codesIn = (source) => lint(check(source)).map(({ diagnostic }) => diagnostic.code);
const inMain = (body) => `access(all) fun main(n: Int) {\n${body}\n}`;

test.for([
  ["log(n! as Int)", ["redundant-cast", "unnecessary-force"]],
  ["// lint-disable-next\nlog(n! as Int)", []],
  ["// lint-disable-next unnecessary-force\nlog(n! as Int)", ["redundant-cast"]],
  ["// lint-disable-next unnecessary-force,redundant-cast\r\nlog(n! as Int)", []],
  ["// lint-disable-next removal-hint -- not redundant-cast\nlog(n! as Int)", ["redundant-cast"]],
  ["log(n!) // lint-disable-line", []],
  ["// lint-disable-next\nlog(\nn!\n)", []],
  ["log(\n// lint-disable-next\nn!\n)", []],
  ["// lint-disable-next\nlog(n)\nlog(n!)", ["unnecessary-force"]],
  ["// lint-disable-next\nif n > 1 {\nlog(n!)\n}", ["unnecessary-force"]],
  ['log("// lint-disable-next")\nlog(n!)', ["unnecessary-force"]],
])("silencing in %j", ([body, codes]) => {
  expect(codesIn(inMain(body))).toEqual(codes);
});

test.for([
  ["  log(n!)", "  // lint-disable-next unnecessary-force\n  log(n!)"],
  ["\tlog(n\r\n+ n!)", "\t// lint-disable-next unnecessary-force\r\n\tlog(n\r\n+ n!)"],
  ["// lint-disable-next if-let -- why\nlog(n!)", "// lint-disable-next if-let, unnecessary-force -- why\nlog(n!)"],
  ["/// Doc.\nlet _a = n!", "// lint-disable-next unnecessary-force\n/// Doc.\nlet _a = n!"],
])("the edit that silences %j", ([before, after]) => {
  const program = check(inMain(before));
  const edited = applyEdits(program.file.text, [silencingEdit(program, lint(program)[0])]);
  expect(edited).toBe(inMain(after));
  expect(codesIn(edited)).toEqual([]);
});

test("two fixes that rely on each other's code are not made together", () => {
  const program = check(inMain("let a: UInt8 = UInt8(1)\nlog(a)\nlog(n!)"));
  expect(applyFixes(program.file.text, lint(program))).toBe(inMain("let a = UInt8(1)\nlog(a)\nlog(n)"));
});

test("an error hides no warning elsewhere, and causes none", () => {
  expect(codesIn(inMain("let at = n!\nmissing[at]"))).toEqual(["unnecessary-force"]);
  expect(codesIn(inMain("let at = n!\nlog(at"))).toEqual([]);
});

test("programs with names swapped at random get an answer", () => {
  const folder = new URL("../../network/contracts/", import.meta.url);
  const sources = readdirSync(folder).flatMap((name) =>
    name.endsWith(".cdc") ? readFileSync(new URL(name, folder), "utf8") : [],
  );
  const swaps = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 5 });
  const property = fc.property(fc.constantFrom(...sources), swaps, (source, pairs) => {
    const parts = source.split(/(?<=[.(<:] ?)(\w+)/);
    const wordAt = (number) => 1 + 2 * (number % Math.floor(parts.length / 2));
    for (const [to, from] of pairs) parts[wordAt(to)] = parts[wordAt(from)];
    for (const { diagnostic } of lint(check(parts.join("")))) expect(diagnostic.severity).toBe("warning");
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
