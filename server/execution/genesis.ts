import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import { createCompilingWorld } from "../../emulator/world.ts";
import { pausedBeacons } from "../../network/randomness/beacon.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { Blocks } from "../../runtime-js/state/blocks.ts";
import type { EvmFork, NetworkName } from "../../runtime-js/world/network.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { blockId, ZERO_ID } from "../model/identifiers.ts";
import type { PublicKey } from "../model/keys.ts";
import type { Block } from "../model/records.ts";
import { fullKey } from "./accounts.ts";
import { checkingKeysWithNode } from "./key-checks.ts";

/** All that decides a new chain. It is plain data, so that it can be stored with the chain. */
export interface ChainSettings {
  readonly network: NetworkName;
  readonly fees?: "flat" | "mainnet" | undefined;
  readonly storageLimit: boolean;
  readonly seed: number;
  readonly evmFork?: EvmFork | undefined;
  readonly serviceKey: PublicKey;
}

/** The store has the events, so the chain itself need not keep any. */
const FEWEST_EVENTS = 1;

/** At height 0, as the emulator starts. */
export function createNetworkWorld(settings: ChainSettings, instrumentation?: Instrumentation): World {
  const { serviceKey, ...options } = settings;
  const world = createCompilingWorld({ ...options, metering: "enforce", eventLimit: FEWEST_EVENTS }, instrumentation);
  world.blocks = new Blocks(0);
  const { loadCryptography } = world;
  if (loadCryptography) world.loadCryptography = () => checkingKeysWithNode(loadCryptography);
  pausedBeacons.add(world);
  world.accountRules?.allowAnyRemoval();
  change(world.accountAt(world.network.serviceAddress)).keys = [fullKey(serviceKey)];
  return world;
}

/** The world's last block as the first of a history. Nothing is known of what ran in it. */
export function rootBlockOf({ blocks }: World): Block {
  const header = { parentId: ZERO_ID, height: blocks.height, timestamp: blocks.secondsAt(blocks.height) * 1000 };
  return { id: blockId(header, []), ...header, transactions: [] };
}
