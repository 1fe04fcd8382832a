import { applyFixes } from "../../editor/lint/apply-fixes.ts";
import type { Rule } from "../../editor/lint/rules/rule.ts";
import { type Reader, readerWith } from "../files/read.ts";
import { rewriteSources } from "../files/rewrite.ts";
import type { Workspace } from "../project/workspace.ts";
import { isFixable, type LintedFile, lintFiles } from "./lint-files.ts";

export interface FixedFiles {
  readonly changed: readonly string[];
  /** The files that are left as they were, because they no longer checked with their fixes. */
  readonly refused: readonly string[];
}

/**
 * One fix can uncover another, so the files that have changed are checked and linted again until none does. Only then
 * are they written. `reopen` gives a new workspace, whose files come from the reader.
 */
export async function fixFiles(
  linted: readonly LintedFile[],
  rules: readonly Rule[],
  reopen: (reader: Reader) => Workspace,
): Promise<FixedFiles> {
  const texts = new Map<string, string>();
  const refused: string[] = [];
  let files = linted.filter(isFixable);
  for (;;) {
    const pending = new Set<string>();
    for (const { source, program, findings } of files) {
      const text = applyFixes(program.file.text, findings);
      if (text === program.file.text) continue;
      texts.set(source.file, text);
      pending.add(source.path);
    }
    if (pending.size === 0) break;
    const workspace = reopen(readerWith(texts));
    const sources = workspace.named.filter(({ path }) => pending.has(path));
    files = (await lintFiles(workspace, sources, rules)).files.filter(isFixable);
    for (const source of sources) {
      if (files.some((file) => file.source === source)) continue;
      texts.delete(source.file);
      refused.push(source.path);
    }
  }
  const rewrites = linted.flatMap(({ source }) => {
    const text = texts.get(source.file);
    return text === undefined ? [] : { source, text };
  });
  rewriteSources(rewrites);
  return { changed: rewrites.map(({ source }) => source.path), refused };
}
