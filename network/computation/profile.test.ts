import { expect, test } from "vitest";
import { Profile } from "./profile.ts";
import { PARTS_PER_UNIT } from "./weights.ts";

const units = (count) => count * PARTS_PER_UNIT;

test("a line pays for its own work before and after a call, and a call for its callees", () => {
  const profile = new Profile();
  profile.enter("main", "main.cdc", 1, 0);
  profile.reach(2, 0);
  profile.enter("helper", "main.cdc", 9, units(1));
  profile.reach(10, units(1));
  profile.leave(units(5));
  profile.unwind(units(7));
  const [main] = profile.root.callees;
  expect([...main.lines]).toEqual([[2, 3]]);
  expect([...main.calls]).toEqual([[7, 1]]);
  expect([...main.callees[0].lines]).toEqual([[10, 4]]);
});

test("recursion that branches makes a tree of bounded size, and loses no cost", () => {
  const profile = new Profile();
  let used = 0;
  const call = (name, depth) => {
    profile.enter(name, "main.cdc", 1, used);
    used += units(1);
    if (depth > 0) for (const callee of ["left", "right"]) call(callee, depth - 1);
    profile.leave(used);
  };
  call("main", 14);
  const flattened = (node) => [node, ...node.callees.flatMap(flattened)];
  const nodes = flattened(profile.root);
  expect(nodes.length).toBeLessThan(10_010);
  expect(nodes.reduce((sum, { lines }) => sum + (lines.get(1) ?? 0), 0)).toBe(2 ** 15 - 1);
});
