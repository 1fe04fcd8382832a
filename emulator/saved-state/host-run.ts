import { defaultLimits } from "../../runtime-js/core/meter.ts";
import { run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";

/** Runs outside of any block and without a limit, since the work grows with the state. It throws a `CadenceError`. */
export function asHost<Result>(world: World, action: () => Result): Result {
  const done = run(world, "genesis", action, { ...defaultLimits, compute: Infinity });
  if ("error" in done) throw done.error;
  return done.result;
}
