// Holds `grammar.md` and the parser to each other.

import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../frontend/source-file.ts";
import { parse, parseExpression } from "../frontend/syntax/parser/parse.ts";
import { keywords } from "../frontend/syntax/tokens.ts";
import { Grammar, partsOf } from "./support/ebnf.ts";
import { generatorOf } from "./support/generate.ts";
import { codeBlocksOf, readPage, rowsOf } from "./support/page.ts";
import { recognizerOf } from "./support/recognize.ts";

const root = new URL("../", import.meta.url);
const page = readPage("grammar.md");
const blocks = codeBlocksOf(page).filter(({ language }) => language === "ebnf");
const grammar = new Grammar(blocks.map(({ text }) => text).join(""));
const fitsGrammar = recognizerOf(grammar, "program");

const parsed = (text) => parse(new SourceFile(text, "test.cdc"));
const errorsIn = (text) => parsed(text).diagnostics.map(({ message }) => message);
const codeIn = (cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code.replaceAll("⏎", "\n"));
const inFunction = (statements) => `fun main() {\n${statements}\n}`;

test("every rule that is used is defined, and every rule is reached from `program` or `SPACE`", () => {
  const reached = new Set(["program", "SPACE"]);
  for (const name of reached) for (const term of partsOf(grammar.rule(name))) reached.add(term.name ?? name);
  expect([...reached].sort()).toEqual([...grammar.rules.keys()].sort());
});

describe("generated programs", () => {
  /** The constructs that lie deep in a program also get sentences of their own. */
  const surroundings = {
    program: (text) => text,
    declaration: (text) => text,
    blocks: (text) => `transaction {${text} }`,
    event: (text) => text,
    member: (text) => `struct S {${text} }`,
    statement: inFunction,
    expression: (text) => `let a =${text}`,
    literal: (text) => `let a =${text}`,
    type: (text) => `let a:${text} = b`,
    keyword: (text) => `struct S { let${text}: T }`,
    unused_keyword: (text) => `struct S { let${text}: T }`,
  };

  /** What the page says in words. Each pattern is wider than its rule. */
  const furtherRules = {
    lineBreakAfterVoid: /\(\s+\)[ )]*(\/[/*].*)?\s*\n/,
    expressionGoesOn: /(attach|as[?!]? .*fun).*\n\s*[([!]/s,
    pathReadAsDivision: /\n\s*\/\w/,
    longEscape: /\\u\{\w{9}/,
    openBracketInTypeArguments: /<\s+[([].*>\s+\(/s,
  };
  const mayBreakFurtherRule = ({ text, nested }) =>
    nested.has("template") || Object.values(furtherRules).some((pattern) => pattern.test(text));

  const generate = generatorOf(grammar, 1);
  const candidates = Object.entries(surroundings).flatMap(([rule, surround]) =>
    Array.from({ length: 600 }, () => generate(rule)).map((sentence) => ({
      ...sentence,
      program: surround(sentence.text),
    })),
  );
  const sentences = candidates.filter((sentence) => !mayBreakFurtherRule(sentence) && fitsGrammar(sentence.program));

  test("parse without an error, unless they pass a limit on nesting", () => {
    const outcomes = sentences
      .map(({ program }) => ({ program, diagnostics: parsed(program).diagnostics }))
      .filter(({ diagnostics }) => diagnostics[0]?.code !== "syntax-limit");
    expect(outcomes.filter(({ diagnostics }) => diagnostics.length > 0)).toEqual([]);
    expect(outcomes.length).toBeGreaterThan(0.9 * candidates.length);
  });

  test("use every part of every rule", () => {
    const used = new Set(sentences.flatMap(({ terms }) => [...terms]));
    const neglected = [...grammar.rules].filter(([, rule]) => partsOf(rule).some((term) => !used.has(term)));
    expect(neglected.map(([name]) => name)).toEqual([]);
  });

  test("have every kind of node of the syntax tree", () => {
    const declarations = readFileSync(new URL("frontend/syntax/tree.ts", root), "utf8").match(/readonly kind: .*/g);
    const declared = new Set(declarations.join().match(/(?<=")\w+(?=")/g));
    const kindsIn = (node) =>
      node instanceof Object ? [node.kind ?? [], ...Object.values(node).map(kindsIn)].flat() : [];
    expect(new Set(sentences.flatMap(({ program }) => kindsIn(parsed(program).program)))).toEqual(declared);
  });
});

test("the examples and the golden cases fit the grammar exactly if they parse", () => {
  const files = ["examples", "golden/cases"]
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".cdc"));
  expect(files.length).toBeGreaterThan(30);
  for (const file of files) {
    const text = readFileSync(new URL(file, root), "utf8");
    expect(fitsGrammar(text), file).toBe(errorsIn(text).length === 0);
  }
});

test("the keywords are the parser's", () => {
  const listed = [...grammar.rules.values()].flatMap(partsOf).flatMap(({ text }) => text?.match(/^[a-z]+$/) ?? []);
  for (const word of new Set([...keywords.keys(), ...listed])) {
    const program = `let ${word} = 1`;
    expect(fitsGrammar(program), program).toBe(errorsIn(program).length === 0);
  }
});

describe("the precedence table", () => {
  const operators = rowsOf(page, "Operators").flatMap(([forms, side], row) =>
    codeIn(forms).map((form) => ({ form, side, row })),
  );

  function shapeOf(text) {
    const { expression, diagnostics } = parseExpression(new SourceFile(text, "test.cdc"));
    expect(diagnostics, text).toEqual([]);
    return JSON.stringify(expression, (key, value) => (key === "start" || key === "end" ? undefined : value));
  }

  test("says which of two operators gets the operand between them", () => {
    for (const first of operators.filter(({ form }) => form.endsWith("y"))) {
      for (const second of operators.filter(({ form }) => form.startsWith("x"))) {
        const [before, after] = [first.form.slice(0, -1), second.form.slice(1)];
        const firstWins = first.row === second.row ? first.side === "left" : first.row < second.row;
        const grouped = firstWins ? `(${before}m)${after}` : `${before}(m${after})`;
        expect(shapeOf(`${before}m${after}`), grouped).toBe(shapeOf(grouped));
      }
    }
  });

  test.for([
    ["prefix_operator", (operator) => new RegExp(`^${operator}.*y$`)],
    ["binary_operator", (operator) => new RegExp(`^x ${operator} y$`)],
  ])("has every %s", ([rule, patternFor]) => {
    for (const { terms } of grammar.rule(rule).terms) {
      const spelling = terms[1]?.kind === "~" ? terms[0].text + terms[2].text : terms[0].text;
      const pattern = patternFor(spelling.replace(/\W/g, "\\$&"));
      expect(operators.map(({ form }) => form)).toContainEqual(expect.stringMatching(pattern));
    }
  });
});

test.for(rowsOf(page, "Rule"))("%s", ([, refused, accepted]) => {
  expect(errorsIn(inFunction(codeIn(refused)))).not.toEqual([]);
  expect(errorsIn(inFunction(codeIn(accepted)))).toEqual([]);
});

test.for(rowsOf(page, "Slip"))("%s", ([, example]) => {
  const program = inFunction(codeIn(example));
  expect([errorsIn(program), fitsGrammar(program)]).toEqual([[], false]);
});
