// Every network here is a stand-in on loopback, so that a test decides what it holds at each height.

import { createHash } from "node:crypto";
import { chmodSync, lstatSync, readdirSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { AccessClient } from "../../server/grpc/client.ts";
import { createGrpc } from "../../server/grpc/server.ts";
import { listen } from "../../server/http/listen.ts";
import { refuse } from "../../server/model/errors.ts";
import { ZERO_ID } from "../../server/model/identifiers.ts";
import { contract, folderWith } from "../test-support/folder.ts";

const [A, B] = ["000000000000000a", "000000000000000b"];
const BASE = contract("Base");
const DEPLOYED_COIN = contract("Coin", "// café", `import Base from 0x${B}`);
const COIN = contract("Coin", "// café", 'import "Base"');
const COIN_FILE = `imports/${A}/Coin.cdc`;
const SOURCE = `testnet://${A}.Coin`;

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

async function listening(accept) {
  const listener = await listen(createServer(accept), "127.0.0.1", 0, "a test");
  onTestFinished(listener.close);
  return listener;
}

/** `accountsAt` gives the contracts of each account at a height. */
async function nodeWith(accountsAt = () => ({ [A]: { Coin: DEPLOYED_COIN }, [B]: { Base: BASE } })) {
  const node = { latest: 50, oldest: 0, kept: 0 };
  const versions = { semver: "", commit: "", sporkId: "", protocolVersion: 0, sporkRootBlockHeight: 0 };
  const accept = createGrpc({
    chainId: "stand-in",
    nodeVersion: () => ({ ...versions, nodeRootBlockHeight: node.oldest }),
    block: () => ({ id: ZERO_ID, parentId: ZERO_ID, height: node.latest, timestamp: 0 }),
    collectionsOf: () => [],
    account(address, { height }) {
      if (height < node.kept || height > node.latest) refuse("out-of-range", "no such block");
      const contracts = accountsAt(height)[address.slice(2)] ?? refuse("not-found", "no such account\x1b[2J");
      return { address, balance: 0n, keys: [], contracts: new Map(Object.entries(contracts)) };
    },
  });
  return Object.assign(node, await listening(accept));
}

function projectOn({ address }, dependencies, more = {}) {
  const networks = { emulator: address, testing: address, testnet: address, mainnet: address };
  const folder = folderWith({ "flow.json": { networks, dependencies, ...more } });
  const read = (path) => readFileSync(join(folder.root, path), "utf8");
  const tree = () =>
    readdirSync(folder.root, { recursive: true })
      .sort()
      .map((path) => [path, statSync(join(folder.root, path)).isFile() && read(path)]);
  /** Gives what it prints. */
  async function fails(code, ...argv) {
    const before = tree();
    const outcome = await folder.cdc("install", ...argv);
    expect([outcome.code, tree()]).toEqual([code, before]);
    return outcome.stderr;
  }
  return { ...folder, networks, read, tree, fails, recorded: () => JSON.parse(read("flow.json")).dependencies };
}

test("fetches the dependencies and what they import, and records them", async () => {
  const { cdc, read, recorded, tree } = projectOn(await nodeWith(), { Coin: SOURCE });
  expect(await cdc("install")).toEqual({
    code: 0,
    stdout: `installed Coin ${SOURCE}\n    added Base testnet://${B}.Base\n2 dependencies, 2 changed\n`,
    stderr: "",
  });
  expect([read(COIN_FILE), read(`imports/${B}/Base.cdc`)]).toEqual([COIN, BASE]);
  expect(recorded()).toEqual({
    Coin: { source: SOURCE, hash: sha256(COIN), block_height: 50, aliases: { testnet: A } },
    Base: { source: `testnet://${B}.Base`, hash: sha256(BASE), block_height: 50, aliases: { testnet: B } },
  });
  const installed = tree();
  expect((await cdc("install")).stdout).toBe("2 dependencies, none changed\n");
  expect(tree()).toEqual(installed);
  expect((await cdc("check", "-n", "testnet", COIN_FILE)).code).toBe(0);
});

test("rewrites imports by their text, and follows them by their meaning", async () => {
  const imports = `import\tBase  as Ground\r\n from 0xB\n// import Gone from 0x0C\nimport X, Y from 0x${B}\nimport Crypto`;
  const others = { Base: BASE, X: contract("X"), Y: contract("Y") };
  const node = await nodeWith(() => ({ [A]: { Coin: contract("Coin", "", imports) }, [B]: others }));
  const { cdc, read, recorded } = projectOn(node, { Coin: SOURCE });
  await cdc("install");
  const rewritten = `import "Ground"\n// import "Gone"\nimport X, Y from 0x${B}\nimport Crypto`;
  expect(read(COIN_FILE)).toBe(contract("Coin", "", rewritten));
  expect(Object.keys(recorded()).sort()).toEqual(["Coin", "Ground", "X", "Y"]);
  expect(recorded().Ground).toMatchObject({ source: `testnet://${B}.Base`, canonical: "Base" });
});

test.for([
  [[`testnet://0x${B}.Base`], { Base: { aliases: { testnet: B } } }],
  [["testnet://b"], { Base: {}, More: {} }],
  [["--name", "Ground", "testnet://0xb.Base"], { Ground: { source: `testnet://${B}.Base`, canonical: "Base" } }],
  [
    ["Burner"],
    { Burner: { aliases: { emulator: "f8d6e0586b0a20c7", mainnet: "f233dcee88fe0abe", testnet: "9a0766d93b6608b7" } } },
  ],
])("adds %j", async ([argv, expected]) => {
  const accounts = { [B]: { More: contract("More"), Base: BASE }, f233dcee88fe0abe: { Burner: contract("Burner") } };
  const { cdc, recorded } = projectOn(await nodeWith(() => accounts), undefined);
  expect((await cdc("install", ...argv)).code).toBe(0);
  expect(recorded()).toMatchObject(expected);
  expect(Object.keys(recorded())).toEqual(Object.keys(expected));
});

const NEWER = contract("Base", "// newer");
const changingAt40 = (height) => ({ [B]: { Base: height < 40 ? BASE : NEWER } });
const pinned = { Base: { source: `testnet://${B}.Base`, hash: sha256(BASE), block_height: 30 } };

test("reads at the recorded height, restores a changed file, and takes the latest on request", async () => {
  const { cdc, json, read, write, recorded } = projectOn(await nodeWith(changingAt40), pinned);
  write(`imports/${B}/Base.cdc`, "changed");
  expect((await json("install")).dependencies).toMatchObject([{ name: "Base", status: "replaced", blockHeight: 30 }]);
  expect([read(`imports/${B}/Base.cdc`), recorded()]).toEqual([BASE, pinned]);
  await cdc("install", "--update");
  expect(read(`imports/${B}/Base.cdc`)).toBe(NEWER);
  expect(recorded().Base).toEqual({ ...pinned.Base, hash: sha256(NEWER), block_height: 50 });
});

test.for([{ oldest: 31 }, { kept: 31 }, { latest: 29 }])("reads the latest block of a node with %j", async (range) => {
  const node = Object.assign(await nodeWith(changingAt40), { latest: 35 }, range);
  const { cdc, recorded } = projectOn(node, pinned);
  await cdc("install");
  expect(recorded().Base).toEqual({ ...pinned.Base, block_height: node.latest });
});

test("keeps the recorded version where only the file still has it", async () => {
  const node = await nodeWith(changingAt40);
  const { root, cdc, tree, fails } = projectOn(node, pinned);
  await cdc("install");
  const installed = tree();
  node.kept = 45;
  expect(await cdc("install")).toMatchObject({ code: 0, stderr: expect.stringContaining("Base has changed") });
  expect(tree()).toEqual(installed);
  rmSync(join(root, "imports"), { recursive: true });
  expect(await fails(1)).toContain(`has the hash ${sha256(NEWER)} on testnet at block 50, but flow.json records`);
});

test("accepts the hash of the deployed code, and records that of the file", async () => {
  const { cdc, recorded } = projectOn(await nodeWith(), { Coin: { source: SOURCE, hash: sha256(DEPLOYED_COIN) } });
  await cdc("install");
  expect(recorded().Coin.hash).toBe(sha256(COIN));
});

test("an import of a name that is taken needs an alias", async () => {
  const node = await nodeWith(() => ({ [A]: { Coin: DEPLOYED_COIN, Base: BASE } }));
  const source = `mainnet://${A}.Base`;
  expect(await projectOn(node, { Coin: SOURCE, Base: source }).fails(1)).toContain(
    `\`Coin\` imports testnet://${B}.Base, but \`Base\` is already ${source}`,
  );
  const { cdc } = projectOn(node, { Coin: SOURCE, Base: { source, aliases: { testnet: B } } });
  expect((await cdc("install")).code).toBe(0);
});

test.for([
  ["a wrong hash", { source: `testnet://${B}.Base`, hash: "00" }, 1, "but flow.json records 00"],
  ["a missing contract", `testnet://${B}.Bose`, 1, "has no contract `Bose` at block 50\n  hint: did you mean `Base`?"],
  ["a missing account", "testnet://0c.Base", 1, "no such account\uFFFD[2J"],
  ["an unknown network", `testnot://${B}.Base`, 2, "did you mean `testnet`?"],
  ["a path for a name", `testnet://${B}./../Base`, 2, 'must have the form "network://address.Name"'],
  ["a long address", `testnet://1${B}.Base`, 2, "the address of `Other` is too long"],
  ["a height that is none", { source: SOURCE, block_height: "1" }, 2, "must be a whole number"],
])("%s changes nothing", async ([, Other, code, message]) => {
  const { write, fails } = projectOn(await nodeWith(), { Coin: SOURCE, Other });
  write(COIN_FILE, "as it was");
  expect(await fails(code)).toContain(message);
});

test("a dead server changes nothing", async () => {
  const node = await nodeWith();
  await node.close();
  const { fails, json } = projectOn(node, { Coin: SOURCE });
  expect(await fails(1)).toContain(`no answer from testnet at ${node.address}`);
  expect(await json("install")).toMatchObject({ ok: false, error: { code: "install" } });
});

test.for([
  [{ "../../Out": BASE }, "is no name of a contract"],
  [{ Old: "pub contract Old {}" }, "Old is not valid Cadence 1.0"],
  [{}, "has no contracts"],
])("an account with %j is refused", async ([contracts, message]) => {
  const { fails } = projectOn(await nodeWith(() => ({ [A]: contracts })), {});
  expect(await fails(1, `testnet://${A}`)).toContain(message);
});

test("a file that cannot be written undoes the others", async () => {
  const { write, fails } = projectOn(await nodeWith(), { Coin: SOURCE });
  write(`imports/${B}`, "a file where the folder must be");
  expect(await fails(2)).toContain(`cannot write imports/${B}/Base.cdc`);
});

test("an edit of flow.json during the install is not lost", async () => {
  const node = await nodeWith(() => {
    project.write("flow.json", "edited");
    return { [B]: { Base: BASE } };
  });
  const project = projectOn(node, { Base: `testnet://${B}.Base` });
  expect((await project.cdc("install")).stderr).toContain("flow.json was changed while");
  expect(project.tree()).toEqual([["flow.json", "edited"]]);
});

test.for([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
])("changes nothing else in a flow.json in %s", async ([, encode]) => {
  const { root, networks, cdc, write } = projectOn(await nodeWith(), {});
  const text = (hash) =>
    encode(
      `\uFEFF{\r\n  "é": 1.50,\r\n  "networks": ${JSON.stringify(networks)},\r\n  "Dependencies": {\r\n    "Base": {\r\n      "Source": "testnet://0xB.Base",\r\n      "HASH": ${hash}\r\n    }\r\n  }\r\n}`,
    );
  write("flow.json", text('"",\r\n      "aliases": {}'));
  await cdc("install");
  const expected = text(`"${sha256(BASE)}",\r\n      "aliases": {},\r\n      "block_height": 50`);
  expect(readFileSync(join(root, "flow.json"))).toEqual(expected);
});

test.skipIf(process.platform === "win32")("flow.json stays a link, and stays private", async () => {
  const { root, cdc, recorded } = projectOn(await nodeWith(), { Coin: SOURCE });
  const [link, file] = [join(root, "flow.json"), join(root, "real.json")];
  renameSync(link, file);
  symlinkSync(file, link);
  chmodSync(file, 0o600);
  await cdc("install");
  expect([recorded().Coin.hash, lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([
    sha256(COIN),
    true,
    0o600,
  ]);
});

test("of several configurations, each gets the records of its own dependencies", async () => {
  const { cdc, write, read, recorded } = projectOn(await nodeWith(), {});
  write("more/flow.json", { dependencies: { Coin: SOURCE } });
  await cdc("install", "-f", "flow.json", "-f", "more/flow.json");
  expect([recorded(), read(`more/${COIN_FILE}`)]).toEqual([{}, COIN]);
  expect(Object.keys(JSON.parse(read("more/flow.json")).dependencies)).toEqual(["Coin", "Base"]);
});

test.for([
  [["Coin"], "`Coin` names no dependency"],
  [["--name", "X", `testnet://${A}`], "`--name` needs exactly one contract"],
  [["--name", "../X", SOURCE], "`--name` must be a name of Cadence"],
])("refuses the call %j", async ([argv, message]) => {
  expect(await projectOn(await nodeWith(), {}).fails(2, ...argv)).toContain(message);
});

test("needs a flow.json", async () => {
  expect(await folderWith({}).cdc("install")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no flow.json"),
  });
});

test.for([
  [true, "\x16\x03"],
  [false, "PR"],
])("with `usesTls` %s, a connection opens with %j", async ([usesTls, opening]) => {
  const received = [];
  const { address } = await listening((socket) =>
    socket.once("data", (bytes) => {
      received.push(bytes.toString("latin1", 0, 2));
      socket.destroy();
    }),
  );
  const client = new AccessClient({ host: address, usesTls, usesProxy: false });
  onTestFinished(() => client.close());
  await expect(client.latestHeight()).rejects.toMatchObject({ isRefusal: false });
  expect(received[0]).toBe(opening);
});
