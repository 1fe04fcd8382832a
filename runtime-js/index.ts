// The entry `cadence-js/runtime`: a chain without a compiler, for built modules.

import { Chain } from "./chain/chain.ts";
import { forCaller } from "./chain/input.ts";
import { type ChainOptions, createWorld } from "./chain/options.ts";
import { fail } from "./core/failure.ts";

export type { Diagnostic, Position } from "../frontend/types/diagnostics/diagnostic.ts";
export type { Block, CadenceEvent, Chain, Outcome, Snapshot } from "./chain/chain.ts";
export { CadenceError } from "./errors/error.ts";
export type { Frame } from "./errors/frames.ts";
export type { JsonCadence } from "./export/json-cadence.ts";
export type { ChainOptions };

export function createChain(options: ChainOptions = {}): Chain {
  return forCaller(createChain, () => {
    const world = createWorld(options);
    const advice = 'import `createChain` from "cadence-js"';
    if ((options.metering ?? "off") !== "off")
      fail("no-compiler", `metering has to compile each module again: ${advice}`);
    for (const name of ["fees", "storageLimit", "shuffleKeys"] as const) {
      if (options[name]) fail("invalid-option", `this chain lacks \`${name}\`: ${advice}`);
    }
    return new Chain(world);
  });
}
