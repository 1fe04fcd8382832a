import "./standard/index.ts";
import { type ChainOptions, createWorld } from "../runtime-js/chain/options.ts";
import type { World } from "../runtime-js/chain/world.ts";
import cryptography from "../runtime-js/cryptography/index.ts";
import { ChainCompiler } from "./chain-compiler.ts";

/** The state of a chain that takes source. */
export function createCompilingWorld(options: ChainOptions): World {
  const world = createWorld(options);
  world.compiler = new ChainCompiler(world);
  world.loadCryptography = () => cryptography;
  return world;
}
