// The libraries of tests are imported without quotes, and the checker would advise to import them as contracts.

import { addHint, type FixableHint, fixable, insert } from "../../frontend/diagnostics/hints.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { TextLookup } from "../reporting/diagnostics.ts";

export const TEST_LIBRARIES = ["Test", "BlockchainHelpers"];
const HELPER_FUNCTIONS = [
  "executeScript",
  "executeTransaction",
  "getCurrentBlockHeight",
  "getFlowBalance",
  "mintFlow",
  "burnFlow",
];

/** Where a file lacks the import of a library, only the first error that follows from it is kept. */
export function withLibraryHints(
  diagnostics: readonly Diagnostic[],
  textOf: TextLookup,
  isInTest: boolean,
): Diagnostic[] {
  const given = new Set<string>();
  return diagnostics.flatMap((diagnostic) => {
    const hint = hintFor(diagnostic, textOf(diagnostic.path) ?? "", isInTest);
    if (!hint) return diagnostic;
    const key = `${diagnostic.path} ${hint.text}`;
    if (given.has(key)) return [];
    given.add(key);
    return addHint({ ...diagnostic }, hint);
  });
}

function hintFor(diagnostic: Diagnostic, text: string, isInTest: boolean): FixableHint | undefined {
  const { code } = diagnostic;
  if (code === "imported-program" || code === "not-exported") {
    const name = markedBy(diagnostic, text).replace(/^"(?:.*\/)?|(?:\.cdc)?"$/g, "");
    const isLibrary = isInTest && TEST_LIBRARIES.includes(name);
    return isLibrary
      ? fixable(`\`${name}\` is built in: write \`import ${name}\`, with no quotes and no \`from\``)
      : undefined;
  }
  if (code !== "not-declared") return undefined;
  const name = markedBy(diagnostic, text);
  if (name === "Test") return fixable("a test needs `import Test`, with no quotes", insert(0, "import Test\n"));
  if (name === "BlockchainHelpers")
    return fixable("after `import BlockchainHelpers`, call its functions with no prefix");
  if (!isInTest || !HELPER_FUNCTIONS.includes(name)) return undefined;
  return fixable("add `import BlockchainHelpers`, which declares it", insert(0, "import BlockchainHelpers\n"));
}

function markedBy({ start, end }: Diagnostic, text: string): string {
  return text.split("\n", start.line)[start.line - 1]?.slice(start.column - 1, end.column - 1) ?? "";
}
