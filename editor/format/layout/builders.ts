// Prettier's documents describe text with possible line breaks, and its printer chooses among them.

import { builders, printer, utils } from "prettier/doc";

export type Doc = builders.Doc;

export const { breakParent, conditionalGroup, fill, group, hardline, ifBreak, indent, indentIfBreak } = builders;
export const { join, line, lineSuffix, literalline, softline } = builders;
export const { willBreak } = utils;

export function render(doc: Doc): string {
  return printer.printDocToString(doc, { printWidth: 100, tabWidth: 4 }).formatted;
}
