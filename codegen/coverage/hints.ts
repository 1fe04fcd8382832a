//     }                                   }/* istanbul ignore next */
//     $copy() {                           $copy() {
//
// JavaScript's coverage tools count whatever a source map leads to, so code that only the compiler wrote would show as
// Cadence that never ran. Each hint ends the line before its subject, so that the module's source map still holds.

/** The module's `anchor`, and the methods that a class has besides those of its Cadence type. */
const COMPILERS_OWN = /^(?:const anchor = |\s+(?:\$\w+|static create)\(.*\) \{$)/;

const FAILED_CONDITION = /(?:^\s+|\) )\$failCondition\("(?:pre|post)"/;

/** Takes the code of a module. */
export function withCoverageHints(code: string): string {
  const lines = code.split("\n");
  const hints = new Map<number, string>();
  for (const [index, line] of lines.entries()) {
    if (COMPILERS_OWN.test(line)) hints.set(index, "next");
    // The failure has the condition's place, which would count as uncovered for as long as the condition holds.
    else if (FAILED_CONDITION.test(line)) hints.set(enclosingIf(lines, index), "if");
  }
  return lines
    .map((line, index) => (hints.has(index + 1) ? `${line}/* istanbul ignore ${hints.get(index + 1)} */` : line))
    .join("\n");
}

/** A long condition takes several lines. */
function enclosingIf(lines: readonly string[], last: number): number {
  const indentation = lines[last]?.search(/\S/) ?? 0;
  const opening = new RegExp(`^ {0,${indentation}}if \\(`);
  let index = last;
  while (index > 0 && !opening.test(lines[index] ?? "")) index--;
  return index;
}
