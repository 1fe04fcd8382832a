// The shape of a compile error. It is no type, but the runtime's errors carry diagnostics, and `frontend/types` is all
// that the runtime may import from the frontend.

/** A place in a file. Both count from 1; columns count UTF-16 units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  /** Stable, and listed in `docs/errors.md`. */
  code: string;
  message: string;
  /** The fix, where one exists. */
  hint?: string;
  path: string;
  start: Position;
  /** Just past the last character. */
  end: Position;
  /** Other places in the same file that explain this one, such as where a resource was moved. */
  notes?: DiagnosticNote[];
}

export interface DiagnosticNote {
  message: string;
  start: Position;
  end: Position;
}
