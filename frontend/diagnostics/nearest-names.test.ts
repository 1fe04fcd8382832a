import { expect, test } from "vitest";
import { nearestNames } from "./nearest-names.ts";

test.each([
  ["balnace", ["balance", "valance"], ["balance"]],
  ["VAULT", ["Vault", "fault"], ["Vault"]],
  ["cost", ["post", "cast", "cost"], ["cast", "post"]],
  ["withdraw", ["deposit"], []],
  ["x", ["y"], []],
])("%s among %j", (name, candidates, nearest) => {
  expect(nearestNames(name, candidates)).toEqual(nearest);
});
