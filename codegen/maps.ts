// The two maps of emitted code: the standard one for tools, and the one from which a chain reads its frames.

import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceFile } from "../frontend/source-file.ts";
import type { Positions } from "../runtime-js/interface/runtime-interface.ts";
import type { Functions } from "./generate.ts";
import type { Mark, Origin } from "./javascript/output.ts";

/** A module's `anchor` maps to the start of the file. */
export const anchorOrigin: Origin = { offset: 0, frame: undefined };

/** Lines count from that of `link`, wherever it comes to stand. */
export function positionsOf(file: SourceFile, { marks, linkLength }: Functions): Positions {
  const names = new Map<string, number>();
  const lines: SourceMapSegment[][] = [];
  let last: Mark | undefined;
  for (const mark of marks) {
    const { line, column, origin } = mark;
    const previous = last;
    last = mark;
    const isFirst = previous?.line !== line;
    if (isFirst ? origin.frame === undefined : previous.origin === origin) continue;
    while (lines.length <= line) lines.push([]);
    if (origin.offset === undefined || origin.frame === undefined) {
      lines.at(-1)?.push([column]);
      continue;
    }
    const position = file.positionAt(origin.offset);
    lines.at(-1)?.push([column, 0, position.line - 1, position.column - 1, indexIn(names, origin.frame)]);
  }
  return { names: [...names.keys()], mappings: encode(lines), anchor: marks.at(-1)?.line ?? 0, length: linkLength };
}

/** One program's part of a file of JavaScript. */
export interface Section {
  readonly file: SourceFile;
  /** What the map calls the file. */
  readonly source: string;
  readonly functions: Functions;
  readonly linesBefore: number;
}

/** As JSON, with the text of the sources. */
export function sourceMapOf(sections: readonly Section[]): string {
  const names = new Map<string, number>();
  const lines: SourceMapSegment[][] = [];
  for (const [source, { file, functions, linesBefore }] of sections.entries()) {
    for (const { line, column, origin, name } of functions.marks) {
      if (origin.offset === undefined) continue;
      // Tools give unmapped code the mapping before it. So code that stack traces must skip is mapped to the end of
      // its Cadence line, where no expression starts and so no frame is found.
      const isHidden = origin.frame === undefined && origin !== anchorOrigin;
      const original = file.positionAt(isHidden ? endOfLine(file.text, origin.offset) : origin.offset);
      const place: SourceMapSegment = [column, source, original.line - 1, original.column - 1];
      while (lines.length <= linesBefore + line) lines.push([]);
      lines.at(-1)?.push(name ? [column, source, place[2], place[3], indexIn(names, name)] : place);
    }
  }
  return JSON.stringify({
    version: 3,
    sources: sections.map(({ source }) => source),
    names: [...names.keys()],
    mappings: encode(lines),
    sourcesContent: sections.map(({ file }) => file.text),
  });
}

/** Adds the name if it is new. */
function indexIn(names: Map<string, number>, name: string): number {
  return names.get(name) ?? names.set(name, names.size).size - 1;
}

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end - Number(text[end - 1] === "\r");
}

export function lineCount(code: string): number {
  return code.split("\n").length - 1;
}

/** The comment that carries a source map inside its code. */
export function inlineMap(map: string): string {
  const bytes = Array.from(new TextEncoder().encode(map), (byte) => String.fromCharCode(byte));
  return `//# sourceMappingURL=data:application/json;charset=utf-8;base64,${btoa(bytes.join(""))}`;
}
