import { SourceFile } from "../../../frontend/source-file.ts";
import { format } from "../../format/format.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { Document } from "../programs/documents.ts";

export interface Formatting {
  /** None where the file is formatted already, or does not parse. */
  readonly edits: readonly TextEdit[];
  /** Why a file that parses was left as it is. */
  readonly refusal?: string | undefined;
}

export function formattingOf({ text, path, syntaxErrors }: Document): Formatting {
  if (syntaxErrors.length > 0) return { edits: [] };
  const file = new SourceFile(text, path);
  const formatted = format(file);
  if ("diagnostics" in formatted) return { edits: [], refusal: formatted.diagnostics[0]?.message };
  const byteOrderMark = text.slice(0, text.length - file.text.length);
  return { edits: changedLines(text, byteOrderMark + formatted.text) };
}

/** One edit, from the first line that differs to the last, so that the editor keeps its marks in the others. */
function changedLines(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const [old, now] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const shorter = Math.min(old.length, now.length);
  let [first, last] = [0, 0];
  while (first < shorter && old[first] === now[first]) first++;
  while (first + last < shorter && old.at(-1 - last) === now.at(-1 - last)) last++;
  const start = old.slice(0, first).join("").length;
  const kept = old.slice(old.length - last).join("").length;
  return [{ start, end: before.length - kept, text: after.slice(start, after.length - kept) }];
}
