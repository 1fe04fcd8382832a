import "./standard/index.ts";
import { type ChainOptions, createWorld } from "../runtime-js/chain/options.ts";
import type { World } from "../runtime-js/chain/world.ts";
import { ChainCompiler } from "./chain-compiler.ts";
import type { Recorder } from "./coverage/recorder.ts";
import { loadCryptography } from "./load-cryptography.ts";

/** The state of a chain that takes source. */
export function createCompilingWorld(options: ChainOptions, recorder?: Recorder): World {
  const world = createWorld(options);
  world.compiler = new ChainCompiler(world, recorder);
  world.loadCryptography = loadCryptography;
  return world;
}
