import { sha3_256 } from "@noble/hashes/sha3.js";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { ArrayValue, byteArray } from "../../runtime-js/values/collections/array.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import { readField, readIfSet, writeField } from "../../runtime-js/values/composites/fields.ts";
import type { World } from "../../runtime-js/world/world.ts";

/**
 * The history grows with every block, and a server makes blocks without end. It also loads the contract just to measure
 * or list the service account. So on these chains the history stays as it is, until a program could read it.
 */
export const pausedBeacons = new WeakSet<World>();

/** Comes within a run. */
export function resumeBeacon(world: World): void {
  if (pausedBeacons.delete(world)) world.network.beginRun();
}

/**
 * Gives `RandomBeaconHistory` a source for each committed block that it lacks. It writes to the fields, which the
 * official contract has too, and charges the running program nothing.
 */
export function catchUp(beacon: Composite, world: World): void {
  const { blocks, seed } = world;
  const history = readIfSet(beacon, "randomSourceHistory");
  if (!(history instanceof ArrayValue) || pausedBeacons.has(world)) return;
  if (readField(beacon, "lowestHeight") === null) writeField(beacon, "lowestHeight", 1);
  for (let height = Number(readField(beacon, "lowestHeight")) + history.length; height <= blocks.height; height++) {
    unmetered(() => history.append(byteArray(sourceAt(seed, height)), history.$type.element));
  }
}

/** Each test file has a chain that starts alike, and what a script has caught up on is undone as it ends. */
const sources = new Map<string, Uint8Array>();
const MOST_SOURCES = 4096;

function sourceAt(seed: World["seed"], height: number): Uint8Array {
  const text = `beacon ${seed} ${height}`;
  const source = sources.get(text) ?? sha3_256(new TextEncoder().encode(text));
  if (sources.size >= MOST_SOURCES) sources.clear();
  sources.set(text, source);
  return source;
}
