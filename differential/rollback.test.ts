// After a failed transaction, a script or a `restore`, a chain cannot be told from one that never ran it.

import { createChain } from "cadence-js";
import { expect, test } from "vitest";
import { Random } from "./base/random.ts";
import { resultOf } from "./base/steps.ts";
import { generateHistory } from "./histories/history.ts";
import { readBack } from "./histories/read-back.ts";

const seeds = Array.from({ length: 20 }, (_, index) => index + 101);

function stateOf(chain) {
  const results = [];
  readBack((step) => {
    results.push(resultOf(chain, step));
    return results.at(-1);
  });
  return { results, events: chain.events().map(({ json }) => json) };
}

/** The same transaction, failing after its last statement. */
function doomed(step) {
  return { ...step, transaction: step.transaction.replace(/\}$/, '  execute { panic("undone") }\n}') };
}

test.for(seeds)("history %i leaves no trace of what was undone", (seed) => {
  const random = new Random(seed);
  const steps = generateHistory(seed);
  const [chain, untouched] = [createChain({ bare: true }), createChain({ bare: true })];
  const past = [{ snapshot: chain.snapshot(), state: stateOf(untouched) }];

  for (const [index, step] of steps.entries()) {
    const present = past.at(-1);
    const expectState = ({ state }, after) => expect(stateOf(chain), `${after} at step ${index}`).toEqual(state);

    if (step.transaction) {
      expect(resultOf(chain, doomed(step)).events).toBeUndefined();
      expectState(present, "a failure");
    }

    // Goes back, takes another way from there, and comes forward again.
    const earlier = random.pick(past);
    chain.restore(earlier.snapshot);
    expectState(earlier, "a restore backwards");
    resultOf(chain, random.pick(steps));
    chain.restore(present.snapshot);
    expectState(present, "a restore forwards");

    const result = resultOf(chain, step);
    const lasts = step.transaction && !result.error && !result.diagnostics;
    if (lasts) expect(result, `step ${index}`).toEqual(resultOf(untouched, step));
    past.push({ snapshot: chain.snapshot(), state: lasts ? stateOf(untouched) : present.state });
    expectState(past.at(-1), lasts ? "a success" : "a script or a failure");
  }
});
