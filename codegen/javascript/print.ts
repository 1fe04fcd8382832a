import { generate, type State } from "astring";
import type { Node, Program } from "estree";
import { formatting } from "./formatting.ts";
import { originalName } from "./names.ts";

/** The Cadence that a node stands for. Without a frame, the node only serves that code, and no stack shows it. */
export interface Origin {
  /** Absent where it is that of the parent. */
  readonly offset?: number | undefined;
  readonly frame?: string | undefined;
}

declare module "estree" {
  interface BaseNodeWithoutComments {
    origin?: Origin | undefined;
  }
}

/** From this place of the output on, up to the next mark or the end of the line. Both numbers count from 0. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly origin: Origin;
  /** What Cadence calls the variable that stands here under another name. */
  readonly name: string | undefined;
}

type Change = Pick<Mark, "origin" | "name"> & { readonly offset: number };

/** These never open a line, which needs a mark even where the origin stays the same. */
const INLINE = new Set(["Identifier", "Literal", "MemberExpression", "CallExpression"]);

const nowhere: Origin = {};

function programOf(body: Program["body"]): Program {
  return { type: "Program", sourceType: "module", body };
}

export function print(body: Program["body"], comments = false): string {
  return generate(programOf(body), { generator: formatting, comments });
}

/** A node without an origin has its parent's, and the parent's resumes after each child. */
export function printMarked(body: Program["body"], comments: boolean): { code: string; marks: Mark[] } {
  const changes: Change[] = [];
  let current = nowhere;
  const marking = (write: (...values: never[]) => void, isInline: boolean) =>
    function (this: unknown, node: Node, state: State): void {
      const outer = current;
      const own = node.origin;
      if (own) current = own.offset === undefined ? { offset: outer.offset, frame: undefined } : own;
      const name = cadenceNameOf(node);
      if (own || name || !isInline) changes.push({ offset: state.output.length, origin: current, name });
      Reflect.apply(write, this, [node, state]);
      if (current !== outer) changes.push({ offset: state.output.length, origin: outer, name: undefined });
      current = outer;
    };
  const writers = Object.entries(formatting).map(([type, write]) => [type, marking(write, INLINE.has(type))]);
  const code = generate(programOf(body), { generator: Object.fromEntries(writers), comments });
  return { code, marks: toMarks(code, changes) };
}

function cadenceNameOf(node: Node): string | undefined {
  if (node.type === "ThisExpression") return "self";
  return node.type === "Identifier" ? originalName(node.name) : undefined;
}

function toMarks(code: string, changes: readonly Change[]): Mark[] {
  const marks: Mark[] = [];
  let line = 0;
  let lineStart = 0;
  let lineEnd = code.indexOf("\n");
  changes.forEach(({ offset, origin, name }, index) => {
    while (lineEnd >= 0 && offset > lineEnd) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf("\n", lineStart);
    }
    const previous = marks.at(-1);
    const isRedundant = previous?.line === line ? previous.origin === origin && !name : origin.offset === undefined;
    const coversNothing = changes[index + 1]?.offset === offset || offset === lineEnd || code[offset] === ";";
    if (!isRedundant && !coversNothing) marks.push({ line, column: offset - lineStart, origin, name });
  });
  return marks;
}
