// Completion asks the checker. The word at the cursor is replaced by one that nothing declares, and the checker tells
// what it would have accepted there. So scopes, access and references follow the language's rules, and none of ours.

import type { Candidate, CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { type Document, parseDocument } from "../programs/documents.ts";
import type { Programs } from "../programs/programs.ts";
import { occurrenceAt } from "../symbols/occurrences.ts";
import { labelCompletions } from "./calls.ts";
import { type Completion, plainCompletion } from "./completion.ts";
import { importCompletions } from "./imports.ts";
import { keywordsAt } from "./keywords.ts";
import { nameCompletions } from "./names.ts";
import { PLACEHOLDER, TypedWord, wordAround } from "./typed-word.ts";

export function completionsAt(document: Document, offset: number, programs: Programs): Completion[] {
  const { path, file } = document;
  const word = wordAround(file.text, offset);
  const ofImport = importCompletions(document, word, programs.rulesFor(path));
  if (ofImport) return ofImport;
  const typed = TypedWord.of(file.text, word);
  if (!typed) return [];

  const altered = typed.textToCheck(({ start }) => isOperand(programs.analysisOf(path)?.program, start));
  let candidates: readonly Candidate[] = [];
  const { program } = programs.checkAltered(parseDocument(path, altered), {
    onUnknownName({ text }, candidatesOf) {
      if (text === PLACEHOLDER) candidates = candidatesOf();
    },
  });
  const labels = labelCompletions(program, word);
  if (labels.length > 0) return labels;
  const keywords = keywordsAt(typed, candidates[0]?.kind).map((keyword) => plainCompletion(word, keyword, "keyword"));
  return [...nameCompletions(candidates, program, typed, word), ...keywords];
}

/** Whether the name there is known to be a value other than a function, and so takes no type arguments. */
function isOperand(program: CheckedProgram | undefined, offset: number): boolean {
  const meaning = program && occurrenceAt(program, offset)?.meaning;
  if (!meaning || meaning.kind === "type") return false;
  return (meaning.kind === "binding" ? meaning.binding.type : meaning.type).kind !== "function";
}
