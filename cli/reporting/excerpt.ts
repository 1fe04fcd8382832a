//   --> Token.cdc:3:12
//    |
//  3 |     return balance
//    |            ^^^^^^^

import { eastAsianWidth } from "get-east-asian-width";
import type { Position } from "../../frontend/types/diagnostics/diagnostic.ts";
import { graphemeEnd } from "../../frontend/types/unicode/graphemes.ts";
import type { Colour, Style } from "../shell/style.ts";
import { printable } from "../shell/text.ts";

export interface Mark {
  readonly start: Position;
  /** Without one, the word at `start` is marked. */
  readonly end?: Position;
  readonly colour: Colour;
  /** Makes it a note, which is underlined more lightly. */
  readonly label?: string;
}

/** In UTF-16 units: how much of a long line is shown, and how much of that comes before the mark. */
const WINDOW = 120;
const LEAD = 40;

/** The first mark gives the place that is named. Without the text, only that place is shown. */
export function renderExcerpt(path: string, text: string | undefined, marks: readonly Mark[], style: Style): string {
  const width = Math.max(...marks.map(({ start }) => String(start.line).length));
  const gutter = (label: string | number) => style.paint("blue", `${String(label).padStart(width + 1)} |`);
  const place = `${printable(path)}:${marks[0]?.start.line}:${marks[0]?.start.column}`;
  const rows = [`${" ".repeat(width + 1)}${style.paint("blue", "-->")} ${place}`];
  if (text) {
    const lines = text.split("\n", Math.max(...marks.map(({ start }) => start.line)));
    let previous: { line: number; shown: string } | undefined;
    rows.push(gutter(""));
    for (const mark of marks.toSorted((left, right) => left.start.line - right.start.line)) {
      const { line } = mark.start;
      const { shown, indent, length } = layOut(lines[line - 1] ?? "", mark);
      if (previous && line > previous.line + 1) rows.push(style.paint("blue", `${" ".repeat(width)}...`));
      if (previous?.line !== line || previous.shown !== shown) rows.push(`${gutter(line)} ${shown}`.trimEnd());
      const underline = mark.label ? `${"-".repeat(length)} ${printable(mark.label)}` : "^".repeat(length);
      rows.push(`${gutter("")} ${" ".repeat(indent)}${style.paint(mark.colour, underline)}`);
      previous = { line, shown };
    }
  }
  return `${rows.join("\n")}\n`;
}

/** `indent` and `length` count the cells of a terminal. A span of several lines is marked on its first. */
function layOut(line: string, { start, end }: Mark): { shown: string; indent: number; length: number } {
  const from = start.column - 1;
  const first = line.length > WINDOW ? characterStart(line, Math.max(0, from - LEAD)) : 0;
  const last = characterStart(line, Math.min(line.length, first + WINDOW));
  const wordEnd = from + (/^\w+/.exec(line.slice(from, last))?.[0].length ?? 0);
  const to = Math.min(last, end ? (end.line === start.line ? end.column - 1 : line.trimEnd().length) : wordEnd);
  const part = (left: number, right: number) => printable(line.slice(left, right)).replaceAll("\t", "    ");
  const opening = first > 0 ? "…" : "";
  return {
    shown: opening + part(first, last) + (last < line.length ? "…" : ""),
    indent: opening.length + widthOf(part(first, from)),
    length: Math.max(1, widthOf(part(from, to))),
  };
}

function characterStart(line: string, index: number): number {
  return /[\uDC00-\uDFFF]/.test(line.charAt(index)) ? index - 1 : index;
}

/** In the columns of a terminal. */
function widthOf(text: string): number {
  let width = 0;
  for (let offset = 0; offset < text.length; offset = graphemeEnd(text, offset)) {
    width += eastAsianWidth(text.codePointAt(offset) ?? 0);
  }
  return width;
}
