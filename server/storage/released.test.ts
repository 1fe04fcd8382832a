// What a release has stored opens, whole, in every later one. `released/` has a folder of each version of the format,
// and none of them may change. With `--mode update`, the first test writes the present version's, if there is none.

import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { saveState } from "../../emulator/saved-state/save-state.ts";
import { typeId } from "../../frontend/types/identifiers.ts";
import { standardContracts } from "../../network/genesis.ts";
import { createNetworkWorld } from "../execution/genesis.ts";
import { SERVICE } from "../test-support/client.ts";
import { fillWithEveryKind, readEveryKind } from "../test-support/every-kind.ts";
import { chainSettings, copyOf, newFolder, openService } from "../test-support/stored-chain.ts";
import { worldAt } from "./checkpoint.ts";
import { FORMAT_VERSION } from "./folder.ts";

const released = fileURLToPath(new URL("released", import.meta.url));
const chain = { fees: "flat", storageLimit: true };
const TWO_DAYS = 2 * 86_400_000;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  return () => vi.useRealTimers();
});

/** By then, the scheduled transaction is due. */
async function readLater(service) {
  vi.setSystemTime(service.block().timestamp + TWO_DAYS);
  return `${(await readEveryKind(service)).join("\n")}\n`;
}

/** A line for each field and each enum case that a stored value of a standard contract can have. */
function standardLayout() {
  const world = createNetworkWorld(chainSettings);
  for (const name of standardContracts.keys()) world.network.standardContract(name, undefined);
  const types = world.linker.units.flatMap(({ types }) => [...types.values()]);
  const short = (type) => typeId(type).replace(/A\.\w{16}\./g, "");
  return types.flatMap((type) => {
    if (type.kind !== "composite") return short(type);
    if (type.keyword === "event") return [];
    const fields = [...type.members.values()].map((field) => `${field.name}: ${short(field.type)}`);
    // A contract's `init` fills the fields that a saved state lacks, so only a contract may gain any.
    if (type.keyword === "contract") return [short(type), ...fields.map((field) => `${short(type)}.${field}`)];
    const cases = type.cases.map((name, index) => `${short(type)}.${name} = ${index}`);
    return [`${type.keyword} ${short(type)}(${fields.sort().join(", ")})`, ...cases];
  });
}

/** With each type and container in the place of its index, since a release may list them in another order. */
function inlined({ types, containers, contracts, ...state }) {
  const typeAt = (index) =>
    types[index].name ? `${types[index].location}.${types[index].name}` : resolve(types[index]);
  const at = (key, index) =>
    /^(container|instance|attachments)$/.test(key) ? resolve(containers[index]) : typeAt(index);
  const isIndex = /^(container|instance|attachments|type|enum|borrows|declares|of|key|entitlements)$/;
  function resolve(value, key = "") {
    if (Array.isArray(value)) return value.map((item) => resolve(item, key));
    if (typeof value === "number" && isIndex.test(key)) return at(key, value);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, resolve(part, name)]));
  }
  // A release may give a standard contract further types and fields.
  const own = contracts.filter(({ code }) => code);
  const fields = contracts.flatMap(({ name, instance }) =>
    (containers[instance]?.fields ?? []).map(([field, value]) => [`${name}.${field}`, resolve(value)]),
  );
  return { ...resolve({ ...state, own }), fields: Object.fromEntries(fields) };
}

test("a folder with every kind of thing reads as the chain that has made it", async () => {
  const folder = newFolder();
  const { service } = await openService(folder, { chain, service: { blockTime: 1000 } });
  await fillWithEveryKind(service);
  const [copy, kept] = [copyOf(folder), copyOf(folder)];
  const output = await readLater(service);
  expect(await readLater((await openService(copy, { chain })).service)).toBe(output);

  const target = join(released, String(FORMAT_VERSION));
  if (import.meta.env.MODE === "update" && !existsSync(target)) {
    cpSync(kept, join(target, "flowdb"), { recursive: true });
    writeFileSync(join(target, "output.txt"), output);
    writeFileSync(join(target, "standard-layout.txt"), `${standardLayout().join("\n")}\n`);
  }
  expect(existsSync(target)).toBe(true);
});

describe.for(readdirSync(released))("version %s", (version) => {
  const textOf = (name) => readFileSync(join(released, version, name), "utf8");
  const open = () => openService(copyOf(join(released, version, "flowdb")), { chain });

  test("gives programs all its values", async () => {
    const { service, warnings } = await open();
    expect(service.account(SERVICE).keys[0].sequenceNumber).toBe(2);
    expect([await readLater(service), warnings]).toEqual([textOf("output.txt"), []]);
  });

  test("loses nothing when it is saved again", () => {
    const [, head] = JSON.parse(textOf("flowdb/state.json"));
    const again = saveState(worldAt(head, "state.json", () => createNetworkWorld(head.settings)));
    expect(inlined(JSON.parse(JSON.stringify(again)))).toMatchObject(inlined(head.state));
  });

  test("serves its history, on the branches of its snapshots too", async () => {
    const { service, store } = await open();
    const blocks = textOf("flowdb/blocks.jsonl")
      .match(/.+/g)
      .map((line) => JSON.parse(line)[1]);
    const found = new Set();
    for (const name of store.snapshotNames()) {
      service.sequencer.loadSnapshot(name);
      for (const block of blocks.filter(({ id }) => service.sequencer.blockWithId(id))) {
        expect(service.block({ height: block.height })).toEqual(block);
        for (const { id } of block.transactions) expect(service.transactionResult(id).block.id).toBe(block.id);
        found.add(block);
      }
    }
    expect(found.size).toBe(blocks.length);
  });

  test("has only such values of the standard contracts as ours can hold", () => {
    const present = new Set(standardLayout());
    expect(
      textOf("standard-layout.txt")
        .match(/.+/g)
        .filter((line) => !present.has(line)),
    ).toEqual([]);
  });
});
