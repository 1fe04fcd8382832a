import { GENERATOR, generate, type State } from "astring";
import type { Node, Program } from "estree";

/** The Cadence that a node stands for. `null` hides a node, so that no frame points at it. */
export type Origin = { readonly offset: number; readonly frame: string } | null;

/** From this place of the output on, up to the next mark or the end of the line. Both numbers count from 0. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly origin: Origin;
}

function programOf(body: Program["body"]): Program {
  return { type: "Program", sourceType: "module", body };
}

export function print(body: Program["body"]): string {
  return generate(programOf(body));
}

/** A node without an origin has its parent's, and the parent's resumes after each child. */
export function printMarked(
  body: Program["body"],
  origins: ReadonlyMap<Node, Origin>,
): { code: string; marks: Mark[] } {
  const changes: { offset: number; origin: Origin }[] = [];
  let current: Origin = null;
  const marking = Object.entries(GENERATOR).map(([type, write]) => [
    type,
    function (this: unknown, node: Node, state: State): void {
      const outer = current;
      const own = origins.get(node);
      if (own !== undefined) current = own;
      changes.push({ offset: state.output.length, origin: current });
      Reflect.apply(write, this, [node, state]);
      if (current !== outer) changes.push({ offset: state.output.length, origin: outer });
      current = outer;
    },
  ]);
  const code = generate(programOf(body), { generator: Object.fromEntries(marking) });
  return { code, marks: toMarks(code, changes) };
}

function toMarks(code: string, changes: readonly { offset: number; origin: Origin }[]): Mark[] {
  const marks: Mark[] = [];
  let line = 0;
  let lineStart = 0;
  let lineEnd = code.indexOf("\n");
  for (const [index, { offset, origin }] of changes.entries()) {
    while (lineEnd >= 0 && offset > lineEnd) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf("\n", lineStart);
    }
    const previous = marks.at(-1);
    const isRedundant = previous?.line === line ? previous.origin === origin : origin === null;
    const coversNothing = changes[index + 1]?.offset === offset || offset === lineEnd || code[offset] === ";";
    if (!isRedundant && !coversNothing) marks.push({ line, column: offset - lineStart, origin });
  }
  return marks;
}
