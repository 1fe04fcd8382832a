// A chain hides its state from users, but `cadence-js/server` needs that of a chain which it is given.

import { Chain } from "../runtime-js/chain/chain.ts";
import type { World } from "../runtime-js/world/world.ts";
import { advisor } from "./likely-mistakes.ts";

const worlds = new WeakMap<Chain, World>();

export function chainOver(world: World): Chain {
  const chain = new Chain(world, advisor);
  worlds.set(chain, world);
  return chain;
}

/** Absent for a chain that cannot compile. */
export function worldOf(chain: Chain): World | undefined {
  return worlds.get(chain);
}
