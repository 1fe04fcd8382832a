// The real client library, unchanged. It polls on a chain that it takes for local, and uses the socket on any other.

import * as fcl from "@onflow/fcl";
import { expect, onTestFinished, test, vi } from "vitest";
import { createChain } from "../emulator/index.ts";
import { signerOf } from "./model/keys.ts";
import { served, serviceSigner } from "./test-support/client.ts";

// FCL says each time that it polls, and complains when it has closed its socket on its own last requests.
for (const level of ["warn", "error"]) vi.spyOn(console, level).mockImplementation(() => {});

const BOARD = `access(all) contract Board {
  access(all) event Posted(text: String, by: [Address])
  access(all) let posts: [String]
  access(all) fun add(_ text: String, by: [Address]) {
    pre { text != "": "a post needs a text" }
    self.posts.append(text)
    emit Posted(text: text, by: by)
  }
  init() { self.posts = [] }
}`;

async function connected(network) {
  const client = await served({ chain: createChain({ network, metering: "enforce" }) });
  const { chain, rest, serviceAddress } = client.server;
  chain.deploy(BOARD, { address: serviceAddress });
  fcl.config({ "accessNode.api": rest, "0xBoard": serviceAddress, "fcl.eventPollRate": 20 });
  const service = authorization({ ...serviceSigner, address: serviceAddress });
  const post = (text, authorizations = [service], roles = {}) => {
    const names = authorizations.map((_, index) => `signer${index}`);
    const cadence = `import Board from 0xBoard
      transaction(text: String) {
        prepare(${names.map((name) => `${name}: &Account`)}) { Board.add(text, by: [${names.map((name) => `${name}.address`)}]) }
      }`;
    const args = (arg, t) => [arg(text, t.String)];
    return fcl.mutate({ cadence, args, proposer: service, payer: service, authorizations, limit: 999, ...roles });
  };
  return { client, chain, post, serviceAddress, posted: `A.${serviceAddress.slice(2)}.Board.Posted` };
}

function authorization(...keys) {
  const resolve = (account) =>
    keys.map(({ address: addr, keyIndex: keyId, key }) => ({
      ...account,
      tempId: `${addr}-${keyId}`,
      addr,
      keyId,
      signingFunction: ({ message }) => ({
        addr,
        keyId,
        signature: signerOf(key)(Buffer.from(message, "hex")).toString("hex"),
      }),
    }));
  return (account) => (keys.length === 1 ? resolve(account)[0] : resolve(account));
}

const ask = (...builders) => fcl.send(builders).then(fcl.decode);

test("queries scripts, blocks and accounts", async () => {
  const { chain, serviceAddress } = await connected("emulator");
  const cadence = "access(all) fun main(a: UFix64, b: [String]): {String: UFix64} { return {b[0]: a * 2.0} }";
  const args = (arg, t) => [arg("1.5", t.UFix64), arg(["é"], t.Array(t.String))];
  expect(await fcl.query({ cadence, args })).toEqual({ é: "3.00000000" });
  await expect(fcl.query({ cadence: 'access(all) fun main() { panic("oh no") }' })).rejects.toThrow("panic: oh no");
  expect(await fcl.getChainId()).toBe("local");

  const block = await fcl.block({ sealed: true });
  expect(block.height).toBe(chain.block.height);
  expect(await fcl.block({ id: block.parentId })).toMatchObject({ height: block.height - 1 });
  const account = await fcl.account(serviceAddress);
  expect(account.contracts).toMatchObject({ Board: BOARD, NonFungibleToken: expect.stringContaining("interface") });
  expect(account).toMatchObject({
    balance: 1e17,
    keys: [{ index: 0, signAlgo: 1, hashAlgo: 3, weight: 1000, sequenceNumber: 0 }],
  });
  expect((await fcl.nodeVersionInfo()).semver).toMatch(/^v\d/);
});

