// A project can leave hundreds of places, of a few kinds. So each kind has its advice once, and each place a line:
//
//     warning[granted-entitlement]: Each reference has the least that its uses need. …
//       send.cdc:4:36: the signer `sender` gets `auth(BorrowValue)`

import { adviceOn, migrationAdvice } from "../../editor/migrate/project/advice.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { groupBy } from "../project/group-by.ts";
import { type Style, severityColours } from "../shell/style.ts";
import { count, printable } from "../shell/text.ts";

const WIDTH = 100;

/** Errors come first, and the gravest notices last, where a terminal leaves them in view. */
export function inListOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const codes = Object.keys(migrationAdvice).reverse();
  const compare = (left: string, right: string) => Number(left > right) - Number(left < right);
  return diagnostics.toSorted(
    (left, right) =>
      codes.indexOf(left.code) - codes.indexOf(right.code) ||
      compare(left.code, right.code) ||
      compare(left.path, right.path) ||
      left.start.line - right.start.line ||
      left.start.column - right.start.column,
  );
}

export function withAdvice(diagnostic: Diagnostic): Diagnostic & { advice: string } {
  return { ...diagnostic, advice: adviceOn(diagnostic) };
}

export function renderList(diagnostics: readonly Diagnostic[], style: Style): string {
  const kinds = groupBy(diagnostics.map(withAdvice), ({ code, advice }) => `${code} ${advice}`);
  const groups = [...kinds.values()].map((places) => {
    const { severity = "error", code, advice } = places[0] ?? {};
    const heading = `${style.paint(severityColours[severity], `${severity}[${code}]`)} in ${count(places.length, "place")}`;
    const lines = places.map(({ path, start, message, hint }) => {
      const place = style.paint("blue", `${printable(path)}:${start.line}:${start.column}`);
      return `  ${place}: ${printable(message)}\n${hint ? `  ${style.hint(hint)}` : ""}`;
    });
    return `${heading}\n${lines.join("")}${wrap(`advice: ${advice}`).replace("advice", style.paint("cyan", "advice"))}\n`;
  });
  return groups.join("");
}

/** Breaks lines between words, but not within a piece of code. */
function wrap(text: string): string {
  const lines = [" "];
  for (const [word] of text.matchAll(/(?:`[^`]*`|\S)+/g)) {
    if (`${lines.at(-1)} ${word}`.length > WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${word}`;
  }
  return `${lines.join("\n")}\n`;
}

interface Outcome {
  readonly total: number;
  readonly changed: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly onlyChecks: boolean;
}

export function renderSummary({ total, changed, diagnostics, onlyChecks }: Outcome): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const parts = [
    `${changed.length || "none"} ${onlyChecks ? "would change" : "changed"}`,
    errors > 0 ? `${count(errors, "error")} left` : "no errors left",
    ...(warnings > 0 ? [`${count(warnings, "place")} to review`] : []),
  ];
  const files = onlyChecks ? changed.map((path) => `${printable(path)}\n`).join("") : "";
  return `${files}${onlyChecks ? "Checked" : "Migrated"} ${count(total, "file")}: ${parts.join(", ")}\n`;
}
