import assert from "node:assert/strict";
import { compile } from "cadence-js";
import { timeInTurns } from "../harness/timing.js";
import { corpus, LINES_PER_COPY } from "../workloads/corpus.js";
import { collectionOf, mintTickets, onTickets, signers, ticketChain } from "../workloads/growth/tickets.js";
import { source } from "../workloads/steps.js";

const ACCOUNTS = 10_000;
const TICKETS = 100_000;
const COPIES = 1;

const moveTicket = `${collectionOf("second")}.deposit(<-${collectionOf("first")}.withdraw(77))`;
const returnTicket = `${collectionOf("first")}.deposit(<-${collectionOf("second")}.withdraw(77))`;
const moveCollection = (from, to, path, destination) =>
  `${to}.storage.save(<-${from}.storage.load<@Tickets.Collection>(from: ${path})!, to: ${destination})`;

const flowTransfer = source("small-test/transfer");
const ticketTransfer = onTickets(`${moveTicket}; ${returnTicket}`);
const halfTransfer = onTickets(moveTicket);
const failing = onTickets(`${moveTicket}; panic("undone")`);
const collectionMove = onTickets(`${moveCollection("first", "second", "/storage/tickets", "/storage/away")}
  ${moveCollection("second", "first", "/storage/away", "/storage/tickets")}`);

const operations = {
  "a transfer of FLOW": (chain) =>
    chain.transaction(flowTransfer, { signers: [signers[0]], args: ["0.01", signers[1]] }),
  "a transfer of an NFT, and back": (chain) => chain.transaction(ticketTransfer, { signers }),
  "a move of the whole collection, and back": (chain) => chain.transaction(collectionMove, { signers }),
  "a failed transaction": (chain) => assert.throws(() => chain.transaction(failing, { signers }), /undone/),
  "a snapshot, a transfer and a restore": (chain) => {
    const snapshot = chain.snapshot();
    chain.transaction(halfTransfer, { signers });
    chain.restore(snapshot);
  },
};

export const columns = ["Operation", "Small, ms", "Ten times as large, ms", "Ratio"];

export function measure() {
  const sources = [corpus(COPIES), corpus(10 * COPIES)];
  const compiling = sources.map((text) => () => assert.ok(compile(text).code));
  const lines = (COPIES * LINES_PER_COPY).toLocaleString("en");
  const compilation = row(`compiling ${lines} lines`, timeInTurns(compiling, { rounds: 15 }));

  const chains = [populated(1), populated(10)];
  const rows = Object.entries(operations).map(([name, operation]) => {
    const actions = chains.map((chain) => () => operation(chain));
    return row(name, timeInTurns(actions, { rounds: 21, repeat: 500 }));
  });
  return [...rows, compilation];
}

function populated(scale) {
  const chain = ticketChain();
  for (let count = 0; count < ACCOUNTS * scale; count++) chain.createAccount();
  for (const address of signers) chain.mintFlow(address, "1000.0");
  mintTickets(chain, TICKETS * scale);
  return chain;
}

function row(name, [small, large]) {
  return [name, small, large, large / small];
}
