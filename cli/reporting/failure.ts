import type { CadenceError } from "../../runtime-js/errors/error.ts";
import type { Frame } from "../../runtime-js/errors/frames.ts";
import type { Style } from "../shell/style.ts";
import { printable } from "../shell/text.ts";
import { renderDiagnostics, type TextLookup } from "./diagnostics.ts";
import { renderExcerpt } from "./excerpt.ts";
import { readable } from "./readable.ts";

/** The bounds within which a cycle of frames is folded. */
const LONGEST_CYCLE = 16;
const FEWEST_REPEATS = 4;

type Failed = Pick<CadenceError, "code" | "message"> &
  Partial<Pick<CadenceError, "hint">> & {
    readonly [Part in "diagnostics" | "frames" | "logs"]: Readonly<CadenceError[Part]>;
  };

/** The message, the line that failed, the caller's `detail`, what was logged, and the stack. */
export function renderFailure(error: Failed, textOf: TextLookup, style: Style, detail = ""): string {
  const { code, message, hint, diagnostics, frames, logs } = error;
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? `${style.paint("bold", title)}\n${lines.map((line) => `  ${printable(line)}\n`).join("")}` : "";
  const cause =
    diagnostics.length > 0
      ? renderDiagnostics(diagnostics, textOf, style)
      : style.heading("error", readable(message), code) + excerptOf(frames[0], textOf, style) + style.hint(hint);
  return (
    cause + detail + section("logged before the failure:", logs.map(readable)) + section("stack:", stackLines(frames))
  );
}

function excerptOf(frame: Frame | undefined, textOf: TextLookup, style: Style): string {
  return frame ? renderExcerpt(frame.path, textOf(frame.path), [{ start: frame, colour: "red" }], style) : "";
}

/** Innermost first. Frames that recursion repeats are shown once. */
export function stackLines(frames: readonly Frame[]): string[] {
  const lines = frames.map(({ name, path, line, column }) => `at ${name} (${path}:${line}:${column})`);
  const folded: string[] = [];
  for (let index = 0; index < lines.length; ) {
    const { length, repeats } = repetitionAt(lines, index);
    folded.push(...lines.slice(index, index + length));
    index += length * repeats;
    // A stack that ends in the middle of a recursion has been cut short.
    const isCut = lines.slice(index).every((line, offset) => line === lines[index - length + offset]);
    const count = `${isCut ? "at least " : ""}${repeats - 1} more times`;
    if (repeats > 1) folded.push(`… the ${length === 1 ? "frame" : `${length} frames`} above, ${count}`);
  }
  return folded;
}

function repetitionAt(lines: readonly string[], start: number): { length: number; repeats: number } {
  for (let length = 1; length <= LONGEST_CYCLE; length++) {
    let end = start + length;
    while (end < lines.length && lines[end] === lines[end - length]) end++;
    const repeats = Math.floor((end - start) / length);
    if (repeats >= FEWEST_REPEATS) return { length, repeats };
  }
  return { length: 1, repeats: 1 };
}
