// Reads a server's memory, after collecting garbage, in the course of many transactions.
//
//     node bench/serve/memory.js [TRANSACTIONS]

import { inFolder } from "../harness/command.js";
import { withServe } from "./process.js";
import { createSenders, sendTransfers } from "./senders.js";

const READINGS = 10;

const count = Number(process.argv[2] ?? 200_000);
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1).padStart(7);

async function measure(server) {
  const senders = await createSenders(server, 16);
  const readings = [];
  while (readings.length < READINGS) {
    await sendTransfers(server, senders, count / READINGS);
    readings.push(await server.memory());
  }
  console.log(`  heap and buffers${readings.map(({ heapUsed, external }) => megabytes(heapUsed + external)).join("")}`);
  console.log(`  resident        ${readings.map(({ rss }) => megabytes(rss)).join("")}`);
}

for (const flags of [["--persist"], []]) {
  console.log(`MB after each ${count / READINGS} transactions, ${flags.length > 0 ? "with" : "without"} --persist`);
  await inFolder((folder) => withServe(folder, flags, measure, { probesMemory: true }));
}
