// The two maps of emitted code: the standard one for tools, and the one from which a chain reads its frames.

import type { SourceFile } from "../frontend/source-file.ts";
import type { Place, Positions } from "../runtime-js/interface/runtime-interface.ts";
import type { Functions } from "./generate.ts";
import { Mappings } from "./javascript/mappings.ts";
import type { Mark, Origin } from "./javascript/output.ts";

/** A module's `anchor` maps to the start of the file. */
export const anchorOrigin: Origin = { offset: 0, frame: undefined };

/** Lines count from that of `link`, wherever it comes to stand. */
export function positionsOf(file: SourceFile, { marks, linkLength, anchorLine }: Functions): Positions {
  const mappings = new Mappings();
  let last: Mark | undefined;
  for (const mark of marks) {
    const { line, column, origin } = mark;
    const previous = last;
    last = mark;
    const isFirst = previous?.line !== line;
    if (isFirst ? origin.frame === undefined : previous.origin === origin) continue;
    mappings.startSegment(line, column);
    if (origin.offset === undefined || origin.frame === undefined) continue;
    const position = file.positionAt(origin.offset);
    mappings.pointAt(0, position.line - 1, position.column - 1, origin.frame);
  }
  return { names: mappings.names, mappings: mappings.toString(), anchor: anchorLine, length: linkLength };
}

/** What `positionsOf` would say of one place in the code. `marks` must hold those of its line. */
export function placeAt(file: SourceFile, marks: readonly Mark[], line: number, column: number): Place | undefined {
  const { offset, frame } = marks.findLast((mark) => mark.line === line && mark.column <= column)?.origin ?? {};
  return offset === undefined || frame === undefined ? undefined : { name: frame, ...file.positionAt(offset) };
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
  const mappings = new Mappings();
  for (const [source, { file, functions, linesBefore }] of sections.entries()) {
    for (const { line, column, origin, name } of functions.marks) {
      if (origin.offset === undefined) continue;
      // Tools give unmapped code the mapping before it. So code that stack traces must skip is mapped to the end of
      // its Cadence line, where no expression starts and so no frame is found.
      const isHidden = origin.frame === undefined && origin !== anchorOrigin;
      const original = file.positionAt(isHidden ? endOfLine(file.text, origin.offset) : origin.offset);
      mappings.startSegment(linesBefore + line, column);
      mappings.pointAt(source, original.line - 1, original.column - 1, name);
    }
  }
  return JSON.stringify({
    version: 3,
    sources: sections.map(({ source }) => source),
    names: mappings.names,
    mappings: mappings.toString(),
    sourcesContent: sections.map(({ file }) => file.text),
  });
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
