import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { limits } from "../model/limits.ts";
import { SERVICE, served } from "../test-support/client.ts";

const UNKNOWN = "ab".repeat(32);
const EVENT = "flow.AccountCreated";

test("Cadence sees the IDs, heights and times that clients see", async () => {
  const client = await served();
  const script = "transaction { execute { log(String.encodeHex(getCurrentBlock().id.toVariableSized())) } }";
  const { id, block_id } = await client.run({ script });
  expect((await client.admin("GET", `/logs/${id}`)).body).toEqual([`"${block_id}"`]);
  const [{ header }] = (await client.get(`/blocks/${block_id}`)).body;
  const seen = await client.script(`access(all) fun main(): [AnyStruct] {
    let block = getCurrentBlock()
    return [block.height, UInt64(block.timestamp), String.encodeHex(getBlock(at: block.height - 1)!.id.toVariableSized())]
  }`);
  const seconds = Math.floor(Date.parse(header.timestamp) / 1000);
  expect(seen.map(({ value }) => value)).toEqual([header.height, String(seconds), header.parent_id]);
});

test("expands and selects", async () => {
  const client = await served();
  const { id, block_id, collection_id } = await client.run({});
  const body = async (path) => (await client.get(path)).body;
  const [block] = await body("/blocks?height=final");
  expect([block.payload, block._expandable]).toEqual([undefined, { payload: `/v1/blocks/${block_id}/payload` }]);
  expect(await body(`/blocks/0x${block_id}/payload`)).toMatchObject({
    collection_guarantees: [{ collection_id }],
    block_seals: [],
  });
  expect(await body("/blocks?start_height=41&end_height=60&select=header.height")).toEqual([
    { header: { height: "41" } },
    { header: { height: "42" } },
  ]);
  expect(await body("/blocks?height=[42,41,42]&expand=payload&select=payload.block_seals")).toEqual(
    Array(2).fill({ payload: { block_seals: [] } }),
  );
  expect(await body(`/transactions/${id}?expand=result`)).toMatchObject({
    id,
    payer: SERVICE.slice(2),
    result: { status: "Sealed" },
  });
  expect(await body("/transactions?block_height=42&select=id")).toEqual([{ id }]);
  expect(await body(`/collections/${collection_id}`)).toMatchObject({
    _expandable: { transactions: [`/v1/transactions/${id}`] },
  });
  expect(Object.keys(await body(`/accounts/${SERVICE}`))).toEqual(["address", "balance", "_expandable", "_links"]);
  expect(await body(`/accounts/${SERVICE}/keys?block_height=41&select=keys.sequence_number`)).toEqual({
    keys: [{ sequence_number: "0" }],
  });
  expect(await body(`/transaction_results/${UNKNOWN}`)).toMatchObject({ status: "Unknown", events: [] });
});

test("scripts and accounts reach back over the kept states, and leave the present as it is", async () => {
  const client = await served();
  const { chain } = client.server;
  const deploy = (text) => `transaction { prepare(a: auth(Contracts) &Account) {
    a.contracts.${text === "old" ? "add" : "update"}(name: "C", code: "access(all) contract C { access(all) fun f(): String { return \\"${text}\\" } }".utf8)
  } }`;
  for (const text of ["old", "new"]) await client.run({ script: deploy(text), authorizers: [SERVICE] });
  const at = (height) =>
    client.script(
      `import C from ${SERVICE}\naccess(all) fun main(): String { return C.f() }`,
      `?block_height=${height}`,
    );
  expect([await at(43), await at(42), await at("sealed")]).toEqual(["new", "old", "new"]);
  await expect(at(41)).rejects.toThrow("no contract `C` is deployed");
  while (chain.block.height < 42 + limits.keptStates) chain.commitBlock();
  await expect(at(42)).rejects.toThrow(
    "the state at height 42 is no longer kept: the lowest height that has one is 43",
  );
  expect(await at(43)).toBe("new");
});

test("history is bounded, and a block that has left it can still be referred to", async () => {
  const client = await served({ transactionExpiry: 0 });
  const { id, block_id } = await client.run({});
  for (let count = 0; count < limits.keptBlocks; count++) client.server.chain.commitBlock();
  expect((await client.get("/blocks?height=42")).body.message).toContain(
    `the kept heights are 43 to ${42 + limits.keptBlocks}`,
  );
  expect((await client.get(`/transactions/${id}`)).status).toBe(404);
  expect((await client.get("/node_version_info")).body.node_root_block_height).toBe("43");
  expect((await client.run({ referenceBlockId: block_id })).execution).toBe("Success");
});

