import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { defaultAlgorithms, generateKey, publicKeyOf } from "../../server/model/keys.ts";
import { Client, SERVICE } from "../../server/test-support/client.ts";
import { contract, folderWith } from "../test-support/folder.ts";
import { FREE_PORTS, spawnServe, startServe } from "../test-support/serve.ts";

const [FIRST, SECOND, THIRD] = ["0x179b6b1cb6755e31", "0xf3fcd2c1a78f5eee", "0xe03daebed8ca0615"];
const serviceKey = generateKey();
const aliceKey = generateKey({ signatureAlgorithm: "ECDSA_secp256k1", hashAlgorithm: "SHA2_256" });
const service = { address: SERVICE, keyIndex: 0, key: serviceKey };

const counter = (members = "") =>
  contract(
    "Counter",
    `access(all) var count: Int
  init(start: Int, names: [String]) { self.count = start + names.length }
  access(all) fun add(_ n: Int) {
    assert(n > 0, message: "only upwards \\u{1b}[2J")
    self.count = self.count + Limits.clamp(n)
  }${members}`,
    'import "Limits"\nimport "FungibleToken"',
  );

const configuration = {
  contracts: { Counter: "cadence/Counter.cdc", Limits: "cadence/Limits.cdc" },
  accounts: {
    "emulator-account": { address: SERVICE.slice(2), key: { type: "file", location: "service.pkey" } },
    alice: { address: SECOND, key: { type: "hex", index: 1, ...aliceKey, privateKey: "$ALICE_KEY" } },
    deployer: { address: "9a0766d93b6608b7", key: "$NEVER_SET" },
  },
  deployments: {
    emulator: {
      alice: [
        {
          name: "Counter",
          args: [
            { type: "Int", value: "5" },
            { type: "Array", value: [] },
          ],
        },
      ],
      "emulator-account": ["Limits"],
    },
  },
};

const project = (more = {}) =>
  folderWith({
    "flow.json": configuration,
    ".env": `ALICE_KEY=${aliceKey.privateKey}`,
    "service.pkey": `0x${serviceKey.privateKey}\n`,
    "cadence/Counter.cdc": counter(),
    "cadence/Limits.cdc": contract("Limits", "access(all) fun clamp(_ n: Int): Int { return n > 10 ? 10 : n }"),
    ...more,
  });

const read = (expression) => `import Counter from ${SECOND}\naccess(all) fun main(): Int { return ${expression} }`;
const adding = (n) => ({
  script: `import Counter from ${SECOND}\ntransaction { execute { log("adding"); Counter.add(${n}) } }`,
});

async function serve(root, ...flags) {
  const running = await startServe(root, flags);
  return { ...running, client: new Client(running.addresses, service) };
}

test("deploys the project with its accounts and keys, and ends at a signal", async () => {
  const { client, printed, addresses, stop } = await serve(project().root);
  expect(Object.keys(addresses)).toEqual(["rest", "grpc", "admin", "wallet"]);
  expect(addresses.grpc).toMatch(/^127\.0\.0\.1:\d+$/);
  expect(await client.script(read("Counter.count"))).toBe("5");
  expect(
    (await client.run({ ...adding(30), envelopeSigners: [{ address: SECOND, keyIndex: 1, key: aliceKey }] }))
      .error_message,
  ).toBe("");
  expect(await client.script(read("Counter.count"))).toBe("15");

  const { body: alice } = await client.get(`/accounts/${SECOND}?expand=contracts`);
  expect(alice.balance).toBe("100000100000");
  expect(atob(alice.contracts.Counter)).toContain(
    `import Limits from ${SERVICE}\nimport FungibleToken from 0xee82856bf20e2aa6\n`,
  );
  expect((await client.get(`/accounts/${FIRST}/keys/0`)).body.public_key).toBe(
    `0x${publicKeyOf(serviceKey).publicKey}`,
  );
  expect((await client.get(`/accounts/${THIRD}`)).status).toBe(404);

  expect(await stop()).toBe(0);
  expect(printed.stdout).toBe(`${JSON.stringify(addresses)}\n`);
  expect(printed.stderr).toContain(`Deployed Limits to ${SERVICE}\nDeployed Counter to ${SECOND}\n`);
  expect(printed.stderr).not.toMatch(new RegExp(`warning|${serviceKey.privateKey}|${aliceKey.privateKey}`));
});

