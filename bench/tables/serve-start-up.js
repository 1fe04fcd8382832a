// From the start of the process to the answer to its first script.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, runNode } from "../harness/command.js";
import { median } from "../harness/timing.js";
import { withServe } from "../serve/process.js";
import { ask } from "../serve/senders.js";

const ROUNDS = 21;

const projectFor = (account) => ({
  "Hello.cdc": 'access(all) contract Hello { access(all) fun greet(): String { return "Hello" } }',
  "flow.json": JSON.stringify({
    contracts: { Hello: "Hello.cdc" },
    accounts: { owner: { address: account, key: "1".repeat(64) } },
    deployments: { emulator: { owner: ["Hello"] } },
  }),
});

const greeting = (account) => `import Hello from 0x${account}\naccess(all) fun main(): String { return Hello.greet() }`;

const cases = [
  ["`cdc serve` without a project", {}, "access(all) fun main(): Int { return 1 }"],
  ["with a contract on the service account", projectFor("f8d6e0586b0a20c7"), greeting("f8d6e0586b0a20c7")],
  ["with a contract on an account of its own", projectFor("179b6b1cb6755e31"), greeting("179b6b1cb6755e31")],
];

export const columns = ["Process", "ms", "Ratio"];

export async function measure() {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const start = performance.now();
    runNode(["-e", "0"]);
    const round = [performance.now() - start];
    for (const [, files, script] of cases) round.push(await inFolder((folder) => timeToAnswer(folder, files, script)));
    rounds.push(round);
  }
  const times = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  return ["`node -e 0`", ...cases.map(([name]) => name)].map((name, index) => [
    name,
    times[index],
    times[index] / times[0],
  ]);
}

function timeToAnswer(folder, files, script) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const start = performance.now();
  return withServe(folder, [], async (server) => {
    await ask(server, "/scripts", { script: btoa(script) });
    const elapsed = performance.now() - start;
    await server.stop();
    return elapsed;
  });
}