test("a scheduled transaction has a result under its number, and its events are the block's", async () => {
  const client = await served();
  const { chain } = client.server;
  chain.deploy(readFileSync(new URL("../../network/contracts/tests/fixtures/Alarm.cdc", import.meta.url), "utf8"), {
    address: SERVICE,
  });
  const set = (label) => `Alarm.set("${label}", at: getCurrentBlock().timestamp + 1000.0, priority: 1, effort: 1000)`;
  const script = `import Alarm from ${SERVICE}\ntransaction { execute { ${set("ring")}; ${set("fail")} } }`;
  expect((await client.run({ script })).error_message).toBe("");
  expect((await client.get("/transaction_results/1")).status).toBe(404);
  // The clock moves on without a block, as it does while a server waits.
  const later = Date.now() + 2_000_000;
  vi.spyOn(Date, "now").mockReturnValue(later);
  onTestFinished(() => vi.restoreAllMocks());
  const { block_id } = await client.run({});
  const [rung, failed] = [
    (await client.get("/transaction_results/1")).body,
    (await client.get("/transaction_results/2")).body,
  ];
  expect([rung, failed]).toMatchObject([
    { block_id, collection_id: "", execution: "Success" },
    { block_id, error_message: expect.stringMatching(/^\[Error Code: 1101\].*Alarm\.cdc:15/s) },
  ]);
  const executed = `A.${SERVICE.slice(2)}.FlowTransactionScheduler.Executed`;
  const [{ events }] = (await client.get(`/events?type=${executed}&block_ids=${block_id}`)).body;
  expect(events).toMatchObject([
    { transaction_id: (await client.get("/transactions/1")).body.id, transaction_index: "2" },
  ]);
  expect(chain.contract("Alarm").rung).toEqual(["ring"]);
});

test.for([
  ["/blocks", 400, "must provide either heights or start and end"],
  ["/blocks?height=41&start_height=41", 400, "can only provide"],
  ["/blocks?height=-1", 400, "a whole number"],
  ["/blocks?height=99", 404, "could not find block at height 99"],
  ["/blocks?start_height=41&end_height=91", 400, "exceeds maximum allowed of 50"],
  [`/blocks/${UNKNOWN}`, 404, "could not find block"],
  ["/blocks/xyz", 400, "64 hexadecimal digits"],
  [`/collections/${UNKNOWN}`, 404, "could not find collection"],
  [`/transactions/${UNKNOWN}`, 404, "could not find transaction"],
  ["/accounts/179b6b1cb6755e31", 404, "could not find account"],
  ["/accounts/alice", 400, "invalid address"],
  ["/accounts/%E0", 400, "percent-encoding"],
  [`/accounts/${SERVICE}/keys/1`, 404, "has no key 1"],
  ["/events?start_height=41&end_height=41", 400, "`type` not provided"],
  ["/events?type=Posted&start_height=41&end_height=41", 400, "invalid event type format"],
  [`/events?type=${EVENT}&start_height=41&end_height=291`, 400, "exceeds maximum allowed of 250"],
  [`/events?type=${EVENT}&start_height=42&end_height=41`, 400, "less than or equal"],
  [`/events?type=${EVENT}&start_height=50&end_height=60`, 404, "could not find block at height 50"],
  [`/execution_results?block_id=${UNKNOWN}`, 501, "not served"],
  ["/scripts", 405, "takes POST"],
  ["/nothing", 404, "there is no route"],
])("GET %s is answered with %d", async ([path, code, phrase]) => {
  expect(await (await served()).get(path)).toEqual({
    status: code,
    body: { code, message: expect.stringContaining(phrase) },
  });
});

test.for([
  ["/scripts", "", 400, "must not be empty"],
  ["/scripts", "{", 400, "badly-formed JSON"],
  ["/scripts", "[]", 400, "it must be an object"],
  ["/scripts", { script: "not base64" }, 400, "invalid `script`: it must be base64"],
  ["/scripts", { script: "/w==" }, 400, "not valid UTF-8"],
  ["/scripts", { script: "", arguments: {} }, 400, "it must be a list"],
  ["/scripts", { script: "", arguments: Array(101).fill("") }, 400, "too many arguments"],
  ["/scripts", { script: btoa("access(all) fun main() { while true {} }") }, 400, "[Error Code: 1110]"],
  ["/scripts", { script: btoa("access(all) fun main(): Int { return main() }") }, 400, "call stack limit"],
  [`/scripts?block_height=41&block_id=${UNKNOWN}`, { script: "" }, 400, "both block ID and block height"],
  ["/transactions", { script: "", gas_limit: "1" }, 400, "`proposal_key` not provided"],
  ["/transactions", { script: "", gas_limit: "1e3" }, 400, "invalid `gas_limit`"],
])("POST %s with %j is answered with %d", async ([path, body, code, phrase]) => {
  expect(await (await served()).post(path, body)).toEqual({
    status: code,
    body: { code, message: expect.stringContaining(phrase) },
  });
});

test("a body past the limit is refused, whether or not it says its length", async () => {
  const client = await served();
  const body = "x".repeat(limits.bodyBytes + 1);
  expect((await client.post("/scripts", body)).status).toBe(413);
  const streamed = await fetch(`${client.server.rest}/v1/scripts`, {
    method: "POST",
    body: new Blob([body]).stream(),
    duplex: "half",
  });
  expect([streamed.status, (await streamed.json()).message]).toEqual([
    413,
    `request body too large: the limit is ${limits.bodyBytes} bytes`,
  ]);
});
