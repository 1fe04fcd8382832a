// A chain that is saved and loaded after every step cannot be told from one that never was.

import { expect, test, vi } from "vitest";
import { resultOf } from "../../differential/base/steps.ts";
import { generateHistory } from "../../differential/histories/history.ts";
import { readBack } from "../../differential/histories/read-back.ts";
import { Chain } from "../../runtime-js/chain/chain.ts";
import { createCompilingWorld } from "../world.ts";
import { loadState } from "./load-state.ts";
import { saveState } from "./save-state.ts";

// The steps must know the errors of these chains, which are not the built package's.
vi.mock("cadence-js", () => import("../index.ts"));

const [first, count] = (process.env.SEEDS ?? "201,8").split(",").map(Number);
const seeds = Array.from({ length: count }, (_, index) => first + index);

const variants = [
  { bare: true },
  { bare: true, shuffleKeys: true, seed: 7 },
  { bare: true, metering: "report" },
  { metering: "enforce", fees: "mainnet", storageLimit: true },
];

const used =
  "access(all) fun main(): [UInt64] { return [getAccount(0x01).storage.used, getAccount(0x02).storage.used] }";

function observe(world, step) {
  const chain = new Chain(world);
  const results = [resultOf(chain, step), resultOf(chain, { script: used })];
  readBack((each) => results[results.push(resultOf(chain, each)) - 1]);
  return results;
}

test.for(seeds)("history %i", (seed) => {
  const options = variants[seed % variants.length];
  const original = createCompilingWorld(options);
  original.blocks.freezeTime();
  let loaded = original;
  for (const [index, step] of generateHistory(seed).entries()) {
    const text = JSON.stringify(saveState(loaded));
    loaded = createCompilingWorld(options);
    loadState(loaded, JSON.parse(text));
    expect(observe(loaded, step), `step ${index}`).toEqual(observe(original, step));
  }
});
