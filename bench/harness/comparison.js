// Times workloads beside the faster of the reference's two engines.

import assert from "node:assert/strict";
import { runReference } from "./reference.js";
import { prepare } from "./steps.js";
import { geometricMean, timeRounds } from "./timing.js";

export const needs = ["reference"];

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
  const worst = (index) => Math.min(...rows.map((row) => row[index]));
  return [...rows, ["geometric mean", "", "", "", mean(4), mean(5)], ["worst", "", "", "", worst(4), worst(5)]];
}

function asJson({ json, events }) {
  return { value: json, events: events.map((event) => event.json) };
}

/** Cadence leaves the order of fields and of a dictionary's entries open. */
function inOrder({ value = { type: "Void" }, events }) {
  const name = (entry) => entry.name ?? entry.id ?? JSON.stringify(entry.key);
  const isUnordered = (key, part) => Array.isArray(part) && (key === "fields" || part[0]?.key);
  return JSON.parse(JSON.stringify({ value, events }), (key, part) =>
    isUnordered(key, part) ? part.toSorted((left, right) => name(left).localeCompare(name(right))) : part,
  );
}
