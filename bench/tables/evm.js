// Transfers of the example's ERC-20, each a Cadence transaction with a block of its own, beside Flow's virtual machine.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createChain } from "cadence-js";
import { runDriver } from "../harness/reference.js";
import { timeRounds } from "../harness/timing.js";

const TRANSFERS = 1000;
const [ALICE, BOB] = ["0x0000000000000006", "0x0000000000000007"];

const read = (path) => readFileSync(new URL(`../../examples/erc20/${path}`, import.meta.url), "utf8");
const supply = { type: "UInt256", value: "1000000" };

const setUp = [
  ...[ALICE, BOB].map((signer) => ({ transaction: read("transactions/open_account.cdc"), signers: [signer] })),
  {
    transaction: read("transactions/deploy.cdc"),
    signers: [ALICE],
    args: [{ type: "String", value: read("solidity/Coin.bin") }, supply],
  },
];

/** The token's address follows from a uuid, so each side has its own. */
const transferAfter = (deployed) => ({
  transaction: read("transactions/transfer.cdc"),
  signers: [ALICE],
  args: [fieldOf(deployed, "contractAddress"), { type: "Address", value: BOB }, { type: "UInt256", value: "1" }],
});

const fieldOf = (event, name) => event.value.fields.find((field) => field.name === name).value;

export const needs = ["network-osaka"];

export const columns = ["Workload", "Flow, ms", "First, ms", "Warm, ms", "First ratio", "Warm ratio"];

export function measure({ "network-osaka": network, metering }) {
  const lastOf = (steps) => runDriver(network, { steps }).at(-1).expect;
  const theirs = lastOf([...setUp, { ...transferAfter(lastOf(setUp).events[0]), repeat: TRANSFERS }]);
  assert.equal(theirs.error, undefined);

  const chain = createChain({ metering });
  const send = ({ transaction, signers, args = [] }) => chain.transaction(transaction, { signers, jsonArgs: args });
  const transfer = transferAfter(setUp.map(send).at(-1).events[0].json);
  const { first, warm } = timeRounds(() => send(transfer), TRANSFERS);
  const flow = theirs.milliseconds + theirs.systemMilliseconds;
  return [
    [
      "1,000 ERC-20 transfers",
      flow,
      first * TRANSFERS,
      warm * TRANSFERS,
      flow / first / TRANSFERS,
      flow / warm / TRANSFERS,
    ],
  ];
}
