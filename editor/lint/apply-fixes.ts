import { applyEdits, overlaps } from "../text/edits.ts";
import type { Finding } from "./lint.ts";

/**
 * A fix may rely on anything in its node: in `let n: UInt8 = UInt8(1)`, the annotation or the conversion can go, but not
 * both. So this takes only fixes whose nodes lie apart. To get the others, lint the result again.
 */
export function applyFixes(text: string, findings: readonly Finding[]): string {
  const taken: Finding[] = [];
  for (const finding of findings) {
    if (finding.fix && !taken.some(({ node }) => overlaps(node, finding.node))) taken.push(finding);
  }
  return applyEdits(
    text,
    taken.flatMap(({ fix }) => fix?.edits ?? []),
  );
}
