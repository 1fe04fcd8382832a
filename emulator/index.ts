// The entry `cadence-js`.

import type { Chain } from "../runtime-js/chain/chain.ts";
import { forCaller } from "../runtime-js/chain/input.ts";
import type { ChainOptions } from "../runtime-js/chain/options.ts";
import { chainOver } from "./chains.ts";
import { warnOfUnknownOptions } from "./likely-mistakes.ts";
import { createCompilingWorld } from "./world.ts";

export { CadenceError } from "../runtime-js/errors/error.ts";
export type {
  Block,
  CadenceEvent,
  Chain,
  ChainOptions,
  Diagnostic,
  Frame,
  JsonCadence,
  Outcome,
  Position,
  Snapshot,
} from "../runtime-js/index.ts";
export { check, compile } from "./compile.ts";
export type { Resolver } from "./compiler/loader.ts";

export function createChain(options: ChainOptions = {}): Chain {
  warnOfUnknownOptions("createChain", options);
  return forCaller(createChain, () => chainOver(createCompilingWorld(options)));
}
