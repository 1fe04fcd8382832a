import { request } from "node:http";
import { expect, test } from "vitest";
import { SHARED_KEY } from "../../network/rules/accounts.ts";
import { isLoopback } from "../http/guard.ts";
import { SERVICE, served } from "../test-support/client.ts";

async function counting() {
  const client = await served();
  client.server.chain.deploy(
    "access(all) contract C { access(all) var n: Int; access(all) fun add() { self.n = self.n + 1 } init() { self.n = 0 } }",
    { address: SERVICE },
  );
  const draft = { script: `import C from ${SERVICE}\ntransaction { execute { C.add() } }` };
  const count = () => client.script(`import C from ${SERVICE}\naccess(all) fun main(): Int { return C.n }`);
  const state = async () => [(await client.header()).height, await count(), await client.sequenceNumber()];
  return { client, draft, state };
}

test("a rollback takes back blocks, state and sequence numbers", async () => {
  const { client, draft, state } = await counting();
  await client.run(draft);
  const transaction = await client.sign(draft);
  const { id, block_id } = await client.run(transaction);
  expect((await client.admin("POST", "/rollback", { height: "43" })).body).toMatchObject({ height: 43 });
  expect(await state()).toEqual(["43", "1", 1]);
  expect([(await client.get(`/transactions/${id}`)).status, (await client.get(`/blocks/${block_id}`)).status]).toEqual([
    404, 404,
  ]);
  expect(await client.run(transaction)).toMatchObject({ id, execution: "Success" });
  expect(await state()).toEqual(["44", "2", 2]);
});

test("snapshots can be loaded in any order", async () => {
  const { client, draft, state } = await counting();
  const name = "../a b/é";
  const early = (await client.admin("POST", "/snapshots", { name })).body;
  expect(early).toEqual({ height: 42, blockId: (await client.header()).id, context: name });
  const { id } = await client.run(draft);
  const form = new FormData();
  form.set("name", "late");
  await fetch(`${client.server.admin}/emulator/snapshots`, { method: "POST", body: form });
  expect((await client.admin("GET", "/snapshots")).body).toEqual([name, "late"]);

  expect((await client.admin("PUT", `/snapshots/${encodeURIComponent(name)}`)).body).toEqual(early);
  expect(await state()).toEqual(["42", "0", 0]);
  for (let count = 0; count < 2; count++) await client.run({});
  await client.admin("PUT", "/snapshots/late");
  expect(await state()).toEqual(["43", "1", 1]);
  expect((await client.get(`/transaction_results/${id}`)).body.status).toBe("Sealed");
  expect((await client.admin("POST", "/snapshots?name=late")).status).toBe(409);
});

test("gives the service key", async () => {
  expect((await (await served()).admin("GET", "/config")).body).toEqual({ service_key: `0x${SHARED_KEY}` });
});

test.for([
  ["POST /rollback?height=99", 400, "the latest block is 41"],
  ["POST /rollback?height=3", 400, "no longer kept"],
  ["POST /rollback", 400, "`height` must be a whole number"],
  ["POST /snapshots", 400, "needs a `name`"],
  ["PUT /snapshots/none", 404, "there is no snapshot"],
  [`GET /logs/${"ab".repeat(32)}`, 404, "could not find transaction"],
  ["GET /codeCoverage", 404, "--coverage-reporting"],
  ["GET /computationProfile", 501, "not served"],
])("%s is answered with %d", async ([call, code, phrase]) => {
  const { body } = await (await served()).admin(...call.split(" "));
  expect(body).toEqual({ code, message: expect.stringContaining(phrase) });
});

/** `fetch` would not send the headers that a browser sets. */
function send(url, headers, method = "GET") {
  return new Promise((resolve, reject) => {
    request(url, { method, headers }, (response) => resolve(response.resume()))
      .on("error", reject)
      .end();
  });
}

test.for([
  ["a program", {}, true],
  ["a local page", { origin: "http://localhost:3000" }, true],
  ["a page at a loopback address", { origin: "https://[::1]:5173", host: "localhost:8080" }, true],
  ["a page that the user allows", { origin: "https://app.example" }, true],
  ["another port of that site", { origin: "https://app.example:8443" }, false],
  ["a foreign page", { origin: "https://evil.example" }, false],
  ["a name that only starts like a local one", { origin: "http://localhost.evil.example" }, false],
  ["a name that only starts like a local address", { origin: "http://127.0.0.1.evil.example" }, false],
  ["a sandboxed frame", { origin: "null" }, false],
  ["an image in a foreign page", { referer: "https://evil.example/" }, false],
  ["the same without a referrer", { "sec-fetch-site": "cross-site" }, false],
  ["a foreign name that points to loopback", { host: "evil.example:8080", origin: "http://evil.example:8080" }, false],
])("for %s, %j: allowed is %s", async ([, headers, isAllowed]) => {
  const { server } = await served({ allowOrigins: ["https://app.example"] });
  for (const method of ["OPTIONS", "GET"]) {
    const answer = await send(`${server.admin}/emulator/newBlock`, headers, method);
    expect(answer.statusCode === 403).toBe(!isAllowed);
    expect(answer.headers["access-control-allow-origin"]).toBe(isAllowed ? (headers.origin ?? "*") : undefined);
  }
  expect(server.chain.block.height).toBe(isAllowed ? 42 : 41);
  expect((await send(`${server.rest}/v1/network/parameters`, headers)).headers["access-control-allow-origin"]).toBe(
    "*",
  );
});

test("only loopback goes without the warning of `--host`", () => {
  const hosts = ["127.0.0.1", "127.8.0.1", "::1", "localhost", "0.0.0.0", "::", "192.0.2.1", "notlocalhost"];
  expect(hosts.filter(isLoopback)).toEqual(["127.0.0.1", "127.8.0.1", "::1", "localhost"]);
});
