// Transactions whose text was never seen, on deployed contracts. Flow's virtual machine compiles each one that it gets.

import assert from "node:assert/strict";
import { createChain } from "cadence-js";
import { runDriver } from "../harness/reference.js";
import { actionOf } from "../harness/steps.js";
import { timeRounds } from "../harness/timing.js";
import { applications, calls, flowTransfer } from "../workloads/index.js";

const REPEAT = 200;

const workloads = [flowTransfer, ...[...calls, ...applications].filter(({ steps }) => steps.at(-1).transaction)];

/** Apps often send one text with other literals in it. Another name makes it a different program. */
const variations = [(number) => `let fresh${number} = 1`, (number) => `let fresh = ${number}`];

const startingWith = (statement, step) => ({
  ...step,
  transaction: step.transaction.replace(/(prepare\(.*\)|execute) \{/, `$& ${statement};`),
});

export const needs = ["network"];

export const columns = [
  "Transaction",
  "Flow, ms",
  "Other names, ms",
  "Other literals, ms",
  "Ratio, other names",
  "Ratio, other literals",
];

export function measure({ network, metering }) {
  const rows = workloads.map(({ id, steps }) => {
    const [setUp, timed] = [steps.slice(0, -1), { ...steps.at(-1), repeat: REPEAT }];
    const sample = startingWith(variations[0](0), timed);
    assert.notEqual(sample.transaction, timed.transaction);
    const { expect } = runDriver(network, { steps: [...setUp, sample, sample] }).at(-1);
    assert.equal(expect.error ?? expect.diagnostics, undefined);
    const theirs = expect.milliseconds / REPEAT;

    const chain = createChain({ metering });
    for (const step of setUp) actionOf(chain, step)();
    const ours = variations.map((statementFor) => {
      let sent = 0;
      const { warm, result } = timeRounds(() => actionOf(chain, startingWith(statementFor(sent++), timed))(), REPEAT);
      assert.deepEqual(typesOf(result.events.map(({ json }) => json)), typesOf(expect.events ?? []));
      return warm;
    });
    return [id, theirs, ...ours, ...ours.map((time) => time / theirs)];
  });
  const worst = (index) => Math.max(...rows.map((row) => row[index]));
  return [...rows, ["worst", "", "", "", worst(4), worst(5)]];
}

function typesOf(events) {
  return events.map(({ value }) => value.id);
}
