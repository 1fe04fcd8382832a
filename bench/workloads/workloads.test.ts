import { check } from "cadence-js";
import { expect, test } from "vitest";
import { runHandWritten } from "../hand-written/index.js";
import { prepare } from "../harness/steps.js";
import { corpus } from "./corpus.js";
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

test("the corpus is a valid program", () => {
  expect(check(corpus(2))).toEqual([]);
});
