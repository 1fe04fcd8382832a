import type { Type } from "../../frontend/types/model.ts";
import type * as js from "../javascript/builders.ts";

/** A value under translation: JavaScript that gives it in the form of its static type. */
export interface Operand {
  readonly value: js.Expression;
  readonly type: Type;
  /** Nobody could tell it from a copy, so a transfer makes none. */
  readonly isFresh?: boolean | undefined;
  /** Only `unconverted.ts` reads and sets this. */
  readonly unconverted?: Unconverted | undefined;
  /** `emptied.ts` sets this. */
  readonly mayBeEmptied?: boolean | undefined;
}

// These two spell the fields out, since a spread takes Node 20 many times as long.

export function withValue({ type, isFresh, unconverted, mayBeEmptied }: Operand, value: js.Expression): Operand {
  return { value, type, isFresh, unconverted, mayBeEmptied };
}

export function asFresh({ value, type, unconverted, mayBeEmptied }: Operand): Operand {
  return { value, type, isFresh: true, unconverted, mayBeEmptied };
}

export type Use = (operand: Operand) => js.Expression;

export interface Unconverted {
  /** Stands in for the operand's `value`, and applies `use` to the value as it is before its conversion. */
  apply(use: Use): js.Expression;
  /** The value may not even be of its static type, as the `1` of `test ? 1 : nil` is no optional. */
  readonly mayLackType: boolean;
}
