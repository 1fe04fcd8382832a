// What code with counters calls. `codegen/metering/` says where.

import { charge, gauge } from "./gauge.ts";
import { measures } from "./measures.ts";

export const counters = {
  ...measures,

  statement(line: number, weight: number): void {
    gauge.profile?.reach(line, gauge.used);
    charge(weight);
  },

  evaluated<Given>(weight: number, value: Given): Given {
    charge(weight);
    return value;
  },

  ifPresent<Given>(weight: number, value: Given): Given {
    if (value !== null) charge(weight);
    return value;
  },

  contract<Given>(id: string, value: Given): Given {
    gauge.reads?.loadContract(id);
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
