// What follows a `=` or a label, on the same line or indented on the next.

import { type Doc, group, hardline, indent, indentIfBreak, line } from "./builders.ts";
import type { TokenReader } from "./token-reader.ts";

/** Starts a new line only where the author did. */
export function continuation(reader: TokenReader, print: () => Doc): Doc {
  return reader.startsLine() ? indent([reader.gap(hardline), print()]) : [reader.space(), print()];
}

/** Also starts a new line where not even the start of what follows would fit. */
export function fittedContinuation(reader: TokenReader, print: () => Doc, isBroken: boolean): Doc {
  const id = Symbol();
  const shouldBreak = isBroken || reader.startsLine();
  return [group(indent(reader.gap(line)), { id, shouldBreak }), indentIfBreak(print(), { groupId: id })];
}
