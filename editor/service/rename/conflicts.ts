// A new name may collide with another, hide it or be hidden by it. Rather than repeat the rules of scope, we check the
// renamed program: it must have no new error, and each name in it must mean what it meant before.

import { standardContracts } from "../../../network/genesis.ts";
import type { TextEdit } from "../../text/edits.ts";
import { applyEdits } from "../../text/edits.ts";
import type { Rules } from "../programs/host.ts";
import { type Analysis, type Programs, reachedFrom } from "../programs/programs.ts";
import { membersNamed } from "../symbols/families.ts";
import { occurrencesIn } from "../symbols/occurrences.ts";
import { isContract, isEntryPoint, type Subject, shortName } from "./subject.ts";

/** By path. */
export type Edits = ReadonlyMap<string, readonly TextEdit[]>;

/** Why the subject cannot have the new name, if there is a reason. */
export function findConflict(
  subject: Subject,
  newName: string,
  edits: Edits,
  programs: Programs,
  files: readonly string[],
): string | undefined {
  const { definition, family } = subject;
  const rules = programs.rulesFor(definition.file.path);
  if (isEntryPoint(definition, newName, programs)) return "a function of that name is called from outside the program";
  if (isContract(definition) && (standardContracts.has(newName) || rules.contractNames().includes(newName))) {
    return "there is a contract of that name already";
  }
  // This need not be an error: the member could come to override a default function.
  const crowded = family.types.find((type) => membersNamed(type, newName).length > 0);
  if (crowded) return `\`${crowded.qualifiedName}\` has a member of that name already`;

  const texts = new Map(
    Array.from(edits, ([path, list]) => [path, applyEdits(programs.documents.textOf(path) ?? "", list)]),
  );
  const rulesFor = (path: string) => withSecondName(programs.rulesFor(path), newName, definition.name.text);
  const renamed = programs.withTexts(texts, isContract(definition) ? rulesFor : undefined);
  const others = definition.isLocal ? [] : files.filter((path) => programs.documents.textOf(path)?.includes(newName));
  const compared = new Set<Analysis>();
  for (const path of new Set([...edits.keys(), ...others])) {
    const [before = [], after = []] = [programs, renamed].map((each) => {
      const analysis = each.analysisOf(path);
      return analysis && [...reachedFrom(analysis)];
    });
    for (const [index, old] of before.entries()) {
      const now = after[index];
      if (!now || now === old || compared.has(old)) continue;
      compared.add(old);
      const conflict = newError(old, now) ?? changedMeaning(old, now, edits);
      if (conflict) return conflict;
    }
  }
  return undefined;
}

/** The host knows a contract by its old name until the edits are made. */
function withSecondName(rules: Rules, newName: string, oldName: string): Rules {
  return {
    ...rules,
    resolve(query, importer) {
      const name = query.name === newName ? oldName : query.name;
      return rules.resolve({ ...query, name, ...(query.specifier === newName && { specifier: oldName }) }, importer);
    },
  };
}

/** A rename moves nothing to another line. */
function newError(before: Analysis, after: Analysis): string | undefined {
  const known = new Set(before.errors.map(({ code, start }) => `${code} ${start.line}`));
  const error = after.errors.find(({ code, start }) => !known.has(`${code} ${start.line}`));
  return error && `${shortName(error.path)}:${error.start.line} would have the error: ${error.message}`;
}

function changedMeaning(before: Analysis, after: Analysis, edits: Edits): string | undefined {
  const shifted = (path: string, offset: number): number =>
    (edits.get(path) ?? []).reduce(
      (sum, { start, end, text }) => (end <= offset ? sum + text.length - (end - start) : sum),
      offset,
    );
  const { path, file } = before.document;
  const byStart = new Map(occurrencesIn(after.program).map((each) => [each.start, each]));
  for (const { start, meaning, definition: old } of occurrencesIn(before.program)) {
    const now = byStart.get(shifted(path, start));
    if (!now || meaning.kind === "label") continue;
    const isSameFile = now.definition?.file.path === old?.file.path;
    if (isSameFile && now.definition?.name.start === (old && shifted(old.file.path, old.name.start))) continue;
    return `at ${shortName(path)}:${file.positionAt(start).line}, \`${now.text}\` would come to mean another declaration`;
  }
  return undefined;
}
