// A program without its comments and the values of its literals. These two have one outline:
//
//     vault.withdraw(amount: 1.5) // rent
//     vault.withdraw(amount: 20.0)

import { isLiteral, type Literal, type LiteralValue, literalValue } from "../../codegen/analysis/literals.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { Gap, type Token } from "../../frontend/syntax/tokens.ts";
import { typeId } from "../../frontend/types/identifiers.ts";

export interface Outline {
  /** All of the source that the emitted code depends on, but for `values`. */
  readonly text: string;
  /** In the order of the source. A number in a type or in an import is no literal. */
  readonly literals: readonly Literal[];
  readonly values: readonly LiteralValue["value"][];
}

const SPACE = Gap.present | Gap.startsWithSpace;

export function outlineOf({ file, facts }: CheckedProgram, tokens: readonly Token[]): Outline {
  const byStart = new Map<number, { node: Literal; meaning: LiteralValue }>();
  facts.expressionTypes.forEach((type, node) => {
    if (isLiteral(node)) byStart.set(node.start, { node, meaning: literalValue(node, type) });
  });
  const literals: Literal[] = [];
  const values: LiteralValue["value"][] = [];
  let text = "";
  let lastLine = 0;
  let lastEnd = 0;
  for (const { kind, start, end, gap, documentation } of tokens) {
    if (start < lastEnd || kind === "end") continue;
    const literal = byStart.get(start);
    // A gap may end a statement, the meter is told of lines, and a doc comment changes where the code's lines break.
    const { line } = file.positionAt(start);
    if (line !== lastLine || documentation || (gap !== Gap.none && gap !== SPACE))
      text += `\n${line} ${gap}${documentation ? "*" : ""} `;
    else if (gap === SPACE) text += " ";
    lastLine = line;
    text += literal ? `\0${typeId(literal.meaning.type)}\0` : file.text.slice(start, end);
    lastEnd = literal ? literal.node.end : end;
    if (!literal) continue;
    literals.push(literal.node);
    values.push(literal.meaning.value);
  }
  return { text, literals, values };
}
