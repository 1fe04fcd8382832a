// Times workloads beside the faster of the reference's two engines.

import assert from "node:assert/strict";
import { runReference } from "./reference.js";
import { prepare } from "./steps.js";
import { geometricMean, timeRounds } from "./timing.js";

export const columns = ["Workload", "Reference, ms", "First, ms", "Warm, ms", "First ratio", "Warm ratio"];

export function compare(workloads, { reference, metering }) {
  const rows = workloads.map(({ id, steps }) => {
    const engines = [runReference(reference, steps), runReference(reference, steps, ["-vm"])];
    const perform = prepare(steps, metering);
    const { first, warm, result } = timeRounds(() => asJson(perform()), steps.at(-1).repeat);
    assert.deepEqual(inOrder(result), inOrder(engines[0]), `${id} differs from the reference`);
    const theirs = Math.min(...engines.map(({ milliseconds }) => milliseconds));
    return [id, theirs, first, warm, theirs / first, theirs / warm];
  });
  const mean = (index) => geometricMean(rows.map((row) => row[index]));
  return [...rows, ["geometric mean", "", "", "", mean(4), mean(5)]];
}

function asJson({ json, events }) {
  return { value: json, events: events.map((event) => event.json) };
}

/** Cadence leaves the order of fields open. */
function inOrder({ value = { type: "Void" }, events }) {
  const sorted = ({ id, fields }) => ({ id, fields: fields.toSorted((a, b) => a.name.localeCompare(b.name)) });
  return { value, events: events.map((event) => sorted(event.value)) };
}
