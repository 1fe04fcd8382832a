import type { SourceFile, Span } from "../source-file.ts";
import type { Diagnostic, Position } from "../types/diagnostics/diagnostic.ts";
import { addHint, type Hint } from "./hints.ts";

export interface Explanation {
  hint?: Hint | undefined;
  notes?: readonly { message: string; span: Span }[] | undefined;
}

/** Collects what one phase has to say about one file. */
export class DiagnosticList<Code extends string> {
  readonly items: Diagnostic[] = [];
  readonly #file: SourceFile;
  readonly #severity: Diagnostic["severity"];

  constructor(file: SourceFile, severity: Diagnostic["severity"] = "error") {
    this.#file = file;
    this.#severity = severity;
  }

  report(code: Code, span: Span, message: string, { hint, notes }: Explanation = {}): Diagnostic {
    const diagnostic: Diagnostic = {
      severity: this.#severity,
      code,
      message,
      path: this.#file.path,
      ...this.#locate(span),
    };
    if (hint) addHint(diagnostic, hint);
    if (notes?.length) diagnostic.notes = notes.map((note) => ({ message: note.message, ...this.#locate(note.span) }));
    this.items.push(diagnostic);
    return diagnostic;
  }

  #locate({ start, end }: Span): { start: Position; end: Position } {
    return { start: this.#file.positionAt(start), end: this.#file.positionAt(end) };
  }
}
