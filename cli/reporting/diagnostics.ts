import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { type Style, severityColours } from "../shell/style.ts";
import { type Mark, renderExcerpt } from "./excerpt.ts";

/** Gives the text of a file that a diagnostic or a frame names, where it is known. */
export type TextLookup = (path: string) => string | undefined;

/** Each is followed by an empty line. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[], textOf: TextLookup, style: Style): string {
  return diagnostics.map((diagnostic) => `${renderDiagnostic(diagnostic, textOf, style)}\n`).join("");
}

function renderDiagnostic(diagnostic: Diagnostic, textOf: TextLookup, style: Style): string {
  const { severity, code, message, hint, path, start, end, notes = [] } = diagnostic;
  const marks: Mark[] = [
    { start, end, colour: severityColours[severity] },
    ...notes.map(({ message: label, ...span }): Mark => ({ ...span, colour: "blue", label })),
  ];
  return style.heading(severity, message, code) + renderExcerpt(path, textOf(path), marks, style) + style.hint(hint);
}
