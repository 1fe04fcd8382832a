import { DiagnosticList } from "../../diagnostics/diagnostic-list.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Diagnostic } from "../../types/diagnostics/diagnostic.ts";
import type { SyntaxCode } from "../errors/codes.ts";
import { syntaxFindings } from "../errors/details.ts";
import { ParseError } from "../errors/parse-error.ts";
import { tokenize } from "../lexer/lexer.ts";
import { syntaxLimits } from "../limits.ts";
import type { Token } from "../tokens.ts";
import type { Expression, Program, TypeNode } from "../tree.ts";
import { Cursor } from "./cursor.ts";
import { parseTopLevel } from "./declarations.ts";
import { parseExpression as readExpression } from "./expressions.ts";
import { parseType as readType } from "./types.ts";

const fileNamePattern = /^[^\n{}"]*\.cdc$/;

export interface Parsed {
  /** Where there are diagnostics, it lacks the parts that could not be read. */
  readonly program: Program;
  readonly diagnostics: Diagnostic[];
}

/** An editor gives `repairedTokens` to be read in place of the file's own. */
export function parse(file: SourceFile, repairedTokens?: readonly Token[]): Parsed & { tokens: readonly Token[] } {
  const { node: declarations = [], diagnostics, tokens } = read(file, parseTopLevel, repairedTokens);
  const [first] = diagnostics;
  if (first && fileNamePattern.test(file.text))
    first.hint = "this is the name of a file: pass the source that the file holds";
  return { program: { kind: "Program", start: 0, end: file.text.length, declarations }, diagnostics, tokens };
}

/** Reads a text that is one expression. The expression is absent where there are diagnostics. */
export function parseExpression(file: SourceFile): { expression: Expression | undefined; diagnostics: Diagnostic[] } {
  const { node, diagnostics } = read(file, readExpression);
  return { expression: diagnostics.length === 0 ? node : undefined, diagnostics };
}

/** Reads a text that is one type, without `@`. The type is absent where there are diagnostics. */
export function parseType(file: SourceFile): { type: TypeNode | undefined; diagnostics: Diagnostic[] } {
  const { node, diagnostics } = read(file, readType);
  return { type: diagnostics.length === 0 ? node : undefined, diagnostics };
}

function read<Node>(file: SourceFile, rule: (cursor: Cursor) => Node, givenTokens?: readonly Token[]) {
  const errors: ParseError[] = [];
  let node: Node | undefined;
  let tokens: readonly Token[] = [];
  try {
    tokens = givenTokens ?? tokenize(file.text, errors);
    const cursor = new Cursor(file.text, tokens, errors);
    node = rule(cursor);
    if (!cursor.at("end")) throw cursor.expected("nothing");
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) throw thrown;
    errors.push(thrown);
  }
  return { node, tokens, diagnostics: toDiagnostics(file, errors) };
}

/** The diagnostics in source order. Of several errors at one offset, only the first is kept. */
function toDiagnostics(file: SourceFile, errors: ParseError[]): Diagnostic[] {
  const list = new DiagnosticList<SyntaxCode>(file);
  let lastStart = -1;
  for (const error of errors.sort((left, right) => left.start - right.start)) {
    if (error.start === lastStart) continue;
    lastStart = error.start;
    if (list.items.length === syntaxLimits.diagnostics) {
      const message = `more syntax errors follow; the limit for one file is ${syntaxLimits.diagnostics}`;
      list.report("syntax-limit", error, message);
      break;
    }
    const diagnostic = list.report(error.code, error, error.message, { hint: error.hint });
    if (error.details) syntaxFindings.set(diagnostic, error.details);
  }
  return list.items;
}
