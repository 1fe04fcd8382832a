// The entry `cadence-js`.

import { Chain } from "../runtime-js/chain/chain.ts";
import { type ChainOptions, createWorld } from "../runtime-js/chain/options.ts";
import cryptography from "../runtime-js/cryptography/index.ts";
import { ChainCompiler } from "./chain-compiler.ts";

export { CadenceError } from "../runtime-js/chain/error.ts";
export type {
  CadenceEvent,
  Chain,
  ChainOptions,
  Diagnostic,
  Frame,
  JsonCadence,
  Outcome,
  Position,
} from "../runtime-js/index.ts";
export { check, compile, type Resolver } from "./compile.ts";

export function createChain(options: ChainOptions = {}): Chain {
  const world = createWorld(options);
  world.compiler = new ChainCompiler(world);
  world.loadCryptography = () => cryptography;
  return new Chain(world);
}
