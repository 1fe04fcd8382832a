import fc from "fast-check";
import { expect, test } from "vitest";
import { Table } from "./table.ts";

const range = fc.record({ isSet: fc.boolean(), from: fc.nat(1500), count: fc.nat(1500) });

test("a table holds what a map would, small or large", () => {
  const property = fc.property(fc.array(range, { maxLength: 8 }), (ranges) => {
    const [table, map] = [new Table(), new Map()];
    for (const [turn, { isSet, from, count }] of ranges.entries()) {
      for (let key = from; key < from + count; key++) {
        const item = key % 7 === 0 ? undefined : turn;
        for (const each of [table, map]) isSet ? each.set(key, item) : each.delete(key);
      }
    }
    const visited = [];
    table.visit((item, key) => void visited.push([key, item]));
    const ordered = (entries) => `${entries.toSorted(([left], [right]) => left - right).join(" ")}`;
    expect(ordered(visited)).toBe(ordered([...map]));
    expect([table.size, table.keys(), table.values()]).toEqual([
      map.size,
      visited.map(([key]) => key),
      visited.map(([, item]) => item),
    ]);
    const keys = Array.from({ length: 3000 }, (_, key) => key);
    expect(keys.filter((key) => table.has(key) !== map.has(key) || table.get(key) !== map.get(key))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