test("shows a transaction, and the lines of one that fails, as plain text", async () => {
  const { printed, waitFor } = spawnServe(project().root, []);
  await waitFor("stdout", "/fcl/authn");
  const client = new Client({ rest: /REST +(\S+)/.exec(printed.stdout)[1] }, service);
  const [good, bad] = [await client.run(adding(1)), await client.run(adding(0))];
  await waitFor("stderr", "stack:");
  await waitFor("stdout", "log:");
  expect(printed.stdout).toContain(
    `Transaction ${good.id} sealed in block 5, with ${good.computation_used} computation\n  log: "adding"\n`,
  );
  expect(printed.stderr).toContain(
    `Transaction ${bad.id} failed in block 6\nerror[assertion]: assertion failed: only upwards \uFFFD[2J\n`,
  );
  expect(printed.stderr).toMatch(/--> cadence\/Counter\.cdc:7:5\n.*\n 7 \| +assert\(n > 0/);
  expect(printed.stderr).toMatch(/at Counter\.add \(cadence\/Counter\.cdc:7:5\)\n.*\(transaction\.cdc:2:\d+\)/);
});

test("starts without flow.json, and says which key it made", async () => {
  const { addresses, printed, waitFor } = await startServe(folderWith({}).root, ["--num-accounts", "3"]);
  await waitFor("stderr", "SHA3_256)");
  const key = {
    ...defaultAlgorithms,
    privateKey: /private key for the service account: (\w{64})/.exec(printed.stderr)[1],
  };
  const client = new Client(addresses);
  for (const address of [SERVICE, THIRD]) {
    expect((await client.run({ envelopeSigners: [{ address, keyIndex: 0, key }] })).error_message).toBe("");
  }
});

test("--watch updates a contract, and says why when it cannot", async () => {
  const { root, write } = project();
  const { client, waitFor, printed } = await serve(root, "--watch");
  await client.run(adding(1));
  write("cadence/Counter.cdc", counter("\naccess(all) fun double(): Int { return self.count * 2 }"));
  await waitFor("stderr", `Updated Counter at ${SECOND}`);
  expect(await client.script(read("Counter.double()"))).toBe("12");

  write("cadence/Counter.cdc", counter("\naccess(all) fun broken(): Int { return true }"));
  await waitFor("stderr", "--> cadence/Counter.cdc:10:");
  write("flow.json", "{");
  await waitFor("stderr", "not valid JSON");
  write(
    "cadence/Counter.cdc",
    counter("\naccess(all) let extra: Int").replace("{ self.count = start", "{ self.extra = 1; self.count = start"),
  );
  write("flow.json", configuration);
  await waitFor("stderr", "the field `Counter.extra` cannot be added");
  expect(printed.stderr).toContain("Flow would refuse this update of Counter, so the old version stays");
  expect(await client.script(read("Counter.double()"))).toBe("12");
});

test("takes the emulator's flags", async () => {
  const flags =
    "start --transaction-fees --storage-limit=false --skip-tx-validation --script-gas-limit 50 --snapshot -v -b 0";
  const { client, waitFor } = await serve(
    project().root,
    ...flags.split(" "),
    "--chain-id=emulator",
    "--coverage-reporting",
  );
  const { events } = await client.run({ ...adding(1), envelopeSigners: [] });
  expect(events.at(-1).type).toMatch(/FeesDeducted$/);
  await waitFor("stderr", "event: ");
  expect((await client.get(`/accounts/${FIRST}`)).body.balance).toBe("100000000000");
  await expect(client.script("access(all) fun main() { while true {} }")).rejects.toThrow("limit: 50");

  const coverage = async () =>
    (await client.admin("GET", "/codeCoverage")).body.coverage[`A.${SECOND.slice(2)}.Counter`];
  await coverage();
  expect(await coverage()).toMatchObject({ line_hits: { 5: 1, 7: 1, 8: 1 }, percentage: "100.0%" });
  await client.admin("PUT", "/codeCoverage/reset");
  await client.run(adding(0));
  expect(await coverage()).toMatchObject({ line_hits: { 7: 1 }, missed_lines: [5, 8] });
});

test("--block-time makes blocks by itself", async () => {
  const { client } = await serve(project().root, "--block-time", "0.02s", "--transaction-expiry", "0");
  const { id } = await client.run({});
  const { height } = await client.header();
  await expect
    .poll(async () => Number((await client.header()).height), { timeout: 60_000 })
    .toBeGreaterThan(Number(height) + 1);
  expect((await client.get(`/transaction_results/${id}`)).body.status).toBe("Sealed");
});

test.for([
  ["--fork mainnet", "`--fork` is not supported: cadence-js cannot fork"],
  ["--simple-addresses", "`--simple-addresses` is not supported"],
  ["--redis-url=redis://example.test", "`--redis-url` is not supported"],
  ["--chain-id testnet", "`--chain-id testnet` is not supported"],
  ["--scheduled-transactions=false", "`--scheduled-transactions=false` is not supported"],
  ["--storage-limit false", "write `--flag=false`"],
  ["--block-time 5", "give its unit"],
  ["--rest-port 70000", "65535 at most"],
  ["--num-accounts 5000", "1000 at most"],
  ["--service-priv-key 12", "the service key is not valid"],
  [`--service-priv-key ${"0".repeat(64)}`, "no private key of ECDSA_P256"],
  [`--service-priv-key ${"1".repeat(64)} --service-sig-algo BLS`, "must use ECDSA_P256 or ECDSA_secp256k1"],
  ["--allow-origin example.test", "is no origin"],
])("%s is refused", async ([flags, phrase]) => {
  const { code, stderr } = await folderWith({}).cdc("serve", ...FREE_PORTS, ...flags.split(" "));
  expect([code, stderr]).toEqual([2, expect.stringContaining(phrase)]);
});

const deployingOn = (emulator, accounts) => ({
  "flow.json": { ...configuration, accounts: { ...configuration.accounts, ...accounts }, deployments: { emulator } },
});

test.for([
  [
    "a contract with an error",
    { "cadence/Limits.cdc": contract("Limits", "access(all) fun clamp(_ n: Int): Int {}") },
    1,
    "--> cadence/Limits.cdc:3:",
  ],
  [
    "an `init` that fails",
    {
      "cadence/Counter.cdc": counter().replace(
        "self.count = start",
        "self.count = 1; assert(start < 0); let n = start",
      ),
    },
    1,
    "--> cadence/Counter.cdc:5:",
  ],
  ["missing arguments", deployingOn({ alice: ["Limits", "Counter"] }), 1, "Could not deploy Counter"],
  [
    "an import without an address",
    deployingOn({ alice: ["Counter"] }),
    2,
    "`Limits` (cadence/Limits.cdc) is imported, but has no address",
  ],
  [
    "an account of another network",
    deployingOn({ deployer: ["Limits"] }),
    2,
    "0x9a0766d93b6608b7, which is no account of the emulator",
  ],
  [
    "a key that is none",
    { "service.pkey": "secret words" },
    2,
    "`accounts.emulator-account.key` is not valid: a private key must be 64",
  ],
])("does not start with %s", async ([, files, exitCode, phrase]) => {
  const { code, stderr } = await project(files).cdc("serve", ...FREE_PORTS);
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining(phrase)]);
});

test("names a port that is taken", async () => {
  const taken = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => taken.close());
  await once(taken, "listening");
  const { port } = taken.address();
  const { code, stderr } = await folderWith({}).cdc("serve", ...FREE_PORTS, "--admin-port", String(port));
  expect([code, stderr]).toEqual([
    2,
    `error: cannot listen on 127.0.0.1:${port} for the admin routes: address already in use\n`,
  ]);
});
