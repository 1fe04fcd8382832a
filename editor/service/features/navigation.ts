import type { Analysis, Programs } from "../programs/programs.ts";
import { occurrenceAt } from "../symbols/occurrences.ts";
import { isDeclaration, type Place, placeOf, search } from "../symbols/search.ts";

export interface Reference extends Place {
  readonly isDeclaration: boolean;
}

/** An import's path or address leads to the start of the file. */
export function definitionAt({ program }: Analysis, offset: number): Place | undefined {
  const definition = occurrenceAt(program, offset)?.definition;
  if (definition) return placeOf(definition);
  const imported = program.imports.find(({ request: { origin } }) => origin.start <= offset && offset <= origin.end);
  return imported && { path: imported.program.file.path, start: 0, end: 0 };
}

/** In `files`, and in the file itself. A member's include those of its interfaces and their implementations. */
export function referencesAt(
  analysis: Analysis,
  offset: number,
  programs: Programs,
  files: readonly string[],
): Reference[] {
  const occurrence = occurrenceAt(analysis.program, offset);
  const definition = occurrence?.alias ?? occurrence?.definition;
  if (!definition) return [];
  const { uses, family } = search(definition, analysis, programs, files);
  const found = uses.map((use) => {
    const { start, end } = use.occurrence;
    return { path: use.path, start, end, isDeclaration: isDeclaration(use) };
  });
  // The standard contracts are not searched.
  const others = [...family.definitions.values()]
    .map((each) => ({ ...placeOf(each), isDeclaration: true }))
    .filter(({ path, start }) => !found.some((each) => each.start === start && each.path === path));
  return [...others, ...found];
}
