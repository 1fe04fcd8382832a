import type { Position } from "./types/diagnostics/diagnostic.ts";

/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export class SourceFile {
  readonly text: string;
  readonly path: string;
  #lineStarts: number[] | undefined;
  #lastLine = 0;

  constructor(text: string, path: string) {
    this.text = text.startsWith("\uFEFF") ? text.slice(1) : text;
    this.path = path;
  }

  positionAt(offset: number): Position {
    this.#lineStarts ??= findLineStarts(this.text);
    const starts = this.#lineStarts;
    // Callers mostly go through the file in order, so the last line that was found is tried first.
    const isSameLine = (starts[this.#lastLine] ?? 0) <= offset && offset < (starts[this.#lastLine + 1] ?? 0);
    let low = isSameLine ? this.#lastLine : 0;
    let high = isSameLine ? low : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    this.#lastLine = low;
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    this.#lineStarts ??= findLineStarts(this.text);
    return Math.min((this.#lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) starts.push(index + 1);
  return starts;
}
