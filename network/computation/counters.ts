// What code with counters calls. `codegen/metering/` says where.

import type { Unit } from "../../runtime-js/linking/unit.ts";
import { charge, chargeEvent, gauge } from "./gauge.ts";
import { measures } from "./measures.ts";

export const counters = {
  ...measures,

  statement(line: number, weight: number): void {
    gauge.profile?.reach(line, gauge.used);
    charge(weight);
  },

  event: chargeEvent,

  evaluated<Given>(weight: number, value: Given): Given {
    charge(weight);
    return value;
  },

  ifPresent<Given>(weight: number, value: Given): Given {
    if (value !== null) charge(weight);
    return value;
  },

  contract<Given>(user: Unit, name: string, value: Given): Given {
    gauge.reads?.loadContract(contractIn(user, name));
    return value;
  },

  enter(name: string, path: string, line: number): void {
    gauge.profile?.enter(name, path, line, gauge.used);
  },

  leave<Given>(result: Given): Given {
    gauge.profile?.leave(gauge.used);
    return result;
  },
};

const contractsByName = new WeakMap<Unit, Map<string | undefined, Unit>>();

/** The nearest of that name. */
function contractIn(user: Unit, name: string): Unit {
  let contracts = contractsByName.get(user);
  if (!contracts) {
    contracts = new Map([user, ...user.reachable()].toReversed().map((unit) => [unit.location.name, unit]));
    contractsByName.set(user, contracts);
  }
  return contracts.get(name) ?? user;
}
