import assert from "node:assert/strict";
import { runHandWritten } from "../hand-written/index.js";
import { prepare } from "../harness/steps.js";
import { geometricMean, timeInTurns } from "../harness/timing.js";
import { kernels } from "../workloads/index.js";

export const columns = ["Workload", "Hand-written, ms", "Emitted, ms", "Ratio"];

export function measure() {
  const rows = kernels.map(({ id, size, steps }) => {
    const emitted = prepare(steps);
    const handWritten = () => runHandWritten(id, size);
    assert.equal(handWritten(), emitted().json.value, `the two versions of ${id} differ`);
    const [limit, ours] = timeInTurns([handWritten, emitted], { rounds: 31, repeat: 2 });
    return [id, limit, ours, ours / limit];
  });
  const ratios = rows.map((row) => row[3]);
  return [...rows, ["geometric mean", "", "", geometricMean(ratios)], ["worst", "", "", Math.max(...ratios)]];
}
