import { createChain } from "cadence-js";
import { expect, test } from "vitest";
import { outcomeOf, programs } from "./programs.js";

const QUICK = 2_000_000;

test.each(Object.entries(programs))(
  "%s ends at a limit",
  (_, program) => {
    const computeLimit = program.codes[0] === "computation-limit" ? QUICK : undefined;
    expect(program.codes).toContain(outcomeOf(createChain({ bare: true, computeLimit }), program));
  },
  60_000,
);
