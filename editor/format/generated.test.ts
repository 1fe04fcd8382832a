// Programs from the grammar, with comments and line breaks at random places.

import fc from "fast-check";
import { expect, test } from "vitest";
import { Grammar } from "../../docs/support/ebnf.ts";
import { generatorOf } from "../../docs/support/generate.ts";
import { codeBlocksOf, readPage } from "../../docs/support/page.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import { applyEdits } from "../text/edits.ts";
import { format } from "./format.ts";

const blocks = codeBlocksOf(readPage("grammar.md")).filter(({ language }) => language === "ebnf");
const grammar = new Grammar(blocks.map(({ text }) => text).join(""));

const surroundings = {
  program: (text) => text,
  blocks: (text) => `transaction {${text} }`,
  member: (text) => `struct S {${text} }`,
  statement: (text) => `fun main() {\n${text}\n;next()}`,
  expression: (text) => `let a =${text}`,
  type: (text) => `let a:${text} = b`,
};

const insertions = [
  ...[" ", "\n", "\n\n\n", ";", "\n\t"],
  ...["/* note */", " /** note */ ", "/* note\n  goes on */", "\n  /* note\n  goes on */\n", "\n/* note */ "],
  ...["// note\n", " /// note \n", "\n// note\n", "\n\n/// note\n\n"],
];

const parsed = (text) => parse(new SourceFile(text, "test.cdc"));
const parses = (text) => parsed(text).diagnostics.length === 0;
const formatted = (text) => format(new SourceFile(text, "test.cdc")).text;

/** Makes each insertion after which the text still parses. */
function withInsertions(program, choices) {
  return choices.reduce((text, [place, insertion, isBefore], number) => {
    const { tokens } = parsed(text);
    const { start, end } = tokens[place % tokens.length];
    const offset = isBefore ? start : end;
    const edited = applyEdits(text, [{ start: offset, end: offset, text: insertion.replace("note", `note${number}`) }]);
    return parses(edited) ? edited : text;
  }, program);
}

/** Without positions and white space. */
function treeOf(text) {
  return JSON.stringify(parsed(text).program, (key, value) => {
    if (key === "start" || key === "end") return undefined;
    return key === "documentation" || typeof value === "bigint" ? String(value).replace(/\s/g, "") : value;
  });
}

/** Code and comments, in their order. */
const charactersOf = (text) => text.replace(/[\s,;]/g, "");

test.for(Object.entries(surroundings))(
  "a generated %s keeps its tree and comments, and a second pass changes nothing",
  { timeout: 120_000 },
  ([rule, surround]) => {
    const generate = generatorOf(grammar, 1);
    // Long names make the lines too wide.
    const widen = (text, index) =>
      index % 2 ? text.replace(/(?<= )[abnxzEFT]\w*(?= )(?<!\b[a-z]{2,})/g, `$&${"_".repeat(24)}`) : text;
    const programs = Array.from({ length: 300 }, () => surround(generate(rule).text))
      .map(widen)
      .filter(parses);
    expect(programs.length).toBeGreaterThan(200);
    const choices = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...insertions), fc.boolean()), { maxLength: 8 });
    const property = fc.property(fc.constantFrom(...programs), choices, (program, chosen) => {
      const text = withInsertions(program, chosen);
      const result = formatted(text);
      expect(result, text).toBeDefined();
      expect(treeOf(result), text).toBe(treeOf(text));
      expect(charactersOf(result), text).toBe(charactersOf(text));
      expect(formatted(result), text).toBe(result);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);
