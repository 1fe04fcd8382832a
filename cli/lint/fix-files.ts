import { applyFixes } from "../../editor/lint/apply-fixes.ts";
import type { Rule } from "../../editor/lint/rules/rule.ts";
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
 * are they written. `reopen` gives a new workspace in which files, by path, have other texts.
 */
export async function fixFiles(
  linted: readonly LintedFile[],
  rules: readonly Rule[],
  reopen: (texts: ReadonlyMap<string, string>) => Workspace,
): Promise<FixedFiles> {
  const texts = new Map<string, string>();
  const refused: string[] = [];
  let files = linted.filter(isFixable);
  for (;;) {
    const pending = new Set<string>();
    for (const { source, program, findings } of files) {
      const text = applyFixes(program.file.text, findings);
      if (text === program.file.text) continue;
      texts.set(source.path, text);
      pending.add(source.path);
    }
    if (pending.size === 0) break;
    const workspace = reopen(texts);
    const sources = workspace.named.filter(({ path }) => pending.has(path));
    files = (await lintFiles(workspace, sources, rules)).files.filter(isFixable);
    for (const { source } of files) pending.delete(source.path);
    for (const path of pending) texts.delete(path);
    refused.push(...pending);
  }
  const rewrites = linted.flatMap(({ source }) => {
    const text = texts.get(source.path);
    return text === undefined ? [] : { source, text };
  });
  rewriteSources(rewrites);
  return { changed: rewrites.map(({ source }) => source.path), refused };
}
