// Times a server with `--persist` from the start of its process to the first answered script, on an empty folder and on
// one with many transactions.
//
//     node bench/serve/opening.js [TRANSACTIONS]

import { mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inFolder } from "../harness/command.js";
import { median } from "../harness/timing.js";
import { withServe } from "./process.js";
import { ask, createSenders, sendTransfer, sendTransfers } from "./senders.js";

const ROUNDS = 9;
const SCRIPT = { script: Buffer.from("access(all) fun main(): Int { return 1 }").toString("base64"), arguments: [] };

const count = Number(process.argv[2] ?? 100_000);

await inFolder(async (folder) => {
  const full = ["--persist", "--dbpath", "full"];
  const senders = await withServe(folder, full, async (server) => {
    const created = await createSenders(server, 16);
    await sendTransfers(server, created, count);
    await server.stop();
    return created;
  });
  const megabytes = Math.round(statSync(join(folder, "full/blocks.jsonl")).size / 2 ** 20);
  const times = { empty: [], closed: [], killed: [] };
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(folder, "empty"), { recursive: true, force: true });
    mkdirSync(join(folder, "empty"));
    times.empty.push(await timeStart(folder, ["--persist", "--dbpath", "empty"]));
    times.closed.push(await timeStart(folder, full, (server) => killUnderLoad(server, senders, round)));
    times.killed.push(await timeStart(folder, full));
  }
  const line = (name, each) => {
    const ratio = (time) => (time / median(times.empty)).toFixed(1);
    console.log(
      `${name}: ${Math.round(median(each))} ms, ratio ${ratio(median(each))} (at worst ${ratio(Math.max(...each))})`,
    );
  };
  line("an empty folder", times.empty);
  line(`${count} transactions (${megabytes} MB), closed`, times.closed);
  line("the same, killed under load", times.killed);
});

function timeStart(folder, flags, end = (server) => server.stop()) {
  const begin = performance.now();
  return withServe(folder, flags, async (server) => {
    await ask(server, "/scripts", SCRIPT);
    const elapsed = performance.now() - begin;
    await end(server);
    return elapsed;
  });
}

/** Each round at another point between two savings of the state. */
async function killUnderLoad(server, senders, round) {
  const sendOn = async (sender) => {
    const { keys } = await ask(server, `/accounts/${sender.address}?expand=keys`);
    sender.sequenceNumber = Number(keys[0].sequence_number);
    for (;;) await sendTransfer(server, sender);
  };
  const sending = Promise.allSettled(senders.map(sendOn));
  await sleep(2000 + 70 * round);
  await server.stop("SIGKILL");
  await sending;
}
