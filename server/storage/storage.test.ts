import * as fs from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { saveState } from "../../emulator/saved-state/save-state.ts";
import { generateKey, publicKeyOf } from "../model/keys.ts";
import { json, SERVICE } from "../test-support/client.ts";
import { sendSigned } from "../test-support/every-kind.ts";
import { copyOf, filesIn, newFolder, openService } from "../test-support/stored-chain.ts";
import { contentOf, encodeRecord } from "./record.ts";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, writeSync: vi.fn(real.writeSync), fdatasync: vi.fn(real.fdatasync) };
});
const real = await vi.importActual("node:fs");

// The state is saved only where a test lets time pass.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  vi.mocked(fs.writeSync).mockReset();
  vi.mocked(fs.fdatasync).mockReset();
  return () => vi.useRealTimers();
});

const appending = (word) => `let text = account.storage.load<String>(from: /storage/text) ?? ""
  account.storage.save(text.concat(${word}), to: /storage/text)
  account.capabilities.storage.issue<&String>(StoragePath(identifier: ${word})!)`;
const APPEND = `transaction(word: String) { prepare(account: auth(Storage, Capabilities) &Account) { ${appending("word")} } }`;
const READ = `access(all) fun main(): String {
  return getAuthAccount<auth(Storage) &Account>(${SERVICE}).storage.copy<String>(from: /storage/text) ?? ""
}`;

const append = async (service, word) =>
  (await service.transact(APPEND, [json("String", word)], [SERVICE])).transactionId;
const textOf = (service) => JSON.parse(service.executeScript(READ, [])).value;
const textIn = async (folder, options) => textOf((await openService(folder, options)).service);

/** The state is saved after `a`, while `b` and `c` are only in the log. */
async function crashed() {
  const folder = newFolder();
  const { service } = await openService(folder);
  const ids = [await append(service, "a")];
  vi.advanceTimersByTime(60_000);
  ids.push(await append(service, "b"), await append(service, "c"));
  return { folder: copyOf(folder), ids, results: ids.map((id) => service.transactionResult(id)) };
}

function edit(folder, name, change) {
  const path = join(folder, name);
  fs.writeFileSync(path, change(fs.readFileSync(path, "latin1")), "latin1");
}

function editRecords(folder, name, change) {
  const rewrite = (line) => encodeRecord(JSON.parse(change(contentOf(Buffer.from(line))))).toString();
  edit(folder, name, (text) => text.replace(/.*\n/g, rewrite));
}

async function expectRefusal(folder, message, options) {
  const before = filesIn(folder);
  await expect(openService(folder, options)).rejects.toMatchObject({
    name: "ServerError",
    message: expect.stringMatching(message),
  });
  expect(filesIn(folder)).toEqual(before);
}

function fillDisk() {
  const full = Object.assign(new Error("ENOSPC"), { code: "ENOSPC", syscall: "write" });
  vi.mocked(fs.writeSync)
    .mockImplementationOnce((file, bytes, from, _length, offset) => real.writeSync(file, bytes, from, 10, offset))
    .mockImplementation(() => {
      throw full;
    });
}

