import { request } from "node:http";
import { WalletUtils } from "@onflow/fcl";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../index.ts";
import { domainTag, publicKeyOf, sharedPrivateKey, verifierOf } from "../model/keys.ts";

const SERVICE = "0xf8d6e0586b0a20c7";
const FIRST = "0x179b6b1cb6755e31";
const TRANSACTION = `${domainTag("FLOW-V0.0-transaction").toString("hex")}c0`;
const challenge = { appIdentifier: "http://localhost:3000", nonce: "ab".repeat(32) };

const verifies = (message, { signature }) =>
  verifierOf(publicKeyOf(sharedPrivateKey))(Buffer.from(message, "hex"), Buffer.from(signature, "hex"));

async function wallet(options) {
  const server = await startServer(options);
  onTestFinished(server.close);
  /** Unlike `fetch`, this sends any header. */
  const ask = (path, body, headers = {}) =>
    new Promise((resolve, reject) => {
      const options = { method: body === undefined ? "GET" : "POST", headers };
      const sent = request(new URL(path, server.wallet), options, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        if (text.includes(server.privateKey)) reject(new Error(`${path} gives away the key`));
        resolve({ status: response.statusCode, headers: response.headers, text });
      });
      sent.on("error", reject).end(JSON.stringify(body));
    });
  return { server, ask, json: async (...call) => JSON.parse((await ask(...call)).text) };
}

const urlOf = ({ endpoint, params }) => `${endpoint}?${new URLSearchParams(params)}`;

test("a login gives services that sign transactions and messages, and a proof", async () => {
  const { json } = await wallet();
  const [discovered] = await json("/api/discovery", {});
  const { status, data } = await json(discovered.endpoint, challenge);
  expect([status, data.addr]).toEqual(["APPROVED", SERVICE]);
  const service = (type) => data.services.find((each) => each.type === type);
  expect(service("authz").identity).toMatchObject({ address: SERVICE, keyId: 0 });

  const signed = await json(urlOf(service("authz")), { message: TRANSACTION });
  expect(signed.data).toMatchObject({ f_type: "CompositeSignature", addr: SERVICE, keyId: 0 });
  expect(verifies(TRANSACTION, signed.data)).toBe(true);

  const [ofUser] = (await json(urlOf(service("user-signature")), { message: "c0ffee" })).data;
  expect(verifies(`${domainTag("FLOW-V0.0-user").toString("hex")}c0ffee`, ofUser)).toBe(true);

  const proof = service("account-proof").data;
  expect(verifies(WalletUtils.encodeAccountProof({ ...challenge, address: SERVICE }), proof.signatures[0])).toBe(true);
});

test("accounts are created and funded, and go with a rollback", async () => {
  const { server, json } = await wallet();
  const before = server.chain.snapshot();
  expect(await json("/api/accounts", {})).toEqual({ name: "Account 1", address: FIRST, balance: "1000.00100000" });
  await json("/api/accounts", { name: ' "<b>\\(é) ' });
  expect((await json("/api/fund", { account: "Account 1", amount: "0.5" })).balance).toBe("1000.50100000");
  expect((await json("/api/accounts")).map(({ name }) => name)).toEqual(["service", "Account 1", '"<b>\\(é)']);
  expect((await json("/api/authn?account=Account+1", {})).data.addr).toBe(FIRST);
  expect((await json("/api/authz", { addr: FIRST.slice(2), message: TRANSACTION })).data.addr).toBe(FIRST);
  server.chain.restore(before);
  expect(await json("/api/accounts")).toHaveLength(1);
});

test("an account whose key was revoked is not offered", async () => {
  const { server, json } = await wallet();
  await json("/api/accounts", {});
  const revoke = "transaction { prepare(signer: auth(Keys) &Account) { signer.keys.revoke(keyIndex: 0) } }";
  server.chain.transaction(revoke, { signers: [FIRST] });
  expect((await json(`/api/authn?account=${FIRST}`, {})).reason).toContain("has no key for the account");
});

test.for([
  ["/api/authz", { addr: SERVICE, message: "c0ffee" }, "the message is no transaction"],
  ["/api/authz", { addr: FIRST, message: TRANSACTION }, "has no key for the account"],
  ["/api/authz", { addr: SERVICE }, "lacks `message`"],
  ["/api/user-sig", { addr: SERVICE, message: "abc" }, "must be bytes in hexadecimal"],
  ["/api/user-sig", { addr: SERVICE, message: 1 }, "`message` must be a string"],
  ["/api/authn", { ...challenge, nonce: "ab" }, "at least 32 bytes"],
  ["/api/authn", { ...challenge, nonce: "ab".repeat(5000) }, "10000 characters"],
  ["/api/authn?login=none", {}, "this login has ended"],
  ["/api/authn", null, "must be an object"],
])("%s declines request %#", async ([path, body, reason]) => {
  const { json } = await wallet();
  expect(await json(path, body)).toMatchObject({ status: "DECLINED", reason: expect.stringContaining(reason) });
});

test.for([
  ["/api/accounts", { name: "service" }, 409],
  ["/api/accounts", { name: "a\nb" }, 400],
  ["/api/accounts", { name: SERVICE }, 400],
  ["/api/fund", { account: "service", amount: "-1" }, 400],
  ["/api/answer", { account: "service", origin: "https://foreign.example" }, 403],
  ["/api/answer", { account: "service", origin: "null" }, 403],
  ["/api", undefined, 404],
])("%s refuses %j", async ([path, body, code]) => {
  expect(await (await wallet()).json(path, body)).toMatchObject({ code });
});

test("a browser polls until its user has chosen, and gets the answer once", async () => {
  const { json } = await wallet();
  const { status, updates, local } = await json("/api/authn", challenge, { "sec-fetch-site": "same-site" });
  expect([status, (await json(urlOf(updates), {})).status]).toEqual(["PENDING", "PENDING"]);
  await json("/api/answer-pending", { ...local.params, account: "service" });
  expect((await json(urlOf(updates), {})).data.services.at(-1).data.nonce).toBe(challenge.nonce);
  expect((await json(urlOf(updates), {})).status).toBe("DECLINED");
});

test("only local pages and named ones may use it, or frame it", async () => {
  const { ask } = await wallet({ allowOrigins: ["https://app.example"] });
  const statusWith = async (headers) =>
    (await ask("/api/authz", { addr: SERVICE, message: TRANSACTION }, headers)).status;
  const allowed = [{ origin: "http://localhost:3000" }, { origin: "https://app.example" }];
  const foreign = [{ origin: "http://localhost.foreign.example" }, { origin: "null" }, { host: "foreign.example" }];
  expect(await Promise.all([...allowed, ...foreign].map(statusWith))).toEqual([200, 200, 403, 403, 403]);
  const policy = (await ask("/fcl/authn")).headers["content-security-policy"];
  expect(policy).toMatch(/frame-ancestors http:\/\/localhost:\* .* https:\/\/app\.example$/);
});
