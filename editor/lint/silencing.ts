// Comments that silence warnings. The first form is also that of Flow's linter.
//
//     // lint-disable-next unused-result, hardcoded-address
//     pay(0x01)
//     pay(0x02) // lint-disable-line hardcoded-address -- the treasury never moves

import type { Span } from "../../frontend/source-file.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import { type IndexedProgram, isKind } from "../indexing/indexed-program.ts";
import type { TextEdit } from "../text/edits.ts";
import type { Rule } from "./rules/rule.ts";

const directivePattern = /^\/\/\s*lint-disable-(next|line)(?:-line)?(?=\s|$)((?:[\s,]+\w[\w-]*)*)/;

interface Directive {
  /** Codes and categories. Without any, it silences every rule. */
  readonly names: readonly string[];
  readonly namesEnd: number;
}

export class Silencing {
  readonly #program: IndexedProgram;
  /** By the line that they silence. */
  readonly #directives = new Map<number, Directive[]>();

  constructor(program: IndexedProgram) {
    this.#program = program;
    if (!program.checked.file.text.includes("lint-disable-")) return;
    for (const comment of program.tokens.comments) {
      const [whole = "", form, list = ""] = directivePattern.exec(comment.text) ?? [];
      if (!form) continue;
      const line = this.#lineOf((form === "next" && program.tokens.from(comment.end)) || comment);
      const directive = { names: list.match(/[^\s,]+/g) ?? [], namesEnd: comment.start + whole.length };
      this.#directives.set(line, [...(this.#directives.get(line) ?? []), directive]);
    }
  }

  /** A comment about the first line of a statement holds for its other lines too, but not for the statements in it. */
  covers({ code, category }: Rule, node: Node, span: Span): boolean {
    if (this.#directives.size === 0) return false;
    return [span, this.#statementOf(node)]
      .flatMap((place) => this.#directives.get(this.#lineOf(place)) ?? [])
      .some(({ names }) => names.length === 0 || names.includes(code) || names.includes(category));
  }

  editFor(code: string, node: Node): TextEdit {
    const statement = this.#statementOf(node);
    const [existing] = this.#directives.get(this.#lineOf(statement)) ?? [];
    if (existing) return { start: existing.namesEnd, end: existing.namesEnd, text: `, ${code}` };
    const { text } = this.#program.checked.file;
    const { start } = this.#documentationOf(statement) ?? statement;
    const indentation = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
    const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
    return { start, end: start, text: `// lint-disable-next ${code}${lineBreak}${indentation}` };
  }

  /** The nearest that starts a line. A line of comment within an expression could change how that is parsed. */
  #statementOf(node: Node): Node {
    const program = this.#program;
    const statements = [node, ...program.ancestorsOf(node)].filter((each) => isListed(each, program.parentOf(each)));
    return statements.find((each) => program.tokens.startsLine(each)) ?? statements[0] ?? node;
  }

  /** The first line of its doc comment, which another comment in between would cut off. */
  #documentationOf({ start }: Span): Span | undefined {
    const { tokens } = this.#program;
    const comments = tokens.commentsIn({ start: tokens.before(start)?.end ?? 0, end: start });
    return comments[comments.findLastIndex(({ text }) => !/^\/(\/\/|\*\*)/.test(text)) + 1];
  }

  #lineOf({ start }: Span): number {
    return this.#program.checked.file.positionAt(start).line;
  }
}

/** Whether it is one of a list of statements, declarations or conditions. */
function isListed(node: Node, parent: Node | undefined): boolean {
  if (parent?.kind === "Switch") return parent.cases.some(({ statements }) => statements.some((each) => each === node));
  return isKind(
    parent,
    "Program",
    "Composite",
    "Transaction",
    "Block",
    "Function",
    "SpecialFunction",
    "FunctionExpression",
  );
}
