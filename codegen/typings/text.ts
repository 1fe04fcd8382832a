// Declarations are printed as text, since ESTree has no types. A user's names go in through this file.

import { Names } from "../javascript/names.ts";

/** TypeScript's own words for types, and the globals that declarations mention. */
const takenNames = [
  ..."abstract accessor any as asserts bigint boolean declare global infer intrinsic is keyof module".split(" "),
  ..."namespace never number object readonly string symbol type unique unknown".split(" "),
  ..."Array Map ReadonlyArray ReadonlyMap Uint8Array".split(" "),
];

/** Hands out names that TypeScript accepts for types and constants, each once. */
export function typeScriptNames(): Names {
  const names = new Names();
  for (const name of takenNames) names.permanent(name);
  return names;
}

/** Bare, `new` would start a constructor's signature. */
export function propertyKey(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && name !== "new" ? name : JSON.stringify(name);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function block(opening: string, lines: readonly string[], closing = "}"): string[] {
  return lines.length > 0 ? [opening, ...indented(lines), closing] : [opening + closing];
}
