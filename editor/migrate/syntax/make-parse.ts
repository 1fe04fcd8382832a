// The first step of a migration: from a text that today's parser refuses to one that it reads.

import { Draft } from "../project/draft.ts";
import { removeDestructors } from "./destructors.ts";
import { rewriteOldTokens } from "./old-tokens.ts";
import { rewritePlaceholders } from "./placeholders.ts";
import { renameReservedNames } from "./reserved-names.ts";

/** The parser reads on after these errors, so the tree is whole. */
const harmlessCodes = ["syntax-reserved-word", "syntax-custom-destructor"];

/** Where that fails, the draft has the original text, and a notice of what stood in the way. */
export function parsingDraftOf(text: string, path: string): Draft {
  const draft = new Draft(text, path);
  if (draft.parses) return draft;
  draft.apply(rewritePlaceholders(draft));
  const withImports = draft.file;
  // Nested forms touch each other, and so take several rounds.
  let changes = draft.parses ? [] : rewriteOldTokens(draft);
  for (; changes.length > 0; changes = rewriteOldTokens(draft)) draft.apply(changes);
  const obstacle = draft.parsed.diagnostics.find(({ code }) => !harmlessCodes.includes(code));
  if (!draft.parses && !obstacle) {
    draft.apply(renameReservedNames(draft));
    draft.apply(removeDestructors(draft));
  }
  draft.isOld = draft.file !== withImports;
  const cause = obstacle ?? draft.parsed.diagnostics[0];
  if (cause) giveUp(draft, `near line ${cause.start.line}, ${cause.message}`);
  return draft;
}

export function giveUp(draft: Draft, cause: string): void {
  draft.restore();
  draft.marks.push({ kind: "notice", offset: 0, code: "not-migrated", message: `the file is unchanged: ${cause}` });
}