test("sends with several signers, waits for the seal and reads the events", async () => {
  const { client, post, posted } = await connected("emulator");
  const [proposer, payer, first, halves] = [
    await client.createAccount(),
    await client.createAccount(),
    await client.createAccount(),
    await client.createAccount([500, 500]),
  ];
  const authorizations = [authorization(first), authorization(halves, { ...halves, keyIndex: 1 })];
  const id = await post("hello", authorizations, { proposer: authorization(proposer), payer: authorization(payer) });
  const data = { text: "hello", by: [first.address, halves.address] };
  const sealed = await fcl.tx(id).onceSealed();
  expect(sealed).toMatchObject({
    statusString: "SEALED",
    statusCode: 0,
    events: [{ type: posted, transactionId: id, data }],
  });
  expect((await fcl.account(proposer.address)).keys[0].sequenceNumber).toBe(1);

  const { height, collectionGuarantees } = await fcl.block({ id: sealed.blockId });
  expect(await ask(fcl.getEventsAtBlockHeightRange(posted, height - 2, height))).toMatchObject([
    { blockHeight: height, data },
  ]);
  expect(await ask(fcl.getEventsAtBlockIds(posted, [sealed.blockId]))).toMatchObject([{ data }]);
  expect((await ask(fcl.getCollection(collectionGuarantees[0].collectionId))).transactionIds).toEqual([id]);
  const transaction = await ask(fcl.getTransaction(id));
  expect(transaction).toMatchObject({ gasLimit: 999, args: [{ type: "String", value: "hello" }] });
  expect([transaction.payloadSignatures.length, transaction.envelopeSignatures.length]).toEqual([4, 1]);

  const script = fcl.script("import Board from 0xBoard\naccess(all) fun main(): [String] { return *Board.posts }");
  expect([await ask(script, fcl.atBlockHeight(height - 1)), await ask(script, fcl.atBlockId(sealed.blockId))]).toEqual([
    [],
    ["hello"],
  ]);
});

test.for(["emulator", "testnet"])(
  "hears of failures and subscribes to events, under the ID of the %s",
  async (network) => {
    const { chain, post, posted } = await connected(network);
    const failed = fcl.tx(await post("")).onceSealed();
    await expect(failed).rejects.toMatchObject({ code: 1101, message: expect.stringContaining("a post needs a text") });

    const heard = [];
    onTestFinished(fcl.events(posted).subscribe((event) => heard.push((event.data ?? event).text)));
    // A subscription starts at whichever block FCL sees first.
    await vi.waitUntil(async () => heard.length > 0 || !(await post("hello")), { timeout: 60_000, interval: 100 });
    expect(await fcl.tx(await post("from FCL")).onceSealed()).toMatchObject({ statusCode: 0 });
    chain.contract("Board").add("from JavaScript", []);
    await vi.waitUntil(() => heard.includes("from JavaScript"), { timeout: 60_000 });
    expect(heard.filter((text) => text !== "hello")).toEqual(["from FCL", "from JavaScript"]);
  },
);

test("subscribes to each topic of the socket", async () => {
  const { client, chain, post, posted } = await connected("emulator");
  const startBlockHeight = chain.block.height + 1;
  const { address } = await client.createAccount();
  const transactionId = await post("hello");
  // FCL closes its socket with the last subscription, and fails one that is made just then.
  const subscriptions = [];
  const first = (count, topic, args) =>
    new Promise((resolve, onError) => {
      const heard = [];
      const onData = (data) => heard.push(data) === count && resolve(heard);
      subscriptions.push(fcl.subscribe({ topic, args, onData, onError }));
    });
  const heights = [{ height: startBlockHeight }, { height: startBlockHeight + 1 }];
  for (const topic of ["blocks", "block_headers", "block_digests"]) {
    expect(await first(2, topic, { blockStatus: "sealed", startBlockHeight })).toMatchObject(heights);
  }
  expect(await first(1, "events", { eventTypes: [posted], startBlockHeight })).toMatchObject([
    { transactionId, data: { text: "hello" } },
  ]);
  const statuses = await first(4, "transaction_statuses", { transactionId });
  expect(statuses.map(({ statusString }) => statusString)).toEqual(["PENDING", "FINALIZED", "EXECUTED", "SEALED"]);
  const changes = await first(2, "account_statuses", { accountAddresses: [address], startBlockHeight });
  expect(changes.map(({ type }) => type)).toEqual(["flow.AccountCreated", "flow.AccountKeyAdded"]);
  for (const { unsubscribe } of subscriptions) unsubscribe();
});
