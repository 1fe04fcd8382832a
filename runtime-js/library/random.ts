import type { NumberType } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { change } from "../core/journal.ts";
import { spend } from "../core/meter.ts";
import { type CadenceNumber, represent } from "../numbers/index.ts";
import { running } from "../world/execution.ts";

const DRAW_COST = 16;

/** The chain's seed and the count of draws so far decide each number, so a run repeats. */
export function revertibleRandom(modulo: CadenceNumber | undefined, type: NumberType): CadenceNumber {
  const limit = modulo === undefined ? (type.maximum ?? 0n) + 1n : BigInt(modulo);
  if (limit === 0n) fail("zero-modulo", "modulo argument cannot be zero");
  const bits = (limit - 1n).toString(2).length;
  for (;;) {
    let drawn = 0n;
    for (let filled = 0; filled < bits; filled += 64) drawn = (drawn << 64n) | draw();
    // Rejecting what is too large, where a remainder would do, keeps every result equally likely.
    const candidate = BigInt.asUintN(bits, drawn);
    if (candidate < limit) return represent(type, candidate);
  }
}

/** SplitMix64. */
function draw(): bigint {
  spend(DRAW_COST);
  const execution = running();
  const { seed, counters } = execution.world;
  execution.draws = ++change(counters).draws;
  let mixed = BigInt.asUintN(64, BigInt(seed) + BigInt(execution.draws) * 0x9e3779b97f4a7c15n);
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
  mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
  return mixed ^ (mixed >> 31n);
}
