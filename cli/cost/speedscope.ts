// The profile, in the format that https://www.speedscope.app/file-format-schema.json describes.

import type { StackCosts } from "../../testing/cost/data.ts";

interface Frame {
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
}

/** Each sample is a stack of functions with a line on top, and weighs what that line has cost there. */
export function speedscopeProfile(stacks: readonly StackCosts[]): string {
  const frames: Frame[] = [];
  const indices = new Map<string, number>();
  const indexOf = (frame: Frame): number => {
    const key = JSON.stringify(frame);
    const index = indices.get(key) ?? frames.push(frame) - 1;
    indices.set(key, index);
    return index;
  };
  const paths: number[][] = [];
  const samples: number[][] = [];
  const weights: number[] = [];
  for (const { name, path: file, line: declaredAt, caller, lines } of stacks) {
    const callers = caller === undefined ? [] : (paths[caller] ?? []);
    const path = [...callers, indexOf(declaredAt === 0 ? { name, file } : { name, file, line: declaredAt })];
    paths.push(path);
    for (const [line, cost] of lines) {
      samples.push([...path, indexOf(line === 0 ? { name: "(network)" } : { name: `${file}:${line}`, file, line })]);
      weights.push(Number(cost.toFixed(4)));
    }
  }
  const endValue = weights.reduce((sum, weight) => sum + weight, 0);
  const name = "Computation, in Flow's units";
  return `${JSON.stringify({
    $schema: "https://www.speedscope.app/file-format-schema.json",
    exporter: "cadence-js",
    name,
    shared: { frames },
    profiles: [{ type: "sampled", name, unit: "none", startValue: 0, endValue, samples, weights }],
  })}\n`;
}
