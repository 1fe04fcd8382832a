import type { DeclarationKind } from "../../../frontend/checker/declaration-kinds.ts";
import type { Span } from "../../../frontend/source-file.ts";

/** Choosing it puts `text` in the place of its span. */
export interface Completion extends Span {
  readonly name: string;
  readonly kind: DeclarationKind | "keyword";
  readonly text: string;
  /** Cadence. */
  readonly declaration?: string | undefined;
  /** The doc comment, as its author wrote it. */
  readonly documentation?: string | undefined;
}

/** One that replaces the word by its own name. */
export function plainCompletion({ start, end }: Span, name: string, kind: Completion["kind"]): Completion {
  return { start, end, name, kind, text: name };
}
