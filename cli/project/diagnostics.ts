import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { isRemedy } from "./unfetched.ts";

/** One file may be loaded at several addresses, and one missing contract may be imported by many files. */
export function withoutRepeats(all: readonly Diagnostic[]): Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  for (const each of all) {
    const { code, message, hint, path, start, end } = each;
    const key = code === "imported-program" || isRemedy(hint) ? message : JSON.stringify([code, path, start, end]);
    if (!first.has(key)) first.set(key, each);
  }
  return [...first.values()];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
