import { defaultLimits } from "../meter.ts";
import { CadenceError } from "./error.ts";
import { World } from "./world.ts";

export interface ChainOptions {
  /** Leaves out Flow's standard contracts. */
  bare?: boolean | undefined;
  /** How much work one transaction or script may do, in turns of a small loop. */
  computeLimit?: number | undefined;
  /** How deep calls may nest. */
  depthLimit?: number | undefined;
  /** Decides what `revertibleRandom` gives. */
  seed?: number | undefined;
}

export function createWorld({ computeLimit, depthLimit, seed }: ChainOptions): World {
  const world = new World();
  world.limits = {
    compute: wholeNumber("computeLimit", computeLimit ?? defaultLimits.compute, 1),
    depth: wholeNumber("depthLimit", depthLimit ?? defaultLimits.depth, 1),
  };
  world.seed = wholeNumber("seed", seed ?? 0, 0);
  return world;
}

function wholeNumber(option: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new CadenceError(
    "invalid-option",
    `\`${option}\` must be a whole number from ${least} up, not ${String(value)}`,
  );
}
