import { expect, test } from "vitest";
import { statisticsOf } from "./statistics.ts";

test("the median counts each call, and is the mean of the middle two of an even number", () => {
  const of = (tally) => statisticsOf(new Map(Object.entries(tally).map(([cost, calls]) => [Number(cost), calls])));
  expect(of({ 100: 1, 9: 3, 20: 1 })).toEqual({ calls: 5, min: 9, median: 9, max: 100 });
  expect(of({ 1: 2, 4: 1, 50: 1 })).toEqual({ calls: 4, min: 1, median: 2.5, max: 50 });
});