describe("a folder keeps", () => {
  test("state and history over a close, with nothing left to run again", async () => {
    const folder = newFolder();
    const first = await openService(folder);
    const id = await append(first.service, "a");
    const [result, block] = [first.service.transactionResult(id), first.service.block()];
    await first.service.close();
    expect(JSON.parse(filesIn(folder)["state.json"])[1].height).toBe(1);
    const before = filesIn(folder);
    const { service } = await openService(folder);
    expect([textOf(service), service.transactionResult(id), service.block()]).toEqual(["a", result, block]);
    await service.close();
    expect(filesIn(folder)).toEqual(before);
  });

  test("all that was acknowledged over a crash", async () => {
    const { folder, ids, results } = await crashed();
    expect(JSON.parse(filesIn(folder)["state.json"])[1].height).toBe(1);
    const { service } = await openService(folder);
    expect([textOf(service), ...ids.map((id) => service.transactionResult(id))]).toEqual(["abc", ...results]);
  });

  test("a transaction that was accepted but had no block yet", async () => {
    const folder = newFolder();
    const { service } = await openService(folder, { service: { blockTime: 1000 } });
    const send = (word) => sendSigned(service, appending(`"${word}"`));
    await send("a");
    const waiting = filesIn(folder)["pending.jsonl"];
    await service.commitBlock();
    const id = await send("b");
    expect(service.transactionResult(id).status).toBe("Pending");
    const copy = copyOf(folder);
    // The crash may also come between a block and the clearing of this file, or in the middle of a write.
    edit(copy, "pending.jsonl", (text) => `${waiting}${text}["00`);
    const reopened = (await openService(copy)).service;
    expect([textOf(reopened), reopened.transactionResult(id).status]).toEqual(["ab", "Sealed"]);
    expect(await textIn(copyOf(copy))).toBe("ab");
  });

  test("a rollback, and forgets the transactions above it", async () => {
    const folder = newFolder();
    const { service } = await openService(folder);
    const ids = [await append(service, "a"), await append(service, "b"), await append(service, "c")];
    service.sequencer.rollBack(1);
    ids.push(await append(service, "d"));
    const reopened = (await openService(copyOf(folder))).service;
    expect([textOf(reopened), reopened.block().height]).toEqual(["ad", 2]);
    expect(ids.map((id) => reopened.transactionResult(id).status)).toEqual(["Sealed", "Unknown", "Unknown", "Sealed"]);
  });

  test("named snapshots, each with its own blocks", async () => {
    const folder = newFolder();
    const first = (await openService(folder)).service;
    const names = ["../early", "late\n"];
    await append(first, "a");
    first.sequencer.saveSnapshot(names[0]);
    const id = await append(first, "b");
    first.sequencer.saveSnapshot(names[1]);
    first.sequencer.loadSnapshot(names[0]);
    await append(first, "c");

    const copy = copyOf(folder);
    const { service, store } = await openService(copy);
    expect([store.snapshotNames(), textOf(service), service.transactionResult(id).status]).toEqual([
      names,
      "ac",
      "Unknown",
    ]);
    service.sequencer.loadSnapshot(names[1]);
    await append(service, "d");
    expect([textOf(service), service.transactionResult(id).block.height]).toEqual(["abd", 2]);
    expect(await textIn(copyOf(copy))).toBe("abd");
  });

  test("its own service key, and says so", async () => {
    const { folder } = await crashed();
    const serviceKey = publicKeyOf(generateKey());
    const { service, warnings } = await openService(folder, { chain: { serviceKey } });
    expect(service.account(SERVICE).keys[0].publicKey).not.toBe(serviceKey.publicKey);
    expect(warnings).toEqual([expect.stringContaining("another service key")]);
  });
});

describe("a start mends", () => {
  test.for([
    ["half a record", (text) => text.slice(0, -100), "ab"],
    ["a record without its line break", (text) => text.slice(0, -1), "ab"],
    ["zeros within the last record", (text) => `${text.slice(0, -100)}${"\0".repeat(90)}${text.slice(-10)}`, "ab"],
    ["zeros after it", (text) => text + "\0".repeat(5000), "abc"],
  ])("%s", async ([, tear, text]) => {
    const { folder } = await crashed();
    edit(folder, "blocks.jsonl", tear);
    const { service } = await openService(folder);
    await append(service, "d");
    expect(await textIn(copyOf(folder))).toBe(`${text}d`);
  });

  test.for([
    ["missing", (folder) => fs.rmSync(join(folder, "index"), { recursive: true })],
    ["damaged", (folder) => edit(folder, "index/0.bin", (text) => `${text.slice(0, -12)}${"x".repeat(12)}`)],
  ])("an index that is %s", async ([, harm]) => {
    const { folder, ids, results } = await crashed();
    harm(folder);
    const { service } = await openService(folder);
    expect(ids.map((id) => service.transactionResult(id))).toEqual(results);
  });

  test("a first start that was cut short", async () => {
    const folder = newFolder();
    await (await openService(folder)).service.close();
    fs.renameSync(join(folder, "state.json"), join(folder, "state.json.tmp"));
    await append((await openService(folder)).service, "a");
    expect(await textIn(copyOf(folder))).toBe("a");
  });
});

