// The parser leaves out a statement that it cannot read, and gives up on a file whose braces do not add up. But that is
// how a file looks while it is typed. So it is parsed again, with whatever the parser asks for made up:
//
//     if let nft = collection.borrowNFT(id          if let nft = collection.borrowNFT(id) {}
//
// Made-up tokens have no width, so each offset in the tree is one in the user's text.

import type { SourceFile } from "../../../frontend/source-file.ts";
import { type SyntaxRule, syntaxFindings } from "../../../frontend/syntax/errors/details.ts";
import { parse } from "../../../frontend/syntax/parser/parse.ts";
import { Gap, type Token } from "../../../frontend/syntax/tokens.ts";
import type { Program } from "../../../frontend/syntax/tree.ts";
import { withPairedBrackets } from "./brackets.ts";
import { madeUpTokens } from "./made-up-tokens.ts";
import { readableTokens } from "./readable-tokens.ts";

/** A construct may lack several parts, and the parser asks for one at a time. */
const MOST_ROUNDS = 5;

/** The shortest code that meets each of the parser's expectations. Brackets are paired by now, so a list that does not end lacks a comma. */
const fillers: Partial<Record<SyntaxRule, string>> = {
  "access-kind": "all",
  argument: "_",
  "arguments-end": ",",
  "arguments-start": "()",
  "array-end": ",",
  "attach-to": " to _",
  "block-start": " {}",
  "body-start": " {}",
  "case-colon": ": _",
  "cases-start": " {}",
  "conditional-colon": " : _",
  "dictionary-end": ",",
  "entry-colon": ": _",
  expression: " _",
  "field-colon": ": _",
  "guard-else": " else {}",
  "loop-in": " in _",
  "mapping-arrow": " -> _",
  "member-name": "_",
  "members-start": " {}",
  "nested-type-name": "_",
  "parameter-colon": ": _",
  "parameters-end": ",",
  "parameters-start": "()",
  "reference-start": " &_",
  "remove-from": " from _",
  "transaction-start": " {}",
  type: "_",
  "variable-value": " = _",
};

/** It still lacks what no added token can mend. */
export function repairedTree(file: SourceFile): Program {
  let tokens = withPairedBrackets(file.text, readableTokens(file.text)).flatMap(withMemberName);
  for (let round = 1; ; round++) {
    const { program, diagnostics } = parse(file, tokens);
    const fillerBefore = new Map<Token | undefined, string>();
    for (const diagnostic of diagnostics) {
      const { rule, found } = syntaxFindings.get(diagnostic) ?? {};
      const filler = rule && fillers[rule];
      if (found && filler) fillerBefore.set(found, filler);
    }
    if (fillerBefore.size === 0 || round === MOST_ROUNDS) return program;
    tokens = tokens.flatMap((token, index, all) => {
      const filler = fillerBefore.get(all[index + 1]);
      return filler ? [token, ...madeUpTokens(filler, token)] : token;
    });
  }
}

/** The word on the line after a `.` starts the next statement, and is not the member's name. */
function withMemberName(token: Token, index: number, all: readonly Token[]): Token[] {
  const endsLine = ((all[index + 1]?.gap ?? 0) & Gap.hasLineBreak) !== 0;
  return endsLine && (token.kind === "." || token.kind === "?.") ? [token, ...madeUpTokens("_", token)] : [token];
}
