import type { Span } from "../../../frontend/source-file.ts";
import { type Analysis, type Programs, reachedFrom } from "../programs/programs.ts";
import type { Definition } from "./definitions.ts";
import { type Family, familyOf, mayConform } from "./families.ts";
import { type Occurrence, occurrencesIn } from "./occurrences.ts";

export interface Place extends Span {
  readonly path: string;
}

export interface Use {
  readonly path: string;
  readonly occurrence: Occurrence;
}

export interface Search {
  readonly family: Family;
  /** All that were looked in. A contract is among them once for each way in which it is checked. */
  readonly analyses: readonly Analysis[];
  /** Each place once, declarations included. */
  readonly uses: readonly Use[];
}

/** Finds the uses of a definition that `origin` knows, and of its family. Only files that could have one are checked. */
export function search(definition: Definition, origin: Analysis, programs: Programs, files: readonly string[]): Search {
  const isRelevant = (text: string) => text.includes(definition.name.text) || mayConform(text);
  const paths = definition.isLocal ? [] : files.filter((path) => isRelevant(programs.documents.textOf(path) ?? ""));
  const roots = [origin, ...paths.flatMap((path) => programs.analysisOf(path) ?? [])];
  const analyses = definition.isLocal ? roots : [...new Set(roots.flatMap((root) => [...reachedFrom(root)]))];
  const family = familyOf(
    definition,
    analyses.map(({ program }) => program),
  );
  const isInFamily = (each: Definition | undefined) => each !== undefined && family.definitions.has(each.id);
  const uses = new Map<string, Use>();
  for (const { document, program } of analyses) {
    const { path, text } = document;
    for (const occurrence of text.includes(definition.name.text) ? occurrencesIn(program) : []) {
      if (![occurrence.definition, occurrence.alias].some(isInFamily)) continue;
      uses.set(`${occurrence.start} ${path}`, { path, occurrence });
    }
  }
  return { family, analyses, uses: [...uses.values()] };
}

export function placeOf({ file, name: { start, end } }: Definition): Place {
  return { path: file.path, start, end };
}

export function isDeclaration({ path, occurrence }: Use): boolean {
  const definition = occurrence.alias ?? occurrence.definition;
  return definition?.file.path === path && definition.name.start === occurrence.start;
}
