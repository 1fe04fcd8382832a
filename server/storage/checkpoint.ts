// A checkpoint is a chain at one block: which lines of the log are its blocks, and its state. `state.json` holds the
// latest, and each named snapshot is one.

import type { SavedState } from "../../emulator/saved-state/format.ts";
import { loadState } from "../../emulator/saved-state/load-state.ts";
import { CadenceError } from "../../runtime-js/errors/error.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { ChainSettings } from "../execution/genesis.ts";
import { refuse } from "../model/errors.ts";
import type { Identifier } from "../model/records.ts";
import type { Branch } from "./block-log.ts";
import { readIfPresent, refuseDamaged } from "./files.ts";
import type { LogPosition } from "./log-index.ts";
import { contentOf, isSound } from "./record.ts";

export interface Checkpoint {
  readonly height: number;
  readonly blockId: Identifier;
  readonly branch: Branch;
  readonly state: SavedState;
}

/** The content of `state.json`. */
export interface Head extends Checkpoint {
  /** The version of cadence-js that has written it, and the later blocks too. */
  readonly release: string;
  readonly settings: ChainSettings;
  /** The blocks from here on continue the branch, and are not in the state yet. */
  readonly log: LogPosition;
  /** Their names. The place in this list gives the file. */
  readonly snapshots: readonly string[];
}

export function readCheckpoint<Content extends Checkpoint>(path: string): Content {
  const record = readIfPresent(path) ?? refuseDamaged(path, "it is missing");
  return isSound(record) ? JSON.parse(contentOf(record)) : refuseDamaged(path, "it does not match its checksum");
}

export function worldAt({ state }: Checkpoint, path: string, createWorld: () => World): World {
  const world = createWorld();
  try {
    loadState(world, state);
    return world;
  } catch (error) {
    if (!(error instanceof CadenceError)) throw error;
    refuse("unavailable", `cannot load ${path}: ${error.message}. Nothing has been changed`);
  }
}
