// Completion asks the checker. The word at the cursor is replaced by one that nothing declares, and the checker tells
// what it would have accepted there. So scopes, access and references follow the language's rules, and none of ours.

import type { Candidate } from "../../../frontend/checker/checked-program.ts";
import { type Document, parseDocument } from "../programs/documents.ts";
import type { Programs } from "../programs/programs.ts";
import { labelCompletions } from "./calls.ts";
import { type Completion, plainCompletion } from "./completion.ts";
import { importCompletions } from "./imports.ts";
import { keywordsAt } from "./keywords.ts";
import { nameCompletions } from "./names.ts";
import { PLACEHOLDER, Place, wordAround } from "./place.ts";

export function completionsAt(document: Document, offset: number, programs: Programs): Completion[] {
  const { path, file } = document;
  const word = wordAround(file.text, offset);
  const ofImport = importCompletions(document, word, programs.rulesFor(path));
  if (ofImport) return ofImport;
  const place = Place.of(file.text, word);
  if (!place) return [];

  let candidates: readonly Candidate[] = [];
  const { program } = programs.checkAltered(parseDocument(path, place.textToCheck), {
    onUnknownName({ text }, candidatesOf) {
      if (text === PLACEHOLDER) candidates = candidatesOf();
    },
  });
  const labels = labelCompletions(program, word);
  if (labels.length > 0) return labels;
  const keywords = keywordsAt(place, candidates[0]?.kind).map((keyword) => plainCompletion(word, keyword, "keyword"));
  return [...nameCompletions(candidates, program, place, word), ...keywords];
}
