// Kills a server with `--persist` again and again while 16 clients send, and checks that it has lost nothing.
//
//     node bench/serve/crashes.js [ROUNDS]

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { inFolder } from "../harness/command.js";
import { spawnServe, withServe } from "./process.js";
import { accountOf, ask, createSenders, sendTransfer } from "./senders.js";

const CLIENTS = 16;
/** Of transactions. Enough for the state to be saved a few times, so that some kills meet that. */
const LONGEST_ROUND = 400;

const rounds = Number(process.argv[2] ?? 200);
const acknowledged = [];
let [checked, killedStarts] = [0, 0];

await inFolder(async (folder) => {
  const senders = await withServe(folder, ["--persist"], (server) => createSenders(server, CLIENTS));
  for (let round = 1; round <= rounds; round++) {
    const flags = round % 3 === 0 ? ["--persist", "--block-time", "40ms"] : ["--persist"];
    const begin = performance.now();
    const startUp = await withServe(folder, flags, async (server) => {
      const elapsed = performance.now() - begin;
      await check(server, senders, checked);
      await sendUntilKilled(server, senders);
      return elapsed;
    });
    if (round % 4 === 2) await killWhileStarting(folder, startUp * (0.4 + Math.random()));
  }
  await withServe(folder, ["--persist"], (server) => check(server, senders, 0));
});
const kills = `${rounds} kills under load and ${killedStarts} around a start`;
console.log(`${kills}: the folder has always opened, with all ${acknowledged.length} acknowledged transactions`);

async function sendUntilKilled(server, senders) {
  const enough = acknowledged.length + CLIENTS + Math.random() * LONGEST_ROUND;
  let isKilled = false;
  const sendOn = async (sender) => {
    try {
      for (;;) acknowledged.push(await sendTransfer(server, sender));
    } catch (error) {
      if (!isKilled || error.status) throw error;
    }
  };
  const sending = Promise.all(senders.map(sendOn));
  // A count, unlike a time, gives as much load on a busy machine as on a quiet one.
  while (acknowledged.length < enough) await Promise.race([sending, sleep(20 * Math.random())]);
  isKilled = true;
  await Promise.all([sending, kill(server)]);
}

async function kill(server) {
  assert.equal(await server.stop("SIGKILL"), "SIGKILL", `the server has ended by itself:\n${server.stderr}`);
}

/** That is when it runs the last blocks again, and saves their state. */
async function killWhileStarting(folder, delay) {
  const server = spawnServe(folder, ["--persist"]);
  await sleep(delay);
  await kill(server);
  killedStarts++;
}

async function check(server, senders, from) {
  for (const id of acknowledged.slice(from)) {
    const { status, error_message } = await ask(server, `/transaction_results/${id}`);
    assert.deepEqual({ id, status, error_message }, { id, status: "Sealed", error_message: "" });
  }
  checked = acknowledged.length;
  for (const sender of senders) {
    const { sent, sequenceNumber } = await accountOf(server, sender);
    assert.equal(sent, sequenceNumber, `the balance of ${sender.address}`);
    // One more may have been stored whose answer has not arrived.
    assert.ok([0, 1].includes(sequenceNumber - sender.sequenceNumber), `the sequence number of ${sender.address}`);
    sender.sequenceNumber = sequenceNumber;
  }
}
