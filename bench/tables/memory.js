import { mintTickets, ticketChain } from "../workloads/growth/tickets.js";

const TICKETS = 100_000;
const MEGABYTE = 2 ** 20;

export const columns = ["What", "After a tenth", "At the end"];

export function measure() {
  const chain = ticketChain();
  const same = () => chain.script("access(all) fun main(n: Int): [Int] { return [n, n + 1] }", { args: [1] });
  const different = (index) =>
    chain.script(`import Tickets from 0x06\naccess(all) fun main(): Int { return ${index} }`);
  return [
    ["MB of heap, over 1,000,000 runs of one script", ...heapOver(1_000_000, same).map((bytes) => bytes / MEGABYTE)],
    ["MB of heap, over 100,000 different scripts", ...heapOver(100_000, different).map((bytes) => bytes / MEGABYTE)],
    ["bytes for each of 1,000,000 stored NFTs", ...bytesPerTicket(chain)],
  ];
}

function heapUsed() {
  // The engine lets go of compiled code only after it has sat through several collections.
  for (let pass = 0; pass < 8; pass++) globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function heapOver(count, action) {
  let index = 0;
  return [count / 10, count].map((until) => {
    while (index < until) action(index++);
    return heapUsed();
  });
}

function bytesPerTicket(chain) {
  const empty = heapUsed();
  const [early, late] = heapOver(10, () => mintTickets(chain, TICKETS));
  return [(early - empty) / TICKETS, (late - empty) / (10 * TICKETS)];
}
