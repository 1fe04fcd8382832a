import { createServer } from "node:net";
import grpc from "@grpc/grpc-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { encodeTransaction, idOf } from "../execution/encoding.ts";
import { listen } from "../http/listen.ts";
import { publicKeyOf, sharedPrivateKey } from "../model/keys.ts";
import { limits } from "../model/limits.ts";
import { SERVICE, served } from "../test-support/client.ts";
import * as messages from "./messages.ts";
import { address, count, Empty, hex } from "./messages.ts";
import { ACCESS_API, EXECUTION_DATA_API } from "./method.ts";
import { message, repeated, string, uint32, uint64 } from "./protobuf.ts";
import { readTransaction } from "./requests.ts";
import { transactionMessage } from "./responses.ts";
import { createGrpc } from "./server.ts";

const { status } = grpc;
const CREATE = "transaction { prepare(payer: auth(BorrowValue) &Account) { Account(payer: payer) } }";

const Raw = { encode: (raw) => raw, decode: (raw) => raw };
const ById = message({ id: [1, hex] });
const ByHeight = message({ height: [1, count] });
const Script = message({ script: [1, string], arguments: [2, repeated(string)] });
const Value = message({ value: [1, string] });

function connect(host) {
  const client = new grpc.Client(host, grpc.credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
  onTestFinished(() => client.close());
  const call = (name, request, query, response = Raw) =>
    new Promise((resolve, reject) => {
      const settle = (error, answer) => (error ? reject(error) : resolve(answer));
      client.makeUnaryRequest(ACCESS_API + name, request.encode, response.decode, query, settle);
    });
  function subscribe(path, request, query, response = Raw) {
    const stream = client.makeServerStreamRequest(path, request.encode, response.decode, query).on("error", () => {});
    onTestFinished(() => stream.cancel());
    const items = stream[Symbol.asyncIterator]();
    return { stream, next: async () => (await items.next()).value };
  }
  return { call, subscribe };
}

async function network() {
  const client = await served();
  const { call, subscribe } = connect(client.server.grpc);
  const latest = async () => (await call("GetLatestBlock", Empty, {}, messages.BlockResponse)).block;
  const account = async (address) =>
    (await call("GetAccountAtLatestBlock", messages.AccountRequest, { address }, messages.AccountResponse)).account;
  const signed = async (script) => ({
    transaction: transactionMessage({ transaction: await client.sign({ script, authorizers: [SERVICE] }) }),
  });
  async function send(script) {
    const { id } = await call("SendTransaction", messages.TransactionRequest, await signed(script), ById);
    return call("GetTransactionResult", ById, { id }, messages.TransactionResult);
  }
  return { chain: client.server.chain, call, subscribe, latest, account, signed, send };
}

test("reads a request of flow-go-sdk, and finds the ID that it does", () => {
  const request = Buffer.from(
    "CnwKAsOpEgJ7fRogBwAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgrAIqEwoIAAAAAAAAAAEQAxiAgICAgCAyCAAAAAAAAAACOggAAAAAAAAAAUITCggAAAAAAAAAARADGgEEIgIBAkoPCggAAAAAAAAAAhABGgEF",
    "base64",
  );
  const transaction = readTransaction(messages.TransactionRequest.decode(request).transaction);
  expect(idOf(encodeTransaction(transaction))).toBe("1365f7772e763c5d1bead4fffe19f746df8fe633ee2718f963b01e9375ce5bdd");
});

test("a transaction is sealed, and found through its block and its collection", async () => {
  const { call, latest, send } = await network();
  const result = await send(CREATE);
  const { transactionId, collectionId } = result;
  const block = await latest();
  expect(result).toMatchObject({ status: 4, statusCode: 0, blockId: block.id, blockHeight: block.height });
  expect(block.collectionGuarantees).toEqual([{ collectionId }]);
  expect((await call("GetBlockByHeight", ByHeight, block, messages.BlockResponse)).block).toEqual(block);
  const Header = message({ header: [1, messages.BlockHeader] });
  expect((await call("GetBlockHeaderByID", ById, block, Header)).header).toEqual(block.blockHeader);
  const Collection = message({ collection: [1, message({ ids: [2, repeated(hex)] })] });
  expect((await call("GetCollectionByID", ById, { id: collectionId }, Collection)).collection.ids).toEqual([
    transactionId,
  ]);
  const { transaction } = await call("GetTransaction", ById, { id: transactionId }, messages.TransactionRequest);
  expect(idOf(encodeTransaction(readTransaction(transaction)))).toBe(transactionId);
  expect(await call("GetTransactionResultByIndex", ById, block, messages.TransactionResult)).toEqual(result);

  const Range = message({ type: [1, string], start: [2, count], end: [3, count] });
  const Events = message({ results: [1, repeated(messages.BlockEvents)] });
  const range = { type: "flow.AccountCreated", start: block.height, end: block.height };
  const events = result.events.filter(({ type }) => type === range.type);
  expect(events).toHaveLength(1);
  expect((await call("GetEventsForHeightRange", Range, range, Events)).results).toEqual([
    { blockId: block.id, blockHeight: block.height, blockTimestamp: block.timestamp, events },
  ]);
});

test("a transaction that fails has its code", async () => {
  const { send } = await network();
  const result = await send('transaction { prepare(signer: &Account) { panic("no") } }');
  expect(result).toMatchObject({
    status: 4,
    statusCode: 1,
    errorMessage: expect.stringContaining("[Error Code: 1101]"),
  });
});

test("accounts and scripts are read now, or at a past height", async () => {
  const { call, latest, account, send } = await network();
  const before = { address: SERVICE, height: (await latest()).height };
  const { balance } = await account(SERVICE);
  await send(CREATE);
  const { publicKey } = publicKeyOf(sharedPrivateKey);
  const key = { index: 0, publicKey, signatureAlgorithm: 2, hashAlgorithm: 3, weight: 1000, isRevoked: false };
  expect(await account(SERVICE)).toMatchObject({ balance: balance - 100_000n, keys: [{ ...key, sequenceNumber: 1 }] });
  const past = (name, response) => call(name, messages.AccountAtHeightRequest, before, response);
  expect(await past("GetAccountBalanceAtBlockHeight", message({ balance: [1, uint64] }))).toEqual({ balance });
  expect(await past("GetAccountKeyAtBlockHeight", message({ key: [1, messages.AccountKey] }))).toEqual({
    key: { ...key, sequenceNumber: 0 },
  });

  const script = "access(all) fun main(more: UInt64): UInt64 { return getCurrentBlock().height + more }";
  const query = { script, arguments: ['{"type":"UInt64","value":"10"}'], height: before.height };
  const AtHeight = message({ height: [1, count], script: [2, string], arguments: [3, repeated(string)] });
  const run = async (name, request) => Number(JSON.parse((await call(name, request, query, Value)).value).value);
  expect(await run("ExecuteScriptAtLatestBlock", Script)).toBe(before.height + 11);
  expect(await run("ExecuteScriptAtBlockHeight", AtHeight)).toBe(before.height + 10);
});

test("contracts import by address, however they were deployed", async () => {
  const { chain, account } = await network();
  const address = chain.createAccount();
  chain.deploy("access(all) contract A {}", { address });
  chain.deploy('import "A"\nimport Crypto\nimport "Burner"\naccess(all) contract B {}', { address });
  const codeOf = async (home, wanted) =>
    String((await account(home)).contracts.find(({ name }) => name === wanted).code);
  expect(await codeOf(address, "B")).toContain(
    `import A from ${address}\nimport Crypto\nimport Burner from ${SERVICE}\n`,
  );
  expect(await codeOf("0x0ae53cb6e3f42a79", "FlowToken")).toContain("import FungibleToken from 0xee82856bf20e2aa6\n");
});

const failing = (text) => ({ script: `access(all) fun main() { panic(${text}) }`, arguments: [] });

test.for([
  ["GetBlockByHeight", ByHeight, { height: 99 }, status.NOT_FOUND, "height 99"],
  ["GetBlockByID", ById, { id: "00" }, status.INVALID_ARGUMENT, "64 hexadecimal digits"],
  ["GetSystemTransaction", ById, { id: "" }, status.INVALID_ARGUMENT, "64 hexadecimal digits"],
  ["GetScheduledTransactionResult", ByHeight, { height: 7 }, status.NOT_FOUND, "scheduled transaction 7"],
  ["GetAccount", ById, { id: "01".repeat(9) }, status.INVALID_ARGUMENT, "invalid address"],
  ["SendTransaction", Empty, {}, status.INVALID_ARGUMENT, "missing"],
  ["ExecuteScriptAtLatestBlock", Script, failing('"né"'), status.INVALID_ARGUMENT, "né"],
  ["ExecuteScriptAtLatestBlock", Script, failing(`"${"é".repeat(50_000)}"`), status.INVALID_ARGUMENT, "…"],
  ["ExecuteScriptAtLatestBlock", ById, { id: "ff" }, status.INVALID_ARGUMENT, "not valid UTF-8"],
  ["GetBlockByID", Raw, Buffer.of(0x0a, 0x7f), status.INVALID_ARGUMENT, "not a valid message"],
  ["Ping", Raw, Buffer.alloc(limits.bodyBytes + 1), status.RESOURCE_EXHAUSTED, "larger than max"],
  ["GetLatestProtocolStateSnapshot", Empty, {}, status.UNIMPLEMENTED, "GetLatestProtocolStateSnapshot"],
])("%s refuses request %#", async ([name, request, query, code, details]) => {
  const { call } = await network();
  await expect(call(name, request, query)).rejects.toMatchObject({ code, details: expect.stringContaining(details) });
  expect(await call("Ping", Empty, {}, Empty)).toEqual({});
});

test("a subscription gives past blocks, and then each new one", async () => {
  const { subscribe, latest, send } = await network();
  const first = await latest();
  await send(CREATE);
  const Digest = message({ id: [1, hex], height: [2, count] });
  const { next } = subscribe(`${ACCESS_API}SubscribeBlockDigestsFromStartBlockID`, ById, first, Digest);
  expect([(await next()).id, (await next()).id]).toEqual([first.id, (await latest()).id]);
  const { blockId } = await send(CREATE);
  expect((await next()).id).toBe(blockId);
  await expect(
    subscribe(`${ACCESS_API}SubscribeBlocksFromStartBlockID`, ById, { id: "11".repeat(32) }).next(),
  ).rejects.toMatchObject({
    code: status.NOT_FOUND,
  });
});

test("a sender can follow its transaction up to the seal", async () => {
  const { subscribe, signed } = await network();
  const Status = message({ result: [1, message({ status: [1, uint32] })], index: [2, count] });
  const path = `${ACCESS_API}SendAndSubscribeTransactionStatuses`;
  const { stream } = subscribe(path, messages.TransactionRequest, await signed(CREATE), Status);
  expect(await stream.toArray()).toEqual([1, 2, 3, 4].map((index) => ({ result: { status: index }, index })));
});

test("events come by their type, and by their account", async () => {
  const { subscribe, latest, send } = await network();
  const Request = message({ height: [1, count], filter: [2, message({ type: [1, string] })], heartbeat: [3, count] });
  const query = { height: (await latest()).height + 1, filter: { type: "flow.AccountCreated" }, heartbeat: 100 };
  const events = subscribe(`${EXECUTION_DATA_API}SubscribeEventsFromStartHeight`, Request, query, messages.BlockEvents);
  const Statuses = message({ accounts: [4, repeated(message({ address: [1, address], event: [2, messages.Event] }))] });
  const statuses = subscribe(`${EXECUTION_DATA_API}SubscribeAccountStatusesFromStartHeight`, Request, query, Statuses);
  await send("transaction { prepare(signer: &Account) {} }");
  const event = (await send(CREATE)).events.find(({ type }) => type === query.filter.type);
  expect((await events.next()).events).toEqual([event]);
  expect((await statuses.next()).accounts).toEqual([{ address: "0x179b6b1cb6755e31", event }]);
});

test("a reader that stalls holds up its subscription, and one that leaves ends it", async () => {
  const seen = { blocks: 0, signal: undefined };
  const accept = createGrpc({
    async *subscribeToBlocks(_, signal) {
      seen.signal = signal;
      for (; seen.blocks < 100_000; seen.blocks++) yield { id: "00".repeat(10_000), height: 0, timestamp: 0 };
    },
  });
  const listener = await listen(createServer(accept), "127.0.0.1", 0, "a test");
  onTestFinished(listener.close);
  const { call, subscribe } = connect(listener.address);
  const { stream, next } = subscribe(`${ACCESS_API}SubscribeBlockDigestsFromLatest`, Empty, {});
  await next();
  for (let round = 0; round < 20; round++) await call("Ping", Empty, {});
  expect(seen.blocks).toBeLessThan(200);
  stream.cancel();
  await vi.waitFor(() => expect(seen.signal.aborted).toBe(true), { timeout: 60_000 });
});
