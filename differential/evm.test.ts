import { expect, test } from "vitest";
import { firstDifference } from "./evm/judge.ts";
import { generateSequence } from "./evm/sequence.ts";

const sequences = Array.from({ length: 12 }, (_, seed) => generateSequence(seed + 1));

test("EVM sequences never end in `internal`, and have results of every status", () => {
  const results = sequences.flatMap((sequence) => sequence.results);
  expect(results.filter(({ error }) => error?.code === "internal")).toEqual([]);
  const statuses = results.flatMap(({ logs = [] }) => logs.flatMap((log) => log.match(/(?<=^"result )\d/) ?? []));
  expect([...new Set(statuses)].sort()).toEqual(["1", "2", "3"]);
});

test("the judge sees one unit of gas", () => {
  const { results } = sequences.find((sequence) => sequence.hasOwnedAccounts);
  const edited = (pattern, replace) => JSON.parse(JSON.stringify(results).replace(pattern, replace));
  const moreGas = edited(/(?<=result 3 0 )\d+/, (gas) => Number(gas) + 1);
  expect(firstDifference(results, results, true)).toBeUndefined();
  expect(firstDifference(results, moreGas, true)).toBeDefined();
});
