// Benchmarks that are kept outside this repository, and bring their own runner.

import { join } from "node:path";
import { pathInPackage, runNode } from "../harness/command.js";

export const needs = ["benchmarks", "reference"];

export const columns = ["Beside the reference", "Ratio"];

/** The runner's last line reads "warm 115.0x, worst 25.5x, first 19.5x". */
export function measure({ benchmarks, reference }) {
  const printed = runNode([join(benchmarks, "run.mjs"), "--reference", reference], pathInPackage("."));
  const summary = printed.trimEnd().split("\n").at(-1);
  return Array.from(summary.matchAll(/(\w+) ([\d.]+)x/g), ([, name, ratio]) => [name, Number(ratio)]);
}
