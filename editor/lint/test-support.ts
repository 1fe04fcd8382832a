// Helpers for the linter's tests. In their programs, `+` before a declaration's keyword stands for `access(all)`.

import { expect } from "vitest";
import { check, type Setting } from "../../frontend/checker/program/testing.ts";
import { allRules } from "./all-rules.ts";
import { applyFixes } from "./apply-fixes.ts";
import { lint } from "./lint.ts";

function lintWith(code: string, source: string, setting?: Setting) {
  const program = check(source, setting);
  expect(program.diagnostics.map(({ start, message }) => `${start.line}: ${message}`)).toEqual([]);
  const rules = allRules.filter((rule) => rule.code === code);
  return { text: program.file.text, findings: lint(program, rules) };
}

/** The rule must warn once on each line that ends in `// warns`, and on no other. */
export function expectWarnings(code: string, source: string, setting?: Setting): void {
  const lines = source.split("\n").map((line) => line.trim());
  const { findings } = lintWith(code, source, setting);
  expect(findings.map(({ diagnostic }) => lines[diagnostic.start.line - 1])).toEqual(
    lines.filter((line) => line.endsWith("// warns")),
  );
}

/** The text after the rule's fixes, which must check. */
export function fixed(code: string, source: string, setting?: Setting): string {
  const { text, findings } = lintWith(code, source, setting);
  const result = applyFixes(text, findings);
  return result === text ? text.replaceAll("access(all) ", "+") : fixed(code, result, setting);
}
