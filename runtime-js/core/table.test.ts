import fc from "fast-check";
import { expect, test } from "vitest";
import { beginEpoch, journal, undo } from "./journal.ts";
import { unmetered } from "./meter.ts";
import { Table } from "./table.ts";

const rangesUpTo = (size) =>
  fc.array(fc.record({ isSet: fc.boolean(), from: fc.nat(size), count: fc.nat(size) }), { maxLength: 6 });

function apply(ranges, ...tables) {
  for (const [turn, { isSet, from, count }] of ranges.entries()) {
    for (let key = from; key < from + count; key++) {
      const item = key % 7 === 0 ? undefined : turn;
      for (const each of tables) isSet ? each.set(key, item) : each.delete(key);
    }
  }
}

function expectAlike(table, map) {
  expect(table.entries().join(" ")).toBe([...map].join(" "));
  expect([table.size, `${table.keys()}`, `${table.values()}`]).toEqual([
    map.size,
    `${[...map.keys()]}`,
    `${[...map.values()]}`,
  ]);
  const keys = Array.from({ length: 3000 }, (_, key) => key);
  expect(keys.filter((key) => table.has(key) !== map.has(key) || table.get(key) !== map.get(key))).toEqual([]);
}

test.for([12, 1500])("a table of about %i keys holds what a map would, in the same order", (size) => {
  const property = fc.property(rangesUpTo(size), (ranges) => {
    const [table, map] = [new Table(), new Map()];
    apply(ranges, table, map);
    expectAlike(table, map);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a table and its copy change apart", () => {
  const property = fc.property(rangesUpTo(12), rangesUpTo(12), rangesUpTo(12), (before, here, there) => {
    const [table, map] = [new Table(), new Map()];
    apply(before, table, map);
    const [copy, mapCopy] = [table.copy(), new Map(map)];
    apply(here, table, map);
    apply(there, copy, mapCopy);
    expect([table.entries(), copy.entries()]).toEqual([[...map], [...mapCopy]]);
  });
  fc.assert(property, { seed: 1 });
});

test.for([12, 1500])("undoing and redoing changes to a table of about %i keys restores its order", (size) => {
  const run = fc.record({ ranges: rangesUpTo(size), isKept: fc.boolean(), isLookedAt: fc.boolean() });
  const property = fc.property(fc.array(run, { minLength: 2, maxLength: 5 }), (runs) => {
    const [table, map] = [new Table(), new Map()];
    for (const { ranges, isKept, isLookedAt } of runs) {
      beginEpoch();
      journal.changes = [];
      unmetered(() => apply(ranges, table));
      undo(journal.changes);
      if (isLookedAt) expectAlike(table, map);
      if (!isKept) continue;
      undo(journal.changes.toReversed());
      apply(ranges, map);
    }
    expectAlike(table, map);
  });
  fc.assert(property, { seed: 1, numRuns: size > 100 ? 20 : 200 });
});
