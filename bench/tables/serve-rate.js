// Signed transfers of FLOW over REST, beside Flow's virtual machine, which gets them without signatures or HTTP.

import { inFolder } from "../harness/command.js";
import { runDriver } from "../harness/reference.js";
import { withServe } from "../serve/process.js";
import { ask, createSenders, SERVICE, sendTransfer, sendTransfers, TRANSFER } from "../serve/senders.js";

const CLIENTS = 16;
const WARM_UP = 2000;
const TRANSFERS_OF_CLIENT = 600;
const TRANSFERS_OF_NETWORK = 1000;

export const needs = ["network"];

export const columns = ["Who", "Transfers a second", "Ratio"];

export async function measure({ network }) {
  const base = rateOfNetwork(network);
  const rows = [["Flow's virtual machine", base, 1]];
  for (const flags of [[], ["--persist"]]) {
    const rate = await inFolder((folder) => withServe(folder, flags, rateOfServer));
    rows.push([`\`${["cdc serve", ...flags].join(" ")}\``, rate, rate / base]);
  }
  return rows;
}

/** Each client reads that its transfer is sealed before it signs the next. */
async function rateOfServer(server) {
  const senders = await createSenders(server, CLIENTS);
  await sendTransfers(server, senders, WARM_UP);
  const sendAll = async (sender) => {
    for (let count = 0; count < TRANSFERS_OF_CLIENT; count++) {
      const result = await ask(server, `/transaction_results/${await sendTransfer(server, sender)}`);
      if (result.execution !== "Success") throw new Error(`a transfer was not sealed: ${JSON.stringify(result)}`);
    }
  };
  const start = performance.now();
  await Promise.all(senders.map(sendAll));
  return (CLIENTS * TRANSFERS_OF_CLIENT) / ((performance.now() - start) / 1000);
}

/** It is timed on the transfers alone, without the check of storage and the end of each block, which the server has. */
function rateOfNetwork(path) {
  const args = [
    { type: "UFix64", value: "0.00000001" },
    { type: "Address", value: "0xee82856bf20e2aa6" },
  ];
  const step = { transaction: TRANSFER, signers: [`0x${SERVICE}`], args, repeat: TRANSFERS_OF_NETWORK };
  const steps = [{ ...step, repeat: 100 }, step];
  const { expect } = runDriver(path, { options: { chain: "emulator" }, steps }).at(-1);
  if (!expect.events?.length) throw new Error(`the virtual machine failed: ${JSON.stringify(expect)}`);
  return TRANSFERS_OF_NETWORK / (expect.milliseconds / 1000);
}
