// Cadence frames come from the engine's own stack, so a run that succeeds pays nothing for them.

import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Positions } from "../linking/module.ts";
import type { Unit } from "../linking/unit.ts";

export interface Frame {
  /** `Contract.Type.function`. */
  name: string;
  /** Absent in a script or a transaction. */
  contract?: string;
  path: string;
  line: number;
  column: number;
}

/** `    at name (file:1:2)` and `    at file:1:2` in V8, `name@file:1:2` elsewhere. */
const STACK_LINE = /^(?:\s+at (?:[^(]*? \()?|[^@\s]*@)(.+?):(\d+):(\d+)\)?$/;

const decoded = new WeakMap<Positions, SourceMapSegment[][]>();

export function framesOf(error: Error, units: readonly Unit[]): Frame[] {
  // A message may hold anything, the text of another stack included.
  const stack = (error.stack ?? "").replace(error.message, "");
  return stack.split("\n").flatMap((text) => {
    const [, file = "", line, column] = STACK_LINE.exec(text) ?? [];
    return frameAt(file, Number(line) - 1, Number(column) - 1, units) ?? [];
  });
}

/** A host that applies source maps, as Node and Vitest can, has already put the Cadence file in the stack. */
function frameAt(file: string, line: number, column: number, units: readonly Unit[]): Frame | undefined {
  const isMapped = file.endsWith(".cdc");
  const unit = units.find(({ module }) => (isMapped ? isFileOf(file, module.path) : isSameUrl(file, module.url)));
  if (!unit) return undefined;
  const { positions, path } = unit.module;
  const lines = decoded.get(positions) ?? decode(positions.mappings);
  decoded.set(positions, lines);
  const segment = isMapped
    ? lines.flat().find((each) => each[2] === line && each[3] === column)
    : (lines[line]?.findLast(([start]) => start <= column) ?? lines[line]?.[0]);
  if (segment?.length !== 5) return undefined;
  const frame = { name: positions.names[segment[4]] ?? "", path, line: segment[2] + 1, column: segment[3] + 1 };
  return unit.location.name ? { ...frame, contract: unit.location.name } : frame;
}

function isSameUrl(file: string, url: string | undefined): boolean {
  return file === url || `file://${encodeURI(file)}` === url;
}

function isFileOf(file: string, path: string): boolean {
  const tail = `/${path.replaceAll("\\", "/").replace(/^(\.{0,2}\/)+/, "")}`;
  const whole = `/${file.replaceAll("\\", "/")}`;
  return whole.endsWith(tail) || whole.endsWith(encodeURI(tail));
}
