import { defaultLimits } from "../core/meter.ts";
import { runtimeInterface } from "../interface/runtime-interface.ts";
import { Blocks } from "../state/blocks.ts";
import { type EvmFork, evmForks, type NetworkName, networkNames, standard, unloadedNetwork } from "../world/network.ts";
import { World } from "../world/world.ts";
import { requireChoice, requireOptions, requireWhole } from "./input.ts";

export const meteringModes = ["off", "report", "enforce"] as const;

export interface ChainOptions {
  /** Leaves out Flow's standard contracts. */
  bare?: boolean | undefined;
  /** Whose addresses the standard contracts have. By default those of `flow test`. */
  network?: NetworkName | undefined;
  /** How much work one transaction or script may do, in turns of a small loop. */
  computeLimit?: number | undefined;
  /** How deep calls may nest. */
  depthLimit?: number | undefined;
  /** How many of the latest events the chain is sure to keep. It may be `Infinity`. */
  eventLimit?: number | undefined;
  /** Decides what `revertibleRandom` and the random beacon give, and the order of shuffled keys. */
  seed?: number | undefined;
  /** `"report"` counts Flow's computation, and `"enforce"` also refuses what Flow refuses. `"off"` by default. */
  metering?: (typeof meteringModes)[number] | undefined;
  /** Charges each transaction's payer: 0.00001 FLOW as the emulator does, or mainnet's price for its computation. */
  fees?: "flat" | "mainnet" | undefined;
  /** Lets an account store 100 MB for each FLOW that it holds. A new account gets 0.001 FLOW. */
  storageLimit?: boolean | undefined;
  /** Visits dictionaries and storage paths in an order that follows from `seed`, and not in that of insertion. */
  shuffleKeys?: boolean | undefined;
  /** Which of Ethereum's rules the EVM follows. `"osaka"` by default. */
  evmFork?: EvmFork | undefined;
}

export type LimitOptions = Pick<ChainOptions, "computeLimit" | "depthLimit">;

/** The height at which `flow test` has finished starting up. */
const START_HEIGHT = 41;

export function createWorld(options: ChainOptions): World {
  const { bare, computeLimit, depthLimit, eventLimit, seed } = requireOptions(options);
  const network = requireChoice("network", options.network ?? "testing", networkNames);
  requireChoice("metering", options.metering ?? "off", meteringModes);
  const evmFork = requireChoice("evmFork", options.evmFork ?? "osaka", evmForks);
  const world = new World(runtimeInterface);
  world.limits = {
    compute: requireWhole("computeLimit", computeLimit ?? defaultLimits.compute, 1),
    depth: requireWhole("depthLimit", depthLimit ?? defaultLimits.depth, 1),
  };
  world.seed = requireWhole("seed", seed ?? 0, 0);
  const { records } = world.ledger;
  records.limit = eventLimit === Infinity ? eventLimit : requireWhole("eventLimit", eventLimit ?? records.limit, 1);
  if (!bare) {
    world.isBare = false;
    world.blocks = new Blocks(START_HEIGHT);
    world.network = standard.createNetwork?.(world, network, evmFork) ?? unloadedNetwork;
  }
  return world;
}