describe("a start refuses, and changes nothing:", () => {
  const misspell = (word) => (text) => text.replace(`\\"value\\":\\"${word}\\"`, '\\"value\\":\\"x\\"');

  test.for([
    ["a damaged block that is in the state", "blocks.jsonl", misspell("a"), /blocks.jsonl is damaged.*backup$/],
    ["a damaged block after it", "blocks.jsonl", misspell("b"), /at byte \d+ does not match.*cutting the file/],
    ["a last block that is whole but damaged", "blocks.jsonl", misspell("c"), /does not match its checksum/],
    ["a log that has been cut", "blocks.jsonl", (text) => text.slice(0, 500), /only 500 of its \d+ bytes/],
    ["a damaged state", "state.json", (text) => text.replace('"a"', '"x"'), /state.json is damaged/],
    ["an empty state", "state.json", () => "", /state.json is damaged/],
    ["a newer version", "format.json", (text) => text.replace("1", "2"), /version 2 .* up to 1: upgrade/],
    ["a damaged version", "format.json", () => "null", /format.json is damaged/],
  ])("%s", async ([, name, change, message]) => {
    const { folder } = await crashed();
    edit(folder, name, change);
    await expectRefusal(folder, message);
  });

  test.for(["blocks.jsonl", "state.json", "format.json"])("a missing %s", async (name) => {
    const { folder } = await crashed();
    fs.rmSync(join(folder, name));
    await expectRefusal(folder, new RegExp(`${name}.* is missing`));
  });

  test("the state of another chain", async () => {
    const { folder } = await crashed();
    editRecords(folder, "state.json", (text) => text.replace(/"blockId":"./, '"blockId":"x'));
    await expectRefusal(folder, /of different chains/);
  });

  test.for([
    [{ fees: "flat" }, /with no transaction fees, but this server would have flat transaction fees/],
    [{ storageLimit: true }, /with no storage limit/],
    [{ network: "testing" }, /"emulator".*"testing"/],
    [{ seed: 2 }, /the seed 0/],
    [{ evmFork: "amsterdam" }, /"osaka".*"amsterdam"/],
  ])("other options: %o", async ([chain, message]) => {
    await expectRefusal((await crashed()).folder, message, { chain });
  });

  test.for([
    ["emulator.sqlite", /the database of `flow emulator`/],
    ["notes.txt", /other files than ours/],
  ])("a folder with %s", async ([name, message]) => {
    const folder = newFolder();
    fs.mkdirSync(folder);
    fs.writeFileSync(join(folder, name), "theirs");
    await expectRefusal(folder, message);
    await expect(openService(join(folder, name))).rejects.toThrow("a file is in the place of a folder");
  });

  test("a second server, until the first has closed", async () => {
    const folder = newFolder();
    const { service } = await openService(folder);
    await append(service, "a");
    await expectRefusal(folder, /another server is using/);
    await service.close();
    expect(await textIn(folder)).toBe("a");
  });
});

describe("where the last blocks give other results now", () => {
  async function withOtherResults() {
    const { folder, ids } = await crashed();
    editRecords(folder, "blocks.jsonl", (text) => text.replace('\\"identifier\\":\\"b\\"', '\\"identifier\\":\\"x\\"'));
    editRecords(folder, "state.json", (text) => text.replace(/"release":"[^"]*"/, '"release":"0.0.7"'));
    return { folder, id: ids[1] };
  }

  test("a start names both ways to the data", async () => {
    const { folder, id } = await withOtherResults();
    await expectRefusal(
      folder,
      new RegExp(`block 2, transaction ${id} emits other[^]*--accept-replay[^]*cadence-js 0.0.7`),
    );
  });

  test.for([
    ["executionEffort", false],
    ["amount", true],
  ])("another %s of a fee is a difference: %s", async ([field, isDifference]) => {
    const [folder, chain] = [newFolder(), { fees: "flat" }];
    const { service } = await openService(folder, { chain });
    await sendSigned(service, "log(1)");
    const copy = copyOf(folder);
    const inEvent = new RegExp(`(FeesDeducted.....fields.*?${field}.*?)0\\.0`);
    editRecords(copy, "blocks.jsonl", (text) => text.replace(inEvent, (_, start) => `${start}9.0`));
    expect(filesIn(copy)).not.toEqual(filesIn(folder));
    if (isDifference) await expectRefusal(copy, /emits other events now.*\n.*new results$/, { chain });
    else expect((await openService(copy, { chain })).warnings).toEqual([]);
  });

  test("the user may accept them, and keeps the history and the state before", async () => {
    const { folder, id } = await withOtherResults();
    const { service, warnings } = await openService(folder, { acceptReplay: true });
    expect(warnings).toEqual([expect.stringContaining("`before-replay-1`")]);
    expect(await textIn(copyOf(folder))).toBe("abc");
    expect(service.transactionResult(id).events[0].payload).toContain('"identifier":"x"');
    service.sequencer.loadSnapshot("before-replay-1");
    expect(textOf(service)).toBe("a");
  });
});

describe("on a full disk", () => {
  test.for([
    ["a transaction", (service) => append(service, "x")],
    ["a rollback", (service) => service.sequencer.rollBack(0)],
    ["a new snapshot", (service) => service.sequencer.saveSnapshot("other")],
    ["the load of a snapshot", (service) => service.sequencer.loadSnapshot("start")],
  ])("%s is refused, and the chain goes on once there is room", async ([, action]) => {
    const folder = newFolder();
    const { service, store } = await openService(folder);
    service.sequencer.saveSnapshot("start");
    await append(service, "a");
    const before = filesIn(folder);
    fillDisk();
    await expect(async () => action(service)).rejects.toThrow(/cannot write .*: the disk is full/);
    expect([filesIn(folder), textOf(service), store.snapshotNames()]).toEqual([before, "a", ["start"]]);
    vi.mocked(fs.writeSync).mockReset();
    await append(service, "b");
    expect(await textIn(copyOf(folder))).toBe("ab");
  });

  test("a state that cannot be saved loses nothing", async () => {
    const folder = newFolder();
    const { service, warnings } = await openService(folder);
    await append(service, "a");
    fillDisk();
    vi.advanceTimersByTime(60_000);
    await service.close();
    expect(warnings).toEqual([expect.stringMatching(/the disk is full. No block is lost/)]);
    vi.mocked(fs.writeSync).mockReset();
    expect(await textIn(folder)).toBe("a");
  });
});

test("no transaction is acknowledged before its sync, and those that wait share the next", async () => {
  const { service } = await openService(newFolder());
  const syncs = [];
  vi.mocked(fs.fdatasync).mockImplementation((_, done) => syncs.push(done));
  const acknowledged = [];
  const sent = [..."abc"].map((word) => append(service, word).then(() => acknowledged.push(word)));
  const settle = () => new Promise(setImmediate);
  await settle();
  expect([acknowledged, syncs.length]).toEqual([[], 1]);
  syncs[0]();
  await settle();
  expect([acknowledged, syncs.length]).toEqual([["a"], 2]);
  syncs[1]();
  await Promise.all(sent);
  expect(syncs.length).toBe(2);
});

test("after a failed sync nothing more is acknowledged", async () => {
  const { service } = await openService(newFolder());
  const fault = Object.assign(new Error("EIO"), { code: "EIO", syscall: "fdatasync" });
  vi.mocked(fs.fdatasync).mockImplementationOnce((_, done) => done(fault));
  for (const word of "ab") await expect(append(service, word)).rejects.toThrow("the disk has reported a fault");
});

test("a server whose folder has been removed takes no more transactions", async () => {
  const folder = newFolder();
  const { service } = await openService(folder);
  fs.rmSync(folder, { recursive: true });
  await expect(append(service, "a")).rejects.toThrow(/changed or removed/);
});

test("damage far back in a long history fails only the requests that meet it", async () => {
  const folder = newFolder();
  const first = (await openService(folder)).service;
  const old = await append(first, "a");
  const large = `transaction {} // ${"x".repeat(1_200_000)}`;
  const ids = [];
  while (ids.length < 15) ids.push((await first.transact(large, [], [])).transactionId);
  await first.close();
  edit(folder, "blocks.jsonl", (text) => text.replace("concat", "cancot"));
  const { service } = await openService(folder);
  expect([textOf(service), service.transaction(ids[0]).transaction.script === large]).toEqual(["a", true]);
  expect(() => service.transaction(old)).toThrow(/the record at byte \d+ does not match its checksum/);
});

test("the state does not grow with the blocks, until a program imports the random beacon", async () => {
  const folder = newFolder();
  const { service, store } = await openService(folder, { chain: { storageLimit: true } });
  const containersAfterBlock = async () => {
    await service.transact("transaction {}", [], []);
    return saveState(store.world).containers.length;
  };
  expect(service.account(SERVICE).contracts.has("RandomBeaconHistory")).toBe(true);
  expect(await containersAfterBlock()).toBe(await containersAfterBlock());
  const script = `import "RandomBeaconHistory"
    access(all) fun main(): Int { return RandomBeaconHistory.sourceOfRandomness(atBlockHeight: 1).value.length }`;
  for (const _ of ["compiled", "kept"]) expect(JSON.parse(service.executeScript(script, [])).value).toBe("32");
  expect((await containersAfterBlock()) + 1).toBe(await containersAfterBlock());
});

test("a damaged snapshot is refused when it is loaded", async () => {
  const folder = newFolder();
  const { service } = await openService(folder);
  service.sequencer.saveSnapshot("start");
  await append(service, "a");
  edit(folder, "snapshots/0.json", (text) => text.replace("height", "weight"));
  expect(() => service.sequencer.loadSnapshot("start")).toThrow(/0.json is damaged/);
  expect(textOf(service)).toBe("a");
});
