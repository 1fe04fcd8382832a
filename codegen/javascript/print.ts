import { generate, type State } from "astring";
import type { Node, Program } from "estree";
import { layout } from "./layout.ts";
import { originalName } from "./names.ts";

/** The Cadence that a node stands for. Without a frame, the node only serves that code, and no stack shows it. */
export interface Origin {
  /** Absent where it is that of the parent. */
  readonly offset?: number | undefined;
  readonly frame?: string;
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

const nowhere: Origin = {};

function programOf(body: Program["body"]): Program {
  return { type: "Program", sourceType: "module", body };
}

export function print(body: Program["body"]): string {
  return generate(programOf(body), { generator: layout });
}

/** A node without an origin has its parent's, and the parent's resumes after each child. */
export function printMarked(
  body: Program["body"],
  origins: ReadonlyMap<Node, Origin>,
): { code: string; marks: Mark[] } {
  const changes: Change[] = [];
  let current = nowhere;
  const marking = Object.entries(layout).map(([type, write]) => [
    type,
    function (this: unknown, node: Node, state: State): void {
      const outer = current;
      const own = origins.get(node);
      if (own) current = own.offset === undefined ? { offset: outer.offset } : own;
      const name = cadenceNameOf(node);
      changes.push({ offset: state.output.length, origin: current, name });
      Reflect.apply(write, this, [node, state]);
      if (current !== outer) changes.push({ offset: state.output.length, origin: outer, name: undefined });
      current = outer;
    },
  ]);
  const code = generate(programOf(body), { generator: Object.fromEntries(marking) });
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
  for (const [index, { offset, origin, name }] of changes.entries()) {
    while (lineEnd >= 0 && offset > lineEnd) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf("\n", lineStart);
    }
    const previous = marks.at(-1);
    const isRedundant = previous?.line === line ? previous.origin === origin && !name : origin.offset === undefined;
    const coversNothing = changes[index + 1]?.offset === offset || offset === lineEnd || code[offset] === ";";
    if (!isRedundant && !coversNothing) marks.push({ line, column: offset - lineStart, origin, name });
  }
  return marks;
}
