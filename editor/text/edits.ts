import type { Span } from "../../frontend/source-file.ts";

/** Puts `text` in the place of the span. An empty span inserts, and an empty text deletes. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** The edits must not overlap. Insertions at one place keep their order, and come before a replacement there. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let edited = "";
  let copiedTo = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    if (edit.start < copiedTo) throw new Error(`two edits overlap at offset ${edit.start}`);
    edited += text.slice(copiedTo, edit.start) + edit.text;
    copiedTo = edit.end;
  }
  return edited + text.slice(copiedTo);
}

/** Spans that only touch do not overlap. */
export function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}
