import type { Span } from "../../../frontend/source-file.ts";

/** By their names in reports. */
export const mutantKinds = {
  Arithmetic: "another operator",
  Boundary: "a boundary moved",
  Comparison: "a comparison negated",
  Logic: "`&&` and `||` swapped",
  Negation: "a negation dropped",
  Branch: "a branch fixed",
  Constant: "another constant",
  ReturnValue: "another result",
  Condition: "a condition dropped",
  Assertion: "an assertion dropped",
  Emit: "an `emit` dropped",
  Statement: "a statement dropped",
  Access: "access widened",
  Entitlement: "an entitlement dropped",
} as const;

export interface Edit extends Span {
  readonly kind: keyof typeof mutantKinds;
  readonly replacement: string;
}

/** Where a change to a function's body takes effect. Both are offsets in the file. */
export interface Site {
  /** The start of the composite's function that holds the change. */
  readonly method: number;
  /** The start of the statement, or of the function, that must run before the change can show. */
  readonly trigger: number;
}

/** One small change to one file. It keeps every other line where it is. */
export interface Mutant extends Edit {
  readonly path: string;
  /** Absent where a declaration changes, and with it what other programs may check as. */
  readonly site: Site | undefined;
}

/** `text` has `shift` characters more before the change than the file has. */
export function applyEdit(text: string, { start, end, replacement }: Edit, shift = 0): string {
  return text.slice(0, start + shift) + replacement + text.slice(end + shift);
}

export function replacing({ start, end }: Span, kind: Edit["kind"], ...replacements: string[]): Edit[] {
  return replacements.map((replacement) => ({ start, end, kind, replacement }));
}
