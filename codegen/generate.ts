// One generator, two wrappers: a function body that the emulator evaluates, and an ES module (`module.ts`).

import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { ModuleContext } from "./context.ts";
import { programBody } from "./declarations/program.ts";
import type * as js from "./javascript/builders.ts";
import { type Mark, type Origin, print, printMarked } from "./javascript/print.ts";

export const LINK_PARAMETERS = ["$runtime", "$link"];

/** Maps emitted code to Cadence as a source map does, but each name is that of the enclosing Cadence function. */
export interface Positions {
  readonly names: readonly string[];
  readonly mappings: string;
}

export function generateBody(program: CheckedProgram): string {
  return print(programBody(new ModuleContext(program, undefined)));
}

/** For the text of `generateBody`, once `linesBefore` others stand above it. */
export function positionsOfBody(program: CheckedProgram, linesBefore: number): Positions {
  const origins = new Map<js.Node, Origin>();
  const { marks } = printMarked(programBody(new ModuleContext(program, origins)), origins);
  return positionsOf(program, marks, linesBefore);
}

export function positionsOf({ file }: CheckedProgram, marks: readonly Mark[], linesBefore: number): Positions {
  const names = new Map<string, number>();
  const lines: SourceMapSegment[][] = [];
  for (const { line, column, origin } of marks) {
    while (lines.length <= line + linesBefore) lines.push([]);
    if (!origin) {
      lines.at(-1)?.push([column]);
      continue;
    }
    const name = names.get(origin.frame) ?? names.size;
    names.set(origin.frame, name);
    const position = file.positionAt(origin.offset);
    lines.at(-1)?.push([column, 0, position.line - 1, position.column - 1, name]);
  }
  return { names: [...names.keys()], mappings: encode(lines) };
}
