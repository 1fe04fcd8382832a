//   12 -     amount > 0.0: "nothing to send"
//   12 +     amount >= 0.0: "nothing to send"

import type { SourceFile } from "../../../frontend/source-file.ts";
import { applyEdit, type Mutant } from "../../../testing/mutate/mutants/mutant.ts";
import type { Colour, Style } from "../../shell/style.ts";
import { printable } from "../../shell/text.ts";

/** Of each side of a change. */
const MOST_LINES = 6;

/** A mutant keeps the lines where they are. Those that it leaves blank are not shown. */
export function renderDiff(file: SourceFile, mutant: Mutant, style: Style): string {
  const [first, last] = [file.positionAt(mutant.start).line, file.positionAt(mutant.end).line];
  const linesOf = (text: string) => text.split("\n", last).slice(first - 1);
  const before = linesOf(file.text);
  const margin = Math.min(...before.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const side = (lines: readonly string[], sign: string, colour: Colour): string[] => {
    const rows = lines.flatMap((line, index) => {
      const number = style.paint("blue", String(first + index).padStart(String(last).length + 2));
      const text = printable(line.trimEnd().slice(margin));
      return line.trim() ? [`${number} ${style.paint(colour, `${sign} ${text}`)}\n`] : [];
    });
    const hidden = rows.length - MOST_LINES;
    return hidden > 1 ? [...rows.slice(0, MOST_LINES), `  … and ${hidden} more lines\n`] : rows;
  };
  return [...side(before, "-", "red"), ...side(linesOf(applyEdit(file.text, mutant)), "+", "green")].join("");
}
