import { resolve } from "node:path";
import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import { predeploy } from "../../emulator/predeployed/predeployer.ts";
import type { Supplies } from "../../emulator/predeployed/supplies.ts";
import { type ChainSettings, createNetworkWorld, rootBlockOf } from "../../server/execution/genesis.ts";
import { MemoryStore } from "../../server/history/memory-store.ts";
import type { Store } from "../../server/history/store.ts";
import { type PrivateKey, publicKeyOf } from "../../server/model/keys.ts";
import { evmForkOf } from "../options/chain.ts";
import type { Call } from "../shell/call.ts";
import type { Warn } from "./keys.ts";
import { DEFAULT_DBPATH } from "./options.ts";

interface Makings {
  readonly serviceKey: PrivateKey;
  readonly supplies: Supplies;
  readonly instrumentation: Instrumentation | undefined;
}

/** The chain that the call asks for: a new one in memory, or that of a folder. */
export async function storeOf(
  call: Call,
  { serviceKey, supplies, instrumentation }: Makings,
  warn: Warn,
): Promise<Store> {
  const settings: ChainSettings = {
    network: "emulator",
    fees: call.flag("transaction-fees") ? "flat" : undefined,
    storageLimit: call.flag("storage-limit", true),
    seed: 0,
    evmFork: evmForkOf(call),
    serviceKey: publicKeyOf(serviceKey),
  };
  const createWorld = (given: ChainSettings) => {
    const world = createNetworkWorld(given, instrumentation);
    predeploy(world, given.network, supplies);
    return world;
  };
  if (call.flag("persist")) {
    const { openStore } = await import("../../server/storage/open.ts");
    const options = { acceptReplay: call.flag("accept-replay"), warn: (message: string) => warn({ message }) };
    return openStore(resolve(call.io.cwd, call.text("dbpath") ?? DEFAULT_DBPATH), settings, createWorld, options);
  }
  if (call.text("dbpath") !== undefined)
    warn({ message: "`--dbpath` has no effect without `--persist`: nothing is saved" });
  const world = createWorld(settings);
  return new MemoryStore(world, rootBlockOf(world));
}
