// Gives the generator Flow's prices, and the code that it makes the counters.

import type { Meter, Tariff } from "../../codegen/metering/tariff.ts";
import { builtInCost } from "../../network/computation/built-ins.ts";
import { counters } from "../../network/computation/counters.ts";
import { weigh, weights } from "../../network/computation/weights.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";

export const flowMeter: Meter<Value, Unit> = counters;

export const flowTariff: Tariff = {
  weights,
  builtIn(owner, name) {
    const cost = builtInCost(owner, name);
    return cost && { ...cost, weight: weigh(cost.counts ?? {}), weightIfFound: weigh(cost.ifFound ?? {}) };
  },
};
