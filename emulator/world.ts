import "../network/index.ts";
import { type CostObserver, FlowMetering } from "../network/computation/metering.ts";
import { shuffleBy } from "../network/shuffle.ts";
import { type ChainOptions, createWorld } from "../runtime-js/chain/options.ts";
import { fail } from "../runtime-js/core/failure.ts";
import type { World } from "../runtime-js/world/world.ts";
import { ChainCompiler } from "./compiler/chain-compiler.ts";
import type { Instrumentation } from "./compiler/instrumentation.ts";
import { loadCryptography } from "./load-cryptography.ts";

/** The state of a chain that takes source. */
export function createCompilingWorld(
  options: ChainOptions,
  instrumentation?: Instrumentation,
  onCost?: CostObserver,
): World {
  const world = createWorld(options);
  const { metering = "off" } = options;
  if (metering !== "off") world.metering = new FlowMetering(metering === "enforce", onCost);
  if (options.fees || options.storageLimit) fail("not-supported", "`fees` and `storageLimit` are not built yet");
  if (options.shuffleKeys) world.shuffle = shuffleBy(world.seed);
  world.compiler = new ChainCompiler(world, instrumentation);
  world.loadCryptography = loadCryptography;
  return world;
}
