// A file while it is being migrated: its text so far, and marks that keep their places through each edit.

import { SourceFile, type Span } from "../../../frontend/source-file.ts";
import { parse } from "../../../frontend/syntax/parser/parse.ts";
import { Gap } from "../../../frontend/syntax/tokens.ts";
import { commentsOf } from "../../text/comments.ts";
import { applyEdits, overlaps, type TextEdit } from "../../text/edits.ts";
import type { MigrationCode } from "./advice.ts";

export type Mark = { readonly offset: number } & (
  | { readonly kind: "notice"; readonly code: MigrationCode; readonly message: string }
  /** On the name of a referenced type that was `Vault{Receiver}`. The interfaces are as they were written. */
  | { readonly kind: "restriction"; readonly interfaces: readonly string[] }
  /** On an `&Account` that had one of these types. */
  | { readonly kind: "AuthAccount" | "PublicAccount" }
  /** On the name of a function whose result was made optional. */
  | { readonly kind: "optional-result" }
);

/** Edits that are made together or not at all. The marks' offsets are those before the edits. */
export interface Change {
  readonly draft: Draft;
  readonly edits: readonly TextEdit[];
  readonly marks?: readonly Mark[];
}

export const notice = (code: MigrationCode, { start }: Span, message: string): Mark => {
  return { kind: "notice", offset: start, code, message };
};
export const replace = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });
export const insert = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

export class Draft {
  readonly original: SourceFile;
  file: SourceFile;
  parsed: ReturnType<typeof parse>;
  marks: Mark[] = [];
  /** Whether it had a form that only Cadence before 1.0 has. No other file is changed. */
  isOld = false;

  constructor(text: string, path: string) {
    this.original = this.file = new SourceFile(text, path);
    this.parsed = parse(this.file);
  }

  get parses(): boolean {
    return this.parsed.diagnostics.length === 0;
  }

  textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }

  marksIn({ start, end }: Span): Mark[] {
    return this.marks.filter(({ offset }) => start <= offset && offset < end);
  }

  /** A change that touches an earlier one is left out. Whoever proposed it will do so again for the new text. */
  apply(changes: readonly Omit<Change, "draft">[]): void {
    const edits: TextEdit[] = [];
    for (const change of changes) {
      if (change.edits.some((edit) => edits.some(({ start, end }) => start <= edit.end && edit.start <= end))) continue;
      edits.push(...change.edits);
      this.marks.push(...(change.marks ?? []));
    }
    if (edits.length === 0) return;
    const all = [...this.#rescueComments(edits), ...edits];
    this.#setText(applyEdits(this.file.text, all));
    this.#moveMarks((offset) => offsetAfter(all, offset));
  }

  /** A formatter may add and drop punctuation, but it keeps the words. So each mark stays with its word. */
  setLayout(formatted: string): void {
    if (formatted === this.file.text) return;
    const words = () => this.parsed.tokens.filter(({ isWord }) => isWord);
    const before = words();
    this.#setText(formatted);
    const after = words();
    this.#moveMarks((offset) => after[before.findIndex(({ end }) => end > offset)]?.start ?? 0);
  }

  restore(): void {
    this.marks = [];
    this.isOld = false;
    if (this.file.text !== this.original.text) this.#setText(this.original.text);
  }

  #setText(text: string): void {
    this.file = new SourceFile(text, this.file.path);
    this.parsed = parse(this.file);
  }

  #moveMarks(move: (offset: number) => number): void {
    this.marks = this.marks.map((mark) => ({ ...mark, offset: move(mark.offset) }));
  }

  /** Unless a new text holds it, a comment in a span that is replaced gets a line of its own above. */
  #rescueComments(edits: readonly TextEdit[]): TextEdit[] {
    const { tokens } = this.parsed;
    // Such a line would end an expression that goes on with an operator.
    const lineStarts = tokens.filter(({ gap, isWord, kind }) => gap & Gap.hasLineBreak && isWord && kind !== "as");
    const isReplaced = (offset: number) => edits.some(({ start, end }) => start < offset && offset < end);
    let unclaimed = edits.map(({ text }) => text).join("\n");
    // Each copy stands for one comment, since several may read the same.
    const isCopied = (text: string): boolean => {
      const lines = text.split("\n").map((line) => line.trim());
      if (!lines.every((line) => unclaimed.includes(line))) return false;
      for (const line of lines) unclaimed = unclaimed.replace(line, "");
      return true;
    };
    return commentsOf(this.file.text, tokens).flatMap((comment) => {
      if (!edits.some((edit) => overlaps(edit, comment)) || isCopied(comment.text)) return [];
      const first = lineStarts.findLast(({ start }) => start < comment.start && !isReplaced(start));
      return insert(first?.start ?? 0, `${comment.text}\n`);
    });
  }
}

/** An offset within a replaced span moves to the start of the new text. */
function offsetAfter(edits: readonly TextEdit[], offset: number): number {
  let moved = offset;
  for (const { start, end, text } of edits) {
    if (end <= offset) moved += text.length - (end - start);
    else if (start < offset) moved -= offset - start;
  }
  return moved;
}
