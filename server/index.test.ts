// The built entry, as users import it.

import { createChain } from "cadence-js";
import { createChain as createRuntimeChain } from "cadence-js/runtime";
import { startServer } from "cadence-js/server";
import { expect, onTestFinished, test } from "vitest";
import { Client, serviceSigner } from "./test-support/client.ts";

async function over(chain) {
  const server = await startServer({ chain });
  onTestFinished(server.close);
  return new Client(server, { ...serviceSigner, address: server.serviceAddress });
}

test("serves any chain, whose accounts all have the one key", async () => {
  const chain = createChain();
  const client = await over(chain);
  const address = chain.createAccount();
  const script = "transaction { prepare(a: auth(Storage) &Account) { a.storage.save(7, to: /storage/n) } }";
  const result = await client.run({ script, authorizers: [address], envelopeSigners: [{ ...serviceSigner, address }] });
  expect([result.error_message, await client.sequenceNumber(address)]).toEqual(["", 1]);
  const read = `access(all) fun main(): Int { return getAuthAccount<auth(Storage) &Account>(${address}).storage.copy<Int>(from: /storage/n)! }`;
  expect(chain.script(read).value).toBe(7n);
  const [{ events }] = (await client.get("/events?type=flow.AccountCreated&start_height=42&end_height=42")).body;
  expect(events).toHaveLength(1);
});

test("follows the chain to a snapshot, earlier or later", async () => {
  const chain = createChain();
  const beforeStart = chain.snapshot();
  const client = await over(chain);
  const first = await client.run({});
  const early = chain.snapshot();
  const second = await client.run({});
  const late = chain.snapshot();
  const statusOf = async ({ id }) => (await client.get(`/transaction_results/${id}`)).body.status;
  const state = async () => [
    (await client.header()).height,
    await client.sequenceNumber(),
    await statusOf(first),
    await statusOf(second),
  ];

  chain.restore(early);
  expect(await state()).toEqual(["42", 1, "Sealed", "Unknown"]);
  chain.restore(late);
  expect(await state()).toEqual(["43", 2, "Unknown", "Unknown"]);
  chain.restore(beforeStart);
  expect((await client.run({})).execution).toBe("Success");
  expect(await state()).toEqual(["42", 1, "Unknown", "Unknown"]);
});

test("closing frees the ports and the chain", async () => {
  const server = await startServer({ blockTime: 10 });
  await expect(startServer({ chain: server.chain })).rejects.toThrow("this chain has a server already");
  const ports = { wallet: Number(new URL(server.wallet).port) };
  await expect(startServer({ ports })).rejects.toThrow("for the wallet: address already in use");
  await Promise.all([server.close(), server.close()]);
  await (await startServer({ chain: server.chain, ports })).close();
});

test.for([
  [{ chain: createRuntimeChain() }, 'must come from `createChain` of "cadence-js"'],
  [{ chain: createChain({ bare: true }) }, "a bare chain cannot be served"],
  [{ blockTime: "1s" }, "`blockTime` must be a whole number"],
  [{ ports: { rest: 70_000 } }, "`ports.rest` must be a whole number from 0 to 65535"],
  [{ allowOrigins: ["*"] }, "is no origin"],
  [{ allowOrigins: "https://app.example" }, "`allowOrigins` must be a list"],
  [{ port: 8888 }, "`startServer` has no option `port`"],
])("a wrong option is named: %#", async ([options, phrase]) => {
  await expect(startServer(options)).rejects.toThrow(phrase);
});
