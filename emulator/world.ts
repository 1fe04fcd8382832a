import "../network/index.ts";
import { type CostObserver, FlowMetering } from "../network/computation/metering.ts";
import { FlowAccounts } from "../network/rules/accounts.ts";
import { FlowBilling, feeModes } from "../network/rules/billing.ts";
import { shuffleBy } from "../network/rules/shuffle.ts";
import { requireChoice } from "../runtime-js/chain/input.ts";
import { type ChainOptions, createWorld } from "../runtime-js/chain/options.ts";
import { fail } from "../runtime-js/core/failure.ts";
import { describeInput } from "../runtime-js/import/place.ts";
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
  const fees = options.fees === undefined ? undefined : requireChoice("fees", options.fees, feeModes);
  const metering = options.metering ?? (fees === "mainnet" ? "report" : "off");
  const limitsStorage = isOn(options, "storageLimit");
  if (fees === "mainnet" && metering === "off") {
    fail("invalid-option", '`fees: "mainnet"` follows the computation, so `metering` cannot be "off"');
  }
  if (world.isBare && (fees || limitsStorage)) {
    fail("invalid-option", `a bare chain has no FLOW, so it cannot have \`${fees ? "fees" : "storageLimit"}\``);
  }
  if (metering !== "off") world.metering = new FlowMetering(metering === "enforce", onCost);
  if (isOn(options, "shuffleKeys")) world.shuffle = shuffleBy(world.seed);
  world.compiler = new ChainCompiler(world, instrumentation);
  world.loadCryptography = loadCryptography;
  if (metering === "enforce" && !world.isBare)
    world.accountRules = new FlowAccounts(world, options.network ?? "testing");
  if (fees || limitsStorage) world.billing = new FlowBilling(world, fees, limitsStorage);
  return world;
}

function isOn(options: ChainOptions, name: "storageLimit" | "shuffleKeys"): boolean {
  const value = options[name] ?? false;
  if (typeof value === "boolean") return value;
  fail("invalid-option", `\`${name}\` must be true or false, got ${describeInput(value)}`);
}
