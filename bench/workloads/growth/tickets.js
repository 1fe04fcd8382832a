import { createChain } from "cadence-js";
import { source } from "../steps.js";

const BATCH = 10_000;

/** A transaction that two accounts sign. The first holds the large collection. */
export const onTickets = (body) => `import Tickets from 0x06
  transaction { prepare(first: auth(Storage) &Account, second: auth(Storage) &Account) { ${body} } }`;

export const signers = ["0x07", "0x08"];

export const collectionOf = (account) => `${account}.storage.borrow<&Tickets.Collection>(from: /storage/tickets)!`;

export function ticketChain() {
  const chain = createChain();
  chain.deploy(source("growth/Tickets"), { address: "0x06" });
  chain.transaction(onTickets("Tickets.setUp(first); Tickets.setUp(second)"), { signers });
  return chain;
}

export function mintTickets(chain, count) {
  for (let minted = 0; minted < count; minted += BATCH) {
    chain.transaction(onTickets(`${collectionOf("first")}.mint(${BATCH})`), { signers });
  }
}
