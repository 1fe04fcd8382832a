// What follows a `=` or a label, on the same line or indented on the next.

import type { Span } from "../../../frontend/source-file.ts";
import { type Doc, group, hardline, indent, indentIfBreak, line, willBreak } from "./builders.ts";
import type { TokenReader } from "./token-reader.ts";

/** Starts a new line only where the author did. */
export function continuation(reader: TokenReader, print: () => Doc): Doc {
  return reader.startsLine() ? indent([reader.gap(hardline), print()]) : [reader.space(), print()];
}

/**
 * Also starts a new line where not even the start of the value would fit, unless the author has laid the value out.
 * The group of that line break is filed under `owner`.
 */
export function fittedContinuation(reader: TokenReader, print: () => Doc, owner: Span, isBroken: boolean): Doc {
  const shouldBreak = isBroken || reader.startsLine();
  const gap = reader.takeGap();
  const value = print();
  if (!shouldBreak && willBreak(value)) return [gap.print(" "), value];
  const id = Symbol();
  reader.groups.set(owner, id);
  return [group(indent(gap.print(line)), { id, shouldBreak }), indentIfBreak(value, { groupId: id })];
}
