import { isReserved, type Token } from "../../../frontend/syntax/tokens.ts";
import type { TextEdit } from "../../text/edits.ts";
import { parseDocument } from "../programs/documents.ts";
import type { Analysis, Programs } from "../programs/programs.ts";
import { occurrencesIn } from "../symbols/occurrences.ts";
import { isDeclaration, type Place } from "../symbols/search.ts";
import { type Edits, findConflict } from "./conflicts.ts";
import { isContract, type Refusal, type Subject } from "./subject.ts";

export interface Renaming {
  readonly oldName: string;
  readonly edits: Edits;
  /** The places that keep the old name and may mean the same thing: in strings, and in code that has errors. */
  readonly mentions: readonly Place[];
  /** Where a contract is renamed, its file. The host must then find that under the new name. */
  readonly contractPath: string | undefined;
  /** Whether nothing outside its function or its file can name it. */
  readonly isLocal: boolean;
}

export function rename(
  subject: Subject,
  newName: string,
  programs: Programs,
  files: readonly string[],
): Renaming | Refusal {
  const { definition, keepsLabel } = subject;
  const oldName = definition.name.text;
  const edits = newName === oldName ? new Map() : editsOf(subject, newName);
  const obstacle = whyNoName(newName) ?? (edits.size > 0 && findConflict(subject, newName, edits, programs, files));
  if (obstacle) return { refusal: `\`${oldName}\` cannot be renamed to \`${newName}\`: ${obstacle}` };
  const isLocal = definition.isLocal || keepsLabel;
  const mentions = isLocal || edits.size === 0 ? [] : mentionsOf(oldName, subject.analyses, edits, new Set(files));
  return { oldName, edits, mentions, contractPath: isContract(definition) ? definition.file.path : undefined, isLocal };
}

function whyNoName(text: string): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(text) || text === "_")
    return "a name has only letters, digits and `_`, and no digit first";
  return parseDocument("", text).tokens.some(isReserved) ? "that is a keyword" : undefined;
}

function editsOf({ uses, keepsLabel }: Subject, newName: string): Edits {
  const edits = new Map<string, TextEdit[]>();
  for (const use of uses) {
    const { start, end, text } = use.occurrence;
    const list = edits.get(use.path) ?? [];
    edits.set(use.path, list);
    if (keepsLabel && isDeclaration(use)) list.push({ start, end: start, text: `${text} ` });
    list.push({ start, end, text: newName });
  }
  return edits;
}

function mentionsOf(name: string, analyses: readonly Analysis[], edits: Edits, files: ReadonlySet<string>): Place[] {
  const places = new Map<string, Place>();
  for (const { document, program, errors } of analyses) {
    const { path, text, tokens } = document;
    if (!files.has(path) || !text.includes(name)) continue;
    const resolved = new Set([...occurrencesIn(program), ...(edits.get(path) ?? [])].map(({ start }) => start));
    const mayMention = ({ kind }: Token) =>
      kind === "string" || kind === "template" || (errors.length > 0 && (kind === "identifier" || kind === "invalid"));
    for (const token of tokens.filter(mayMention)) {
      for (const { start, end } of wordsIn(text.slice(token.start, token.end), name, token.start)) {
        if (!resolved.has(start)) places.set(`${start} ${path}`, { path, start, end });
      }
    }
  }
  return [...places.values()];
}

/** Where a name stands in a text as a whole word, which may follow an escape such as `\n`. */
export function wordsIn(text: string, name: string, offset = 0): { start: number; end: number }[] {
  if (!text.includes(name)) return [];
  const matches = text.matchAll(new RegExp(`(?:\\b|(?<=\\\\[nrt0]))${name}\\b`, "g"));
  return Array.from(matches, ({ index }) => ({ start: offset + index, end: offset + index + name.length }));
}
