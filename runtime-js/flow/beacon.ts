import { sha3_256 } from "@noble/hashes/sha3.js";
import type { World } from "../chain/world.ts";
import { unmetered } from "../meter.ts";
import { ArrayValue, byteArray } from "../values/collections/array.ts";
import type { Contract } from "../values/composites/composite.ts";
import { readField, writeField } from "../values/composites/fields.ts";

/**
 * Gives `RandomBeaconHistory` a source for each committed block that it lacks. It writes to the fields, which the
 * official contract has too, and charges the running program nothing.
 */
export function catchUp(beacon: Contract, { blocks, seed }: World): void {
  const history = readField(beacon, "randomSourceHistory");
  if (!(history instanceof ArrayValue)) return;
  if (readField(beacon, "lowestHeight") === null) writeField(beacon, "lowestHeight", 1);
  for (let height = Number(readField(beacon, "lowestHeight")) + history.length; height <= blocks.height; height++) {
    const source = sha3_256(new TextEncoder().encode(`beacon ${seed} ${height}`));
    unmetered(() => history.append(byteArray(source), history.$type.element));
  }
}
