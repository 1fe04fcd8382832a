import { unsubscribe as leaveChannel, subscribe as watchChannel } from "node:diagnostics_channel";
import { on, once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { limits } from "../model/limits.ts";
import { SERVICE, served } from "../test-support/client.ts";
import { transactionJson } from "./output.ts";

const BELL = `access(all) contract Bell {
  access(all) event Rung(text: String)
  access(all) fun ring(_ text: String) { emit Rung(text: text) }
}`;
const RUNG = `A.${SERVICE.slice(2)}.Bell.Rung`;

async function opened(options, path = "/v1/ws") {
  const client = await served(options);
  const { chain, rest } = client.server;
  chain.deploy(BELL, { address: SERVICE });
  const socket = new WebSocket(rest.replace("http", "ws") + path);
  const messages = on(socket, "message");
  await once(socket, "open");
  const next = async () => JSON.parse((await messages.next()).value[0]);
  const ask = (message) => {
    socket.send(typeof message === "string" ? message : JSON.stringify(message));
    return next();
  };
  const subscribe = (topic, given, subscription_id = "a") =>
    ask({ action: "subscribe", subscription_id, topic, arguments: given });
  return { client, chain, socket, next, ask, subscribe, ring: chain.contract("Bell").ring };
}

test("subscribes, lists and unsubscribes", async () => {
  const { chain, next, ask, subscribe, ring } = await opened();
  const given = { event_types: [RUNG], start_block_height: "43", heartbeat_interval: "3" };
  expect(await subscribe("events", given)).toEqual({ subscription_id: "a", action: "subscribe" });
  ring("one");
  for (let count = 0; count < 4; count++) chain.commitBlock();
  const payload = { block_height: "43", message_index: 0, events: [{ type: RUNG }] };
  expect(await next()).toMatchObject({ subscription_id: "a", topic: "events", payload });
  expect((await next()).payload).toMatchObject({ block_height: "46", message_index: 1, events: [] });
  expect((await ask({ action: "list_subscriptions" })).subscriptions).toEqual([
    { subscription_id: "a", topic: "events", arguments: given },
  ]);
  const unsubscribe = { action: "unsubscribe", subscription_id: "a" };
  expect(await ask(unsubscribe)).toEqual(unsubscribe);
  ring("two");
  expect(await ask(unsubscribe)).toEqual(unsubscribe);
  expect((await ask({ ...unsubscribe, subscription_id: "b" })).error).toEqual({
    code: 404,
    message: "subscription not found",
  });
});

test.for([
  [{ addresses: [SERVICE] }, 1],
  [{ contracts: [`A.${SERVICE.slice(2)}.Bell`] }, 1],
  [{ contracts: [`A.${SERVICE.slice(2)}.Bel`], event_types: ["flow.AccountCreated"] }, 0],
  [{}, 1],
])("the filter %j lets %d through", async ([filter, count]) => {
  const { next, subscribe, ring } = await opened();
  ring("one");
  await subscribe("events", filter);
  expect((await next()).payload.events).toHaveLength(count);
});

test("gives each status of a transaction as it comes", async () => {
  const { client, next, subscribe } = await opened({ blockTime: 3_600_000 });
  await subscribe("send_and_get_transaction_statuses", transactionJson({ transaction: await client.sign({}) }));
  const status = async () => (await next()).payload.transaction_result.status;
  expect(await status()).toBe("Pending");
  await client.admin("POST", "/newBlock");
  expect([await status(), await status(), await status()]).toEqual(["Finalized", "Executed", "Sealed"]);
  await subscribe("transaction_statuses", { tx_id: "ab".repeat(32) }, "b");
  for (let count = 0; count <= 600; count++) client.server.chain.commitBlock();
  expect(await status()).toBe("Expired");
});

test("after a rollback, gives the blocks that take the place of the lost ones", async () => {
  const { client, chain, next, subscribe } = await opened();
  chain.commitBlock();
  await subscribe("block_digests", { block_status: "sealed" });
  const lost = (await next()).payload;
  await client.admin("POST", "/rollback", { height: "42" });
  const { block_id } = await client.run({});
  expect([lost.height, (await next()).payload]).toMatchObject(["43", { height: "43", block_id }]);
});

test("a refusal leaves the socket usable", async () => {
  const { ask, subscribe } = await opened();
  const ahead = { start_block_height: 1000 };
  const refusals = [
    [await ask("{"), 400, "must be JSON"],
    [await ask({ action: "dance" }), 400, "unknown action"],
    [await subscribe("constructor", {}), 400, "unsupported topic"],
    [await subscribe("events", { eventTypes: [] }), 400, 'unexpected field "eventTypes"'],
    [await subscribe("events", { event_types: RUNG }), 400, "must be a list"],
    [await subscribe("account_statuses", { event_types: [RUNG] }), 400, "is no event of accounts"],
    [await subscribe("blocks", { block_status: "pending" }), 400, '"finalized" or "sealed"'],
    [await subscribe("blocks", { start_block_height: 3 }), 404, "could not find block at height 3"],
  ];
  for (let id = 0; id < limits.subscriptionsPerSocket; id++)
    expect((await subscribe("blocks", ahead, `${id}`)).error).toBeUndefined();
  refusals.push(
    [await subscribe("blocks", ahead, "0"), 400, "already in use"],
    [await subscribe("blocks", ahead), 429, "maximum"],
  );
  for (const [{ error }, code, phrase] of refusals)
    expect(error).toEqual({ code, message: expect.stringContaining(phrase) });
});

test("the older socket takes its filter from the URL", async () => {
  const { next, ring } = await opened({}, `/v1/subscribe_events?event_types=${RUNG}&start_height=43`);
  ring("one");
  expect(await next()).toMatchObject({ Height: 43, Events: [{ Type: RUNG, EventIndex: 0 }] });
});

/** The server's end of the one connection that `open` makes. */
async function withServerEnd(open) {
  const ends = [];
  const note = ({ socket }) => ends.push(socket);
  watchChannel("net.server.socket", note);
  onTestFinished(() => leaveChannel("net.server.socket", note));
  return { ...(await open()), end: ends[0] };
}

test("nothing piles up for a reader that stops, and it misses nothing", async () => {
  const { socket, end, next, subscribe, ring } = await withServerEnd(opened);
  await subscribe("events", { start_block_height: 43 });
  socket.pause();
  const [count, text] = [300, "x".repeat(100_000)];
  for (let index = 0; index < count; index++) ring(text);
  await vi.waitUntil(() => end.writableLength > 0, { timeout: 60_000 });
  expect(end.writableLength).toBeLessThan(2 * text.length);
  socket.resume();
  for (let index = 0; index < count; index++) expect((await next()).payload.message_index).toBe(index);
});

test("a client that asks without reading is not read either", async () => {
  const { socket, end } = await withServerEnd(opened);
  socket.pause();
  const request = JSON.stringify({ action: "unsubscribe", subscription_id: "x".repeat(100_000) });
  for (let index = 0; index < 300; index++) socket.send(request);
  await vi.waitUntil(() => end.writableLength > 0, { timeout: 60_000 });
  expect([end.isPaused(), end.writableLength < 2 * request.length, socket.bufferedAmount > 0]).toEqual([
    true,
    true,
    true,
  ]);
  socket.terminate();
});

test("a reader that falls behind the kept history is told so", async () => {
  const { chain, next, subscribe } = await opened();
  await subscribe("block_digests", { start_block_height: 43 });
  for (let count = 0; count <= limits.keptBlocks; count++) chain.commitBlock();
  expect((await next()).error.message).toBe("the subscriber is too slow: block 43 is no longer kept");
});
