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
    for (const name of ["metering", "fees", "storageLimit", "shuffleKeys"] as const) {
      if (!options[name] || options[name] === "off") continue;
      fail(
        "no-compiler",
        `a chain from "cadence-js/runtime" has no \`${name}\`: import \`createChain\` from "cadence-js"`,
      );
    }
    return new Chain(world);
  });
}
