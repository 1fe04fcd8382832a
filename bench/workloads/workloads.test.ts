import { check } from "cadence-js";
import { expect, test } from "vitest";
import { runHandWritten } from "../hand-written/index.js";
import { prepare } from "../harness/steps.js";
import { corpus } from "./corpus.js";
import { heldBack } from "./held-back/index.js";
import { applications, kernels } from "./index.js";

test.each(kernels)("the hand-written $id gives what the emitted one does", ({ id, size, steps }) => {
  expect(prepare(steps)().json.value).toBe(runHandWritten(id, size));
});

test("the applications do their work", () => {
  const [exchange, marketplace, voting, codec] = applications.map(({ steps }) => prepare(steps)());
  expect(exchange.events.map(({ fields }) => fields.pool)).toEqual(["FLOW/USDC", "USDC/WETH", "FLOW/WETH"]);
  expect(marketplace.events.filter(({ type }) => type.endsWith("Sold")).map(({ fields }) => fields.name)).toEqual([
    "Print #10",
    "Print #10",
  ]);
  expect(voting.value).toBe("ash");
  expect(codec.value).toEqual([45770n, 674672730224n]);
});

test("the workloads that are held back do their work", () => {
  const [lending, auction, staking, arena] = heldBack.map(({ steps }) => prepare(steps)().events);
  const fieldsOf = (events, name) => events.filter(({ type }) => type.endsWith(name)).map(({ fields }) => fields);
  expect(fieldsOf(lending, "Drawn").map(({ amount }) => amount)).toEqual(["5000.00000000", "120.00000000"]);
  expect(fieldsOf(auction, "Settled")).toMatchObject([{ winner: "0x0000000000000002", price: "92.61000000" }]);
  expect(fieldsOf(staking, "NodePaid")).toHaveLength(20);
  expect(fieldsOf(arena, "Duel")).toHaveLength(7);
});

test("the corpus is a valid program", () => {
  expect(check(corpus(2))).toEqual([]);
});
