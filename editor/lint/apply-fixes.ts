import { applyEdits, overlaps, type TextEdit } from "../text/edits.ts";
import type { Finding } from "./lint.ts";

/** Takes each fix that overlaps none before it. To get the others, lint the result again. */
export function applyFixes(text: string, findings: readonly Finding[]): string {
  const taken: TextEdit[] = [];
  for (const { fix } of findings) {
    const edits = fix?.edits ?? [];
    if (!edits.some((edit) => taken.some((other) => overlaps(edit, other)))) taken.push(...edits);
  }
  return applyEdits(text, taken);
}
