// Opens a folder, or starts one. All checks come before the first write, so a refusal changes nothing.

import { existsSync } from "node:fs";
import type { World } from "../../runtime-js/world/world.ts";
import { type ChainSettings, rootBlockOf } from "../execution/genesis.ts";
import type { Store } from "../history/store.ts";
import { refuse } from "../model/errors.ts";
import { BlockLog } from "./block-log.ts";
import { type Head, readCheckpoint, worldAt } from "./checkpoint.ts";
import { makeFolder, onDisk, refuseDamaged } from "./files.ts";
import { claimFolder, paths } from "./folder.ts";
import { FolderStore, type OpenFolder, RELEASE } from "./folder-store.ts";
import { lockFolder } from "./lock.ts";
import { Log } from "./log.ts";
import { PendingLog } from "./pending.ts";
import { replay, sealPending } from "./replay.ts";

export interface StorageOptions {
  /** Opens a folder even where its latest blocks give other results now than the recorded ones. */
  readonly acceptReplay?: boolean | undefined;
  readonly warn?: ((message: string) => void) | undefined;
}

/** `createWorld` gives one in which nothing has run. */
export async function openStore(
  path: string,
  wanted: ChainSettings,
  createWorld: (settings: ChainSettings) => World,
  { acceptReplay = false, warn = () => {} }: StorageOptions = {},
): Promise<Store> {
  onDisk(`create the folder ${path}`, () => makeFolder(path));
  const unlock = await lockFolder(path);
  let log: BlockLog | undefined;
  let pending: PendingLog | undefined;
  try {
    claimFolder(path);
    const head = (await isUnstarted(path)) ? undefined : readCheckpoint<Head>(paths.state(path));
    const settings = head?.settings ?? wanted;
    compareSettings(path, settings, wanted, warn);
    if (head && !existsSync(paths.blocks(path))) refuseDamaged(paths.blocks(path), "it is missing");
    log = new BlockLog(path, !head);
    pending = new PendingLog(path);
    const folder = { path, log, pending, settings, createWorld: () => createWorld(settings), unlock, warn };
    return head ? resume(folder, head, acceptReplay) : start(folder);
  } catch (error) {
    await log?.close();
    await pending?.close();
    await unlock();
    throw error;
  }
}

/** The first start writes the root block and then the state, and may have been cut short. */
async function isUnstarted(path: string): Promise<boolean> {
  if (existsSync(paths.state(path))) return false;
  if (!existsSync(paths.blocks(path))) return true;
  const log = new Log(paths.blocks(path), false);
  const [, second] = log.lines(0);
  await log.close();
  return second === undefined;
}

function start(folder: OpenFolder): Store {
  const world = folder.createWorld();
  const root = rootBlockOf(world);
  folder.log.append(root);
  const store = new FolderStore(folder, { world, latest: root, branch: [[root.height, 0]], snapshots: [] });
  store.save();
  return store;
}

function resume(folder: OpenFolder, head: Head, acceptReplay: boolean): Store {
  const { path, log } = folder;
  const { branch, snapshots } = head;
  const hasNews = log.check(head.log);
  const pending = folder.pending.read();
  if (log.blockAt(branch, head.height).id !== head.blockId) {
    refuseDamaged(path, `${paths.state(path)} and ${paths.blocks(path)} are of different chains`);
  }
  const world = worldAt(head, paths.state(path), folder.createWorld);
  const height = head.height + log.end.lines - head.log.lines;
  const store = new FolderStore(folder, { world, latest: log.blockAt(branch, height), branch, snapshots });
  const differences = replay(world, head.height + 1, height, (each) => store.blockAt(each));
  if (differences.length > 0 && !acceptReplay) refuseDifferences(path, head, differences);

  log.cutTorn();
  if (differences.length > 0) {
    const name = `before-replay-${snapshots.length + 1}`;
    const { blockId, state } = head;
    store.saveSnapshot(name, { height: head.height, blockId, branch, state });
    const kept = `The history keeps the recorded results, and the snapshot \`${name}\` the state before them`;
    folder.warn(`the state of ${path} now follows other results: ${listed(differences)}. ${kept}`);
  } else if (hasNews || height > head.height || head.release !== RELEASE) store.save();
  sealPending(store, pending);
  folder.pending.clear();
  return store;
}

function refuseDifferences(path: string, { release }: Head, differences: readonly string[]): never {
  const finding = `${path} was not closed, and its last blocks give other results now: ${listed(differences)}`;
  const accept = "Nothing has been changed. Pass `--accept-replay` to go on with the new results";
  const exact = `Or, to keep the exact state, start and stop the server once with cadence-js ${release}, which made them`;
  refuse("unavailable", [finding, accept, ...(release === RELEASE ? [] : [exact])].join(".\n"));
}

function listed([first, ...others]: readonly string[]): string {
  return others.length > 0 ? `${first} (and so in ${others.length} more)` : `${first}`;
}

/** The options have shaped the state from the first block on, so they cannot change. */
function compareSettings(path: string, saved: ChainSettings, wanted: ChainSettings, warn: OpenFolder["warn"]): void {
  const options = ({ network, fees, storageLimit, seed, evmFork = "osaka" }: ChainSettings): string[] => [
    `the addresses of the network "${network}"`,
    fees ? `${fees} transaction fees` : "no transaction fees",
    storageLimit ? "a storage limit" : "no storage limit",
    `the seed ${seed}`,
    `the EVM's fork "${evmFork}"`,
  ];
  const asked = options(wanted);
  for (const [index, option] of options(saved).entries()) {
    if (option === asked[index]) continue;
    const remedy = "start it with the options that it was made with, or choose another `--dbpath`";
    refuse(
      "unavailable",
      `${path} holds a chain with ${option}, but this server would have ${asked[index]}: ${remedy}`,
    );
  }
  if (saved.serviceKey.publicKey !== wanted.serviceKey.publicKey) {
    warn(`${path} was made with another service key than the present one, and its service account keeps that key`);
  }
}
